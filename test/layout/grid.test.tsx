import fc from 'fast-check';
import {Box, Col, Row, renderToString, Text, useBreakpoint} from 'platen';
import {render} from 'platen/testing';
import {useState} from 'react';
import {expect, test} from 'vitest';

const screen = (node, options) => renderToString(node, options).split('\n');

/** A column painted with one letter, so that its extent shows. */
const Fill = ({letter, ...props}) => (
  <Col {...props}>
    <Box height={1} draw={surface => surface.write(0, 0, letter.repeat(surface.width))} />
  </Col>
);
const row = (columns, gap) => (
  <Row gap={gap}>
    {columns.map((props, index) => (
      <Fill key={index} letter={'abcdefghijklm'[index]} {...props} />
    ))}
  </Row>
);

const Sidebar = () => (
  <Row gap={1}>
    <Col span={3} xs={12}>
      <Box borderStyle="single">
        <Text>menu</Text>
      </Box>
    </Col>
    <Col span={9} xs={12}>
      <Text>content</Text>
    </Col>
  </Row>
);

test('a column marked xs={12} takes the whole row under 60 cells', () => {
  expect(screen(<Sidebar />, {columns: 20})).toEqual([
    '┌──────────────────┐',
    '│menu              │',
    '└──────────────────┘',
    'content',
  ]);
  expect(screen(<Sidebar />, {columns: 60})).toEqual([
    '┌────────────┐ content',
    '│menu        │',
    '└────────────┘',
  ]);
});

test('the breakpoint follows the width, and its thresholds can be set', () => {
  const Name = () => <Text>{useBreakpoint()}</Text>;
  const at = options =>
    [59, 60, 89, 90, 119, 120].map(columns => renderToString(<Name />, {columns, ...options}));
  expect(at()).toEqual(['xs', 'sm', 'sm', 'md', 'md', 'lg']);
  expect(at({breakpoints: {sm: 40, lg: 100}})).toEqual(['sm', 'sm', 'sm', 'md', 'lg', 'lg']);
  expect(() => at({breakpoints: {sm: 100}})).toThrow('breakpoints must be widths that rise');
});

test.each([
  [{xs: 1, sm: 2, md: 3, lg: 4, span: 5}, [1, 2, 3, 4]],
  [{sm: 2, span: 5}, [2, 2, 5, 5]],
  [{md: 3, span: 5}, [3, 3, 3, 5]],
  [{lg: 4, span: 5}, [5, 5, 5, 4]],
  [{xs: 0, md: 3}, [0, 3, 3, 12]],
])('%j spans %j at xs, sm, md and lg', (props, spans) => {
  const spanAt = columns => (screen(row([props]), {columns})[0].length * 12) / columns;
  expect([48, 72, 96, 120].map(spanAt)).toEqual(spans);
});

test.each([
  ['columns with no span share what is left', [{span: 4}, {}, {}], ['aaaabbbbcccc']],
  [
    'an offset skips columns',
    [
      {span: 2, offset: 3},
      {span: 2, offset: 1},
    ],
    ['   aa bb'],
  ],
  ['0 hides a column', [{span: 0}, {}], ['bbbbbbbbbbbb']],
  ['columns wrap past 12', [{span: 8}, {span: 6}, {}], ['aaaaaaaa', 'bbbbbbcccccc']],
  ['a full line leaves nothing to share', [{span: 12}, {}], ['aaaaaaaaaaaa', 'bbbbbbbbbbbb']],
])('%s', (_, columns, lines) => expect(screen(row(columns), {columns: 12})).toEqual(lines));

const partitions = fc
  .uniqueArray(fc.integer({min: 1, max: 11}))
  .map(cuts => [...cuts.sort((a, b) => a - b), 12]);
const spansOf = cuts => cuts.map((cut, index) => ({span: cut - (cuts[index - 1] ?? 0)}));

test('a full row fills its width exactly, with whole gaps, and edges line up from row to row', () => {
  const check = (cuts, gap, columns, inset) => {
    const twelve = Array.from({length: 12}, () => ({span: 1}));
    const grid = (
      <Box flexDirection="column" width={`${inset}%`} alignSelf="center">
        {row(twelve, gap)}
        {row(spansOf(cuts), gap)}
        {row([{span: 12}], gap)}
      </Box>
    );
    const [fine, coarse, whole] = screen(grid, {columns});
    const starts = line => [...line.matchAll(/(\w)\1*/g)].map(({index}) => index);
    expect([fine.length, coarse.length]).toEqual([whole.length, whole.length]);
    expect(starts(coarse)).toEqual([0, ...cuts.slice(0, -1)].map(cut => starts(fine)[cut]));
    expect(coarse.trim().match(/ +/g) ?? []).toEqual(
      gap ? cuts.slice(1).map(() => ' '.repeat(gap)) : [],
    );
  };
  fc.assert(
    fc.property(
      partitions,
      fc.nat(2),
      fc.integer({min: 60, max: 220}),
      fc.constantFrom(100, 67),
      check,
    ),
    {seed: 1},
  );
});

