import {Box, ScrollView, Text} from 'platen';
import {Code, Diff, Markdown} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {numbered, read, words} from '../support/reader.js';

const byIndex = rows => rows.map((row, index) => <Text key={index}>{row}</Text>);
const contents = {
  'rows keyed by index': byIndex,
  'rows with a number and a level': rows =>
    rows.map((row, index) => (
      <Box key={index} gap={1}>
        <Text>{index}</Text>
        <Text>INFO</Text>
        <Text>{row}</Text>
      </Box>
    )),
  Code: rows => <Code>{rows.join('\n')}</Code>,
  'numbered Code': rows => <Code lineNumbers>{rows.join('\n')}</Code>,
  'a Markdown list': rows => <Markdown>{rows.map(row => `- ${row}`).join('\n')}</Markdown>,
  'a numbered Markdown list': rows => (
    <Markdown>{rows.map(row => `1. ${row}`).join('\n')}</Markdown>
  ),
  'Markdown blocks': rows => (
    <Markdown>{rows.map(row => (/[05]$/.test(row) ? `> ${row}` : row)).join('\n\n')}</Markdown>
  ),
  Diff: rows => <Diff before="" after={`${rows.join('\n')}\n`} />,
};
const view = content => <ScrollView height={7}>{content}</ScrollView>;
const named = lines => lines.flatMap(line => /row \d+/.exec(line) ?? []);

describe.each(Object.keys(contents))('in %s', name => {
  const page = (from, to) => view(contents[name](numbered(from, to)));

  test('the top line stays as lines come and go above, with no frame between', async () => {
    const app = read(page(10, 70));
    await app.wheel(6);
    const before = named(app.rows());
    const tops = app.watchTop();
    for (const [from, to] of [
      [7, 70],
      [0, 120],
      [13, 133],
      [14, 134],
    ]) {
      await app.show(page(from, to));
      expect(named(app.rows())).toEqual(before);
    }
    expect(new Set(named([...tops]))).toEqual(new Set([before[0]]));
  });

  test('a drag keeps its start and its highlight as lines arrive', async () => {
    const app = read(page(10, 70));
    await app.down({x: 0, y: app.find('row 11').y});
    await app.move({x: 25, y: app.find('row 11').y});
    await app.show(page(9, 70));
    expect(named(app.highlighted())).toEqual(['row 11']);
    await app.move({x: 25, y: app.find('row 12').y});
    await app.up();
    expect(named(app.copied().split('\n'))).toEqual(['row 11', 'row 12']);
    await app.show(page(11, 70));
    expect(named(app.highlighted())).toEqual(['row 11', 'row 12']);
  });
});

test('if a capped log drops the row where a drag began, the rest stays selected', async () => {
  const app = read(view(byIndex(numbered(1, 30))));
  await app.down('row 1');
  await app.move({x: 20, y: 2});
  await app.show(view(byIndex(numbered(2, 31))));
  await app.move({x: 20, y: 2});
  await app.up();
  expect(app.copied()).toBe('row 2\nrow 3\nrow 4');
});

test('it follows thousands of rows that are added at once', async () => {
  const app = read(view(byIndex(numbered(3000, 3050))));
  await app.wheel(3);
  await app.show(view(byIndex(numbered(0, 3050))));
  expect(app.rows()[0]).toBe('row 3009');
});

test('it follows one paragraph that fills the view', async () => {
  const app = read(view(byIndex(['first', words(200), 'last'])));
  await app.wheel(3);
  const before = app.rows();
  await app.show(view(byIndex(['new', 'first', words(200), 'last'])));
  expect(app.rows()).toEqual(before);
});

const rows = numbered(0, 40);
const stages = ['fetch', 'unpack', 'build', 'link', 'check', 'pack', 'sign', 'send'];
test.each([
  ['a clock', tick => byIndex(rows.with(9, `at ${tick}`).with(20, `at ${tick - 1}`)), 'at 1'],
  ['progress on every row', tick => byIndex(rows.map(row => `${row} ${tick}%`)), 'row 9 1%'],
  ['spinners out of step', tick => byIndex(rows.map((_, at) => stages[(at + tick) % 8])), 'build'],
  ['a row added in view', tick => byIndex(tick ? rows.toSpliced(10, 0, 'new') : rows), 'row 9'],
  ['a new order', tick => byIndex(tick ? rows.toReversed() : rows), 'row 30'],
  [
    'stages that pass down labelled rows',
    tick =>
      rows.map((row, at) => (
        <Box key={row} gap={1}>
          <Text>{row}</Text>
          <Text>{stages[at - 8 - tick] ?? 'idle'}</Text>
        </Box>
      )),
    'row 9 fetch',
  ],
])('%s does not move the view', async (_name, draw, top) => {
  const app = read(view(draw(0)));
  await app.wheel(3);
  await app.show(view(draw(1)));
  expect(app.rows()[0]).toBe(top);
});

test.each([8, 9, 10])('it follows line %i, at the end of a block that grows', async top => {
  const blocks = from =>
    [numbered(from, 11), numbered(11, 40)].map((lines, index) => (
      <Box key={index} flexDirection="column">
        {byIndex(lines.map(line => (line === `row ${top - 1}` ? ' ' : line)))}
      </Box>
    ));
  const app = read(view(blocks(top - 6)));
  await app.wheel(2);
  await app.show(view(blocks(top - 8)));
  expect(app.rows()[0]).toBe(`row ${top}`);
});
