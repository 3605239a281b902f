import {Box, Text, useHotkey} from 'platen';
import {
  Button,
  Field,
  Form,
  List,
  MultiSelect,
  RadioGroup,
  Select,
  Table,
  Tabs,
  Tree,
} from 'platen/ui';
import {useState} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {range, show} from '../../support/widgets.js';
import {actKey, choices, lists, lit, tabs} from './choosers.js';

const pool = range(10).map(number => ({id: `i${number}`, disabled: false}));
const itemsOf = digits => [...digits].map(digit => pool[digit]);

async function change(app, node) {
  app.rerender(node);
  await app.press();
}

describe.each(Object.entries({...lists, ...choices, Tabs: tabs}))('%s', (name, Widget) => {
  test.each([
    ['stays on its item when one above goes', ['1234'], 'i2'],
    ['stays on its item when the order turns', ['54321'], 'i2'],
    ['goes to the next when its item goes with one above', ['134'], 'i3'],
    ['goes to what replaced its item', ['901834'], 'i8'],
    ['goes to the last when the rest has gone', ['01'], 'i1'],
    ['comes back after a spell with no items', ['', '9812'], 'i2'],
  ])('the highlight %s', async (_, changes, expected) => {
    const seen = {};
    const app = show(<Widget items={itemsOf('01234')} seen={seen} />, {columns: 60});
    await app.press(...Array(2).fill(name === 'Tabs' ? 'right' : 'down'));
    for (const digits of changes) await change(app, <Widget items={itemsOf(digits)} seen={seen} />);
    if (lit(app).length === 0) await app.press('tab');
    await app.press(actKey(name));
    expect([lit(app), seen.submitted ?? seen.changed]).toEqual([[expected], expected]);
  });
});

test('a delete hotkey deletes the row that the pointer is on, however fast the keys come', async () => {
  function Jobs() {
    const [rows, setRows] = useState(pool.slice(0, 6));
    const [filter, setFilter] = useState('');
    const [row, setRow] = useState(rows[0]);
    useHotkey('f', () => setFilter('i1'));
    useHotkey('d', () => setRows(rows.filter(other => other !== row)));
    const shown = rows.filter(({id}) => id !== filter);
    return <Table autoFocus rows={shown} columns={['id']} onChange={setRow} />;
  }
  const app = show(<Jobs />);
  await app.press('down', 'f', 'd', 'd');
  expect(app.lines().slice(2)).toEqual(['  i0', '❯ i4', '  i5']);
});

test('onHighlight is called at mount and at each change, and onChange only for another item', async () => {
  const [onHighlight, onChange] = [vi.fn(), vi.fn()];
  const list = text => <List autoFocus items={[...text]} {...{onHighlight, onChange}} />;
  const app = show(list(''));
  for (const text of ['ab', 'ab', 'zab', 'zb', '']) await change(app, list(text));
  expect(onHighlight.mock.calls).toEqual([
    [undefined, -1],
    ['a', 0],
    ['a', 1],
    ['b', 1],
    [undefined, -1],
  ]);
  expect(onChange.mock.calls).toEqual([['b', 1]]);
});

test('a move that removes the row it left is reported', async () => {
  const onHighlight = vi.fn();
  function Unread() {
    const [items, setItems] = useState([...'abc']);
    const read = (_, index) => setItems(items.slice(index));
    return <List autoFocus items={items} onChange={read} onHighlight={onHighlight} />;
  }
  await show(<Unread />).press('down');
  expect(onHighlight).toHaveBeenLastCalledWith('b', 0);
});

describe('items with no keys that are made at each render', () => {
  test('are not reported while their data is the same', async () => {
    const onChange = vi.fn();
    const rows = () => ['a', 'b'].map(id => ({id, at: new Date(0), tags: [id], run: () => {}}));
    const table = () => <Table autoFocus rows={rows()} columns={['id']} onChange={onChange} />;
    const app = show(table());
    await app.press('down');
    await change(app, table());
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['objects', (id, renders) => ({id, renders})],
    ['strings', (id, renders) => `${id} ${renders}`],
  ])('cause no loop when they differ each time: %s', async (_, itemOf) => {
    let renders = 0;
    function Volatile() {
      const [, setItem] = useState();
      renders++;
      const items = ['a', 'b'].map(id => itemOf(id, renders));
      return <List autoFocus items={items} onChange={setItem} onHighlight={setItem} />;
    }
    const app = show(<Volatile />);
    await app.press('down');
    expect(app.lines()[1]).toContain('❯');
    expect(renders).toBeLessThan(10);
  });

  test('are reported when one page of them follows another', async () => {
    const onChange = vi.fn();
    const page = number => <Table rows={[{number}, {number: -number}]} onChange={onChange} />;
    const app = show(page(1));
    for (const number of [2, 3]) await change(app, page(number));
    expect(onChange.mock.calls.map(([row]) => row.number)).toEqual([2, 3]);
  });
});

test('whoever holds an index is told when it runs off the end, or has another item', async () => {
  const onChange = vi.fn();
  const list = (text, index) => (
    <List items={[...text]} selectedIndex={index} onChange={onChange} />
  );
  const app = show(list('abcd', 0));
  await change(app, list('abcd', 3));
  expect(onChange).not.toHaveBeenCalled();
  await change(app, list('bcd', 3));
  await change(app, list('bcd', 2));
  await change(app, list('bce', 2));
  expect(onChange.mock.calls).toEqual([
    ['d', 2],
    ['e', 2],
  ]);
});

test('a value that is not among the items, as a route may not be, calls no onChange', async () => {
  const onChange = vi.fn();
  const menus = value => (
    <Box flexDirection="column">
      <Tabs tabs={['/a', '/b']} {...{value, onChange}} />
      <List items={['/a', '/b']} {...{value, onChange}} />
    </Box>
  );
  const app = show(menus('/x'));
  for (const value of ['/b', '/y', '/a']) await change(app, menus(value));
  expect(onChange).not.toHaveBeenCalled();
});