test('two columns fill every width, however narrow', () => {
  for (let columns = 3; columns < 200; columns++) {
    const [line] = screen(row([{span: 6}, {span: 6}], 1), {columns});
    expect([line.length, line.replace(/(\w)\1*/g, '$1')]).toEqual([columns, 'a b']);
  }
});

test('rows nest, and padding, borders and margins move no edge', () => {
  const nested = (
    <Row gap={1} marginX={1}>
      <Col span={6} borderStyle="single" paddingX={1}>
        {row([{span: 6}, {span: 6}], 1)}
      </Col>
      <Fill span={6} letter="z" marginLeft={2} />
    </Row>
  );
  expect(screen(nested, {columns: 25})).toEqual([
    ' ┌─────────┐   zzzzzzzzz',
    ' │ aaa bbb │',
    ' └─────────┘',
  ]);
});

test('inside a row, half a spare row neither hides a line nor moves one off its border', () => {
  const centered = (
    <Box height={5} flexDirection="column" justifyContent="center">
      <Box>
        <Text>{'a\nb\nc'}</Text>
      </Box>
      <Text>X</Text>
    </Box>
  );
  expect(
    screen(
      <Row>
        <Col>{centered}</Col>
      </Row>,
    ),
  ).toEqual(['', 'a', 'b', 'c', 'X']);
  const card = (
    <Col span={12} borderStyle="single">
      <Box position="absolute" bottom={-1}>
        <Text>f</Text>
      </Box>
    </Col>
  );
  expect(
    screen(
      <Row height={5}>
        {card}
        {card}
      </Row>,
      {columns: 4},
    ),
  ).toEqual(['┌──┐', '│  │', '└f─┘', '┌──┐', '└f─┘']);
});

test('a column of a fixed height follows its text', () => {
  const page = text => (
    <Row>
      <Col height={2}>
        <Text>{text}</Text>
      </Col>
    </Row>
  );
  const app = render(page('a'));
  app.rerender(page('a\nsecond line'));
  expect(app.lines()).toEqual(['a', 'second line']);
});

test('a resize reflows, and a hidden column keeps its state', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <Text onPress={() => setCount(count + 1)}>count {count}</Text>;
  }
  const app = render(
    <Row>
      <Col span={2} xs={0}>
        <Counter />
      </Col>
      <Col>
        <Text>main</Text>
      </Col>
    </Row>,
    {columns: 60},
  );
  await app.click('count');
  await app.resize(40, 24);
  expect(app.lines()).toEqual(['main']);
  await app.resize(72, 24);
  expect(app.lines()).toEqual(['count 1     main']);
});

test('a row takes the same width whatever size the window was before', async () => {
  const page = (
    <Box>
      <Text>side</Text>
      <Box flexDirection="column" flexGrow={1}>
        {row([{span: 6}, {span: 6}], 1)}
      </Box>
      <Box flexGrow={1}>
        <Text>end</Text>
      </Box>
    </Box>
  );
  const app = render(page, {columns: 30});
  await app.resize(90, 24);
  expect(app.lines()).toEqual(render(page, {columns: 90}).lines());
});

test('a row that is offered no width follows its content', () => {
  const popup = text => (
    <Box height={3}>
      <Box position="absolute" borderStyle="single">
        <Row>
          <Col>
            <Text>{text}</Text>
          </Col>
        </Row>
      </Box>
    </Box>
  );
  const app = render(popup('a longer text'));
  app.rerender(popup('short'));
  expect(app.lines()[1]).toBe('│short│');
});

test.each([
  [{span: 13}, '<Col span={13}>: span must be a whole number from 0 to 12.'],
  [{md: -1}, '<Col md={-1}>: md must be'],
  [{xs: 1.5}, '<Col xs={1.5}>: xs must be'],
  [{offset: '2'}, '<Col offset={"2"}>: offset must be'],
])('%j is an error that names the prop', (props, message) => {
  expect(() => renderToString(row([props]))).toThrow(message);
});
