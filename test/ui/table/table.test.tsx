import {Box, renderToString, Text} from 'platen';
import {Table} from 'platen/ui';
import {useState} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {range, show, spoken} from '../../support/widgets.js';

const fruit = [
  {name: 'pear', kg: 30},
  {name: '林檎🍎', kg: 5},
  {name: 'fig', kg: null},
  {name: 'plum', kg: 120},
];
const rule = '─'.repeat(20);
const body = app => app.lines().slice(2);
const names = app => body(app).map(line => line.slice(2).split(' ')[0]);

describe('columns', () => {
  test('they fit their text, with numbers to the right and missing values blank', () => {
    expect(show(<Table rows={fruit} />).lines()).toEqual([
      '  name     kg',
      rule,
      '❯ pear     30',
      '  林檎🍎    5',
      '  fig',
      '  plum    120',
    ]);
  });

  test('they take a title, a width, an alignment, a format, spare room and elements', () => {
    const columns = [
      {key: 'name', title: 'N', width: 3},
      {key: 'kg', align: 'left', flexGrow: 1, format: ({kg}) => `${kg}\nkg`},
      {key: 'ok', render: ({index}) => <Text color="green">#{index}</Text>},
    ];
    const app = show(<Table rows={fruit.slice(0, 1)} columns={columns} selection="none" />);
    expect(app.lines()).toEqual(['N    kg           ok', rule, 'pe…  30 kg        #0']);
  });

  test('the widest text gives way first, and numbers are never cut', () => {
    const rows = [{what: 'a very long description', n: 1_234_567}];
    expect(body(show(<Table rows={rows} />))).toEqual(['❯ a very …  1234567']);
  });

  test('one widens when a wider row comes into view', async () => {
    const rows = range(1000).map(index => ({n: index === 3 ? 123_456 : 1, s: 'x'}));
    const app = show(<Table rows={rows} height={4} scrollbar={false} autoFocus />);
    expect(body(app)).toEqual(['❯ 1  x', '  1  x']);
    await app.press('pagedown');
    expect(body(app)).toEqual(['❯      1  x', '  123456  x']);
  });

  test('those that do not fit are reached sideways, and at the end focus leaves', async () => {
    const onPress = vi.fn();
    const app = show(
      <Box>
        <Table rows={[{a: 'aaaaaa', b: 'bbbbbb', c: 'cccccc'}]} width={18} autoFocus />
        <Text onPress={onPress}>!</Text>
      </Box>,
    );
    expect(app.lines().slice(1)).toEqual(['────────────── 1 ›', '❯ aaaaaa  bbbbbb']);
    await app.press('l');
    expect(app.lines().slice(1)).toEqual(['‹ 1 ──────────────', '❯ bbbbbb  cccccc']);
    await app.click('‹');
    expect(body(app)).toEqual(['❯ aaaaaa  bbbbbb']);
    await app.press('right', 'right', 'enter');
    expect(onPress).toHaveBeenCalled();
  });

  test('two with one key are refused', () => {
    expect(() => show(<Table rows={fruit} columns={['kg', 'kg']} />)).toThrow('the key "kg"');
  });
});

describe('selection', () => {
  test('the header stays while a million rows go by, and few of them are read', async () => {
    const value = vi.fn(row => row);
    const columns = [{key: 'n', value}];
    const app = show(
      <Table rows={range(1_000_000)} columns={columns} height={4} scrollbar={false} autoFocus />,
    );
    await app.press('G', 'k');
    expect(app.lines()).toEqual(['       n', rule, '❯ 999998', '  999999']);
    expect(value.mock.calls.length).toBeLessThan(1000);
  });

  test('a focused row is in inverse from edge to edge, which shows without colour', () => {
    const app = show(<Table rows={fruit} autoFocus />, {colorDepth: 1});
    expect(app.cells()[2].every(cell => cell.inverse)).toBe(true);
    expect(app.cells()[3].some(cell => cell.inverse)).toBe(false);
  });

  test('cells are selected by keys and by clicks, and each move is told once', async () => {
    const [onChange, onSubmit] = [vi.fn(), vi.fn()];
    const app = show(<Table rows={fruit} selection="cell" autoFocus {...{onChange, onSubmit}} />);
    await app.press('right', 'right', 'down');
    expect([app.cell('林').inverse, app.cell('5').inverse]).toEqual([undefined, true]);
    await app.click('plum');
    await app.click('120');
    await app.press('enter');
    expect(onChange.mock.calls).toEqual([
      [fruit[0], 0, 'kg'],
      [fruit[1], 1, 'kg'],
      [fruit[3], 3, 'name'],
      [fruit[3], 3, 'kg'],
    ]);
    expect(onSubmit.mock.calls).toEqual([[fruit[3], 3, 'kg']]);
  });

  const live = (weights, props) => (
    <Table
      autoFocus
      rows={fruit.map(row => ({...row, kg: weights[row.name] ?? row.kg}))}
      getKey={row => row.name}
      sort={{key: 'kg', direction: 'ascending'}}
      {...props}
    />
  );

  test('it stays on its row when live data changes the order', async () => {
    const app = show(live({}));
    await app.press('down');
    app.rerender(live({pear: 200}));
    await app.waitFor('  plum    120\n❯ pear    200');
  });

  test('on the first row it stays first, so live data does not drag the view away', async () => {
    const chosen = [];
    const props = {height: 4, onChange: row => chosen.push(row.name)};
    const app = show(live({}, props));
    app.rerender(live({'林檎🍎': 999}, props));
    await app.waitFor(/❯ pear.*\n {2}plum/);
    await app.press('down', 'up');
    app.rerender(live({'林檎🍎': 999, pear: 500}, props));
    await app.waitFor(/❯ plum.*\n {2}pear/);
    expect(chosen).toEqual(['pear', 'plum', 'pear', 'plum']);
  });
});

describe('sorting', () => {
  test('clicks on a heading go up, down and back, with missing values last', async () => {
    const onSubmit = vi.fn();
    const app = show(<Table rows={fruit} sortable onSubmit={onSubmit} />);
    await app.click('kg');
    expect(app.lines()[0]).toBe('  name    ▴ kg');
    expect(names(app)).toEqual(['林檎🍎', 'pear', 'plum', 'fig']);
    await app.click('kg');
    expect(names(app)).toEqual(['plum', 'pear', '林檎🍎', 'fig']);
    await app.press('enter');
    expect(onSubmit.mock.calls).toEqual([[fruit[3], 3]]);
    await app.click('kg');
    expect(names(app)).toEqual(['pear', '林檎🍎', 'fig', 'plum']);
  });

  test('s sorts, S reverses, and digits in text count as numbers', async () => {
    const rows = ['v10', 'V9', 'v2'].map(name => ({name}));
    const app = show(<Table rows={rows} sortable autoFocus />);
    await app.press('s');
    expect(body(app)).toEqual(['❯ v2', '  V9', '  v10']);
    await app.press('S');
    expect(body(app)).toEqual(['❯ v10', '  V9', '  v2']);
  });

  test('columns written in place do not sort again on each key', async () => {
    const compare = vi.fn((a, b) => a.name.length - b.name.length);
    function Fruit() {
      const [value, setValue] = useState();
      return (
        <Table
          rows={fruit}
          columns={[{key: 'name', compare: (a, b) => compare(a, b)}]}
          defaultSort={{key: 'name', direction: 'ascending'}}
          value={value}
          onChange={setValue}
          autoFocus
        />
      );
    }
    const app = show(<Fruit />);
    compare.mockClear();
    await app.press('down');
    expect(body(app).slice(0, 2)).toEqual(['  fig', '❯ pear']);
    expect(compare).not.toHaveBeenCalled();
  });
});

test('an empty table shows its header and says so', async () => {
  const app = show(<Table rows={[]} columns={['name']} selection="cell" sortable autoFocus />);
  await app.press('down', 'right', 's', 'enter');
  expect(app.lines()).toEqual(['  name ▴', rule, 'No rows']);
  expect(show(<Table rows={[]} />).lines()).toEqual(['No rows']);
  expect(() => show(<Table />)).toThrow('Table needs an array for rows, not undefined');
});

test('renderToString gives every row, whole', () => {
  const rows = range(100).map(n => ({n, text: n === 50 ? 'the one long text' : 'x'}));
  const lines = renderToString(<Table rows={rows} selection="none" />).split('\n');
  expect(lines).toHaveLength(102);
  expect(lines[52]).toBe('50  the one long text');
});

test('a screen reader hears the headings, the order and the rows', () => {
  const sort = {key: 'kg', direction: 'descending'};
  expect(spoken(<Table rows={fruit.slice(0, 2)} sort={sort} />)).toEqual([
    'table: name kg (descending)',
    'option: (selected) pear 30',
    'option: 林檎🍎 5',
  ]);
});
