import {Box, ScrollView, Text} from 'platen';
import {List, Select, Table, TextArea, Tree} from 'platen/ui';
import {useEffect, useState} from 'react';
import {describe, expect, test} from 'vitest';
import {numbered, read, words} from '../../support/reader.js';

describe.each([true, false])('inside one tall item (selectable: %s)', selectable => {
  const list = (items, renderItem = ({item}) => item.text) => (
    <List {...{items, selectable, renderItem}} getKey={item => item.id} />
  );
  const after = numbered(0, 20).map(text => ({id: text, text}));

  test('the top line stays through resizes, and does not creep', async () => {
    const app = read(list([{id: 'tall', text: words(200)}, ...after]));
    await app.wheel(9);
    const before = app.rows();
    const [word] = /w\d+/.exec(before[0]);
    const tops = app.watchTop();
    for (const columns of [17, 53, 22, 80, 19, 30]) await app.resize(columns, 8);
    expect([...tops].filter(top => !top?.includes(word))).toEqual([]);
    expect(app.rows()).toEqual(before);
  });

  test.each([
    ['lines', ({item}) => item.lines.join('\n')],
    ['elements', ({item}) => item.lines.map(line => <Text key={line}>{line}</Text>)],
  ])('it stays when %s come and go above it', async (_name, renderItem) => {
    const tall = from => ({id: 'tall', lines: numbered(from, 90)});
    const app = read(list([tall(10)], renderItem));
    await app.wheel(5);
    const tops = app.watchTop();
    await app.show(list([tall(0)], renderItem));
    await app.show(list([{id: 'new', lines: ['new']}, tall(20)], renderItem));
    expect([...tops]).toEqual(['row 25']);
  });
});

const rows = numbered(0, 40);
const views = {
  ScrollView: height => (
    <ScrollView height={height} autoFocus>
      <Text>{rows.join('\n')}</Text>
    </ScrollView>
  ),
  List: height => <List height={height} items={rows} selectable={false} autoFocus />,
  Table: height => <Table height={height + 2} rows={rows.map(name => ({name}))} />,
  Tree: height => <Tree height={height} items={rows.map(id => ({id, label: id}))} />,
  TextArea: height => <TextArea plain maxRows={height} defaultValue={rows.join('\n')} />,
};
const top = app => Number(/row (\d+)/.exec(app.emulator.text())[1]);

describe.each(Object.keys(views))('the wheel over a %s', name => {
  test.each([
    [1, undefined, 1],
    [2, undefined, 2],
    [6, undefined, 3],
    [6, 1, 1],
    [6, 5, 5],
    [4, 9, 4],
  ])('of %i rows, with wheelStep %s, moves %i', async (height, wheelStep, moved) => {
    const app = read(views[name](height), {wheelStep});
    const before = top(app);
    await app.wheel(before > 0 ? -1 : 1);
    expect(Math.abs(top(app) - before)).toBe(moved);
  });
});

test('the wheel skips no rows of a view that is mostly cut off', async () => {
  const app = read(
    <Box height={2} overflow="hidden" flexDirection="column">
      <Box flexShrink={0}>{views.ScrollView(6)}</Box>
    </Box>,
  );
  await app.wheel(1);
  expect(top(app)).toBe(2);
});

test('a wheelStep that is no number of rows is refused', () => {
  expect(() => read(null, {wheelStep: 0})).toThrow('wheelStep must be a whole number from 1 up');
});

test.each([
  ['ScrollView', 5],
  ['List', 6],
])('a %s has every key of the keymap', async (name, page) => {
  const app = read(views[name](6));
  const steps = [
    ['\x1b[B', '\x1b[A', 1],
    ['j', 'k', 1],
    ['\x0e', '\x10', 1],
    ['\x04', '\x15', 3],
    ['\x06', '\x02', page],
    ['\x1b[6~', '\x1b[5~', page],
    ['G', 'g', 34],
    ['\x1b[F', '\x1b[H', 34],
  ];
  for (const [forth, back, distance] of steps) {
    await app.send(forth);
    expect(top(app)).toBe(distance);
    await app.send(back);
    expect(top(app)).toBe(0);
  }
});

const choosers = {
  List: (names, off) => <List height={6} items={names} isItemDisabled={name => name === off} />,
  Table: (names, off) => (
    <Table
      height={6}
      rows={names.map(id => ({id}))}
      getKey={row => row.id}
      isItemDisabled={row => row.id === off}
    />
  ),
  Tree: (names, off) => (
    <Tree
      height={6}
      items={names.map(id => ({id, label: id}))}
      isItemDisabled={node => node.id === off}
    />
  ),
  Select: (names, off) => (
    <Select maxRows={5} options={names.map(value => ({value, disabled: value === off}))} />
  ),
};

describe.each(Object.keys(choosers))('a %s whose selection is out of view', name => {
  test.each([
    ['is removed', numbered(10, 70).toSpliced(2, 1)],
    ['is removed with the rows above', numbered(13, 70)],
    ['is disabled', numbered(10, 70), 'row 12'],
  ])('stays where it is when that %s', async (_name, names, off) => {
    const app = read(choosers[name](numbered(10, 70)));
    await app.click('row 12');
    await app.wheel(6);
    const before = top(app);
    await app.show(choosers[name](names, off));
    expect(top(app)).toBe(before);
    await app.wheel(-20);
    expect(app.emulator.text()).toMatch(/❯.* row 13/);
  });
});

test('a list shows an item that its owner selects as the selected one goes', async () => {
  const app = read(<List height={6} items={rows} value="row 2" />);
  await app.wheel(3);
  await app.show(<List height={6} items={rows.slice(3)} value="row 30" />);
  expect(app.rows()).toContain('❯ row 30');
});

test('a list at its very start stays on its top item when rows come above', async () => {
  const log = from => <List height={6} selectable={false} items={numbered(from, 70)} />;
  const app = read(log(10));
  await app.show(log(7));
  expect(top(app)).toBe(10);
});

describe('a tall item keeps its line through a resize', () => {
  const short = numbered(10, 70);
  const long = short.map(line => `${line} lorem ipsum dolor`);
  const list = content => (
    <List height={6} selectable={false} items={[1]} renderItem={() => content} />
  );

  test.each([
    ['its text', lines => lines.join('\n')],
    ['its elements', lines => lines.map(line => <Text key={line}>{line}</Text>)],
  ])('after %s changed', async (_name, draw) => {
    const app = read(list(draw(short)));
    await app.wheel(6);
    await app.show(list(draw(long)));
    await app.resize(15, 8);
    expect(top(app)).toBe(28);
  });

  test('after it changed by itself, without rendering the list', async () => {
    let change;
    function Item() {
      const [lines, setLines] = useState(short);
      useEffect(() => {
        change = setLines;
      }, []);
      return <Text>{lines.join('\n')}</Text>;
    }
    const app = read(list(<Item />));
    await app.wheel(6);
    change(long);
    await expect.poll(() => app.rows()[0]).toBe('row 28 lorem ipsum dolor');
    await app.resize(15, 8);
    expect(top(app)).toBe(28);
  });
});