test('a branch that closes over the selection takes it', async () => {
  const node = (id, children) => ({id, label: id, children});
  const items = [node('src', [node('ui', [node('a')])]), node('end')];
  const onChange = vi.fn();
  const tree = expanded => <Tree {...{items, expanded, onChange}} defaultValue={{id: 'a'}} />;
  const app = show(tree(['src', 'ui']));
  await change(app, tree(['ui']));
  expect([app.lines()[0], onChange.mock.calls]).toEqual(['❯ ▸ src', [[items[0]]]]);
});

test("a table's selected cell stays in its column, or is reported in another", async () => {
  const [onChange, onHighlight] = [vi.fn(), vi.fn()];
  const rows = [{a: 1, b: 2, c: 3}];
  const table = keys => (
    <Table autoFocus selection="cell" columns={[...keys]} {...{rows, onChange, onHighlight}} />
  );
  const app = show(table('abc'));
  await app.press('right');
  await change(app, table('bc'));
  expect(app.cell('2').inverse).toBe(true);
  await change(app, table('ac'));
  expect(onChange.mock.calls.map(call => call[2])).toEqual(['b', 'a']);
  expect(onHighlight.mock.calls.map(call => call[2])).toEqual(['a', 'b', 'a']);
});

test('a filtered select keeps its highlight as matches arrive, and after a choice', async () => {
  const select = options => (
    <>
      <Select plain autoFocus value={null} options={options} />
      <Text>end</Text>
    </>
  );
  const app = show(select(['one', 'xab']));
  await app.type('ab');
  await change(app, select(['one', 'ab', 'xab']));
  expect(app.lines().slice(1, 3)).toEqual(['  ab', '❯ xab']);
  await app.press('enter');
  expect(app.lines().slice(1, 4)).toEqual(['  one', '  ab', '❯ xab']);
});

test.each([
  ['List', props => <List getKey={({id}) => id} {...props} />],
  ['Table', ({items, ...props}) => <Table getKey={({id}) => id} rows={items} {...props} />],
  ['Tree', Tree],
])("%s's onHighlight gets new data under the same key, with no loop", async (_, Widget) => {
  const seen = [];
  let renders = 0;
  function Jobs({label, isVolatile}) {
    const [, setJob] = useState();
    const onHighlight = job => {
      seen.push(job.label);
      setJob(job);
    };
    const job = {id: 'a', label, age: isVolatile ? renders++ : 0};
    return <Widget items={[job]} onHighlight={onHighlight} />;
  }
  const app = show(<Jobs label="queued" />);
  for (const label of ['queued', 'running', 'done']) await change(app, <Jobs label={label} />);
  expect(seen).toEqual(['queued', 'running', 'done']);
  await change(app, <Jobs label="done" isVolatile />);
  expect(renders).toBeLessThan(5);
});

test.each([
  [Select, 'b', undefined],
  [RadioGroup, 'b', undefined],
  [MultiSelect, ['a', 'b'], ['a']],
])('a form does not submit an option that was taken away (%#)', async (Widget, first, left) => {
  const onSubmit = vi.fn();
  const form = options => (
    <Form defaultValue={{pick: first}} onSubmit={onSubmit}>
      <Button type="submit">Go</Button>
      <Field name="pick">
        <Widget options={[...options]} />
      </Field>
    </Form>
  );
  const app = show(form('z'));
  // Its option may be yet to load, or be loading again.
  const steps = [
    ['z', first],
    ['ab', first],
    ['', first],
    ['ac', left],
    ['abc', first],
  ];
  for (const [count, [options, expected]] of steps.entries()) {
    await change(app, form(options));
    await app.click('Go');
    await app.waitFor(() => onSubmit.mock.calls.length > count && !app.text().includes('Go…'));
    expect(onSubmit).toHaveBeenLastCalledWith({pick: expected});
  }
});

test('a multi-select counts and submits what it shows, unless the app holds its value', async () => {
  const onSubmit = vi.fn();
  const select = (options, props) => (
    <MultiSelect autoFocus options={[...options]} {...props} onSubmit={onSubmit} />
  );
  const app = show(select('ab'));
  await app.press('ctrl+a');
  await change(app, select('bc'));
  await app.press('enter');
  expect(app.text()).toContain('1 ✓');
  await change(app, select('bc', {value: ['a', 'b']}));
  await app.press('enter');
  expect(onSubmit.mock.calls).toEqual([[['b']], [['a', 'b']]]);
});

test('a tab that is disabled gives way to another, unless there is none or the app chose it so', async () => {
  const onChange = vi.fn();
  const bar = (off, value) => (
    <Tabs
      tabs={[...'ab'].map(id => ({value: id, disabled: off.includes(id), content: `in ${id}`}))}
      {...{value, onChange}}
    />
  );
  const app = show(bar('a', 'a'));
  for (const off of ['', 'ab']) await change(app, bar(off, 'a'));
  expect([app.lines()[2], onChange.mock.calls]).toEqual(['in a', []]);
  await change(app, bar('a', 'a'));
  expect([app.lines()[2], onChange.mock.calls]).toEqual(['in b', [['b']]]);
});

test.each([Select, RadioGroup])(
  'when the chosen option goes, the next is highlighted (%#)',
  async Widget => {
    const choice = ids => <Widget autoFocus defaultValue="i1" options={ids} />;
    const app = show(choice(['i0', 'i1', 'i2']));
    await change(app, choice(['i0', 'i2']));
    expect(lit(app)).toEqual(['i2']);
  },
);
