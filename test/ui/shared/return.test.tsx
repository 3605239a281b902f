import {Text, useHotkey} from 'platen';
import {Router, useRouter} from 'platen/router';
import {List, Select, Table, Tabs, Tree} from 'platen/ui';
import {useEffect, useState} from 'react';
import {expect, test} from 'vitest';
import {range, show} from '../../support/widgets.js';

const rowsOf = ids => ids.map(id => ({id, size: (id * 37) % 101}));
const table = {autoFocus: true, sortable: true, scrollbar: false, height: 6, getKey: row => row.id};

/** Shows `Page` with `data.rows`. `o` opens another page, and `b` goes back. */
function open(Page, rows) {
  const data = {rows};
  function Screen() {
    const {pathname, push, back} = useRouter();
    useHotkey('o', () => push('/detail'));
    useHotkey('b', back);
    return pathname === '/' ? <Page rows={data.rows} /> : <Text>detail</Text>;
  }
  const app = show(
    <Router>
      <Screen />
    </Router>,
  );
  async function leaveAndReturn(next, expected = app.text()) {
    await app.press('o');
    await app.waitFor('detail');
    data.rows = next;
    await app.press('b');
    await app.waitFor(() => app.text() === expected);
  }
  return {app, leaveAndReturn};
}

function HeldTable({rows}) {
  const [sort, setSort] = useState(null);
  const [value, setValue] = useState();
  return <Table {...table} {...{rows, sort, value}} onSortChange={setSort} onChange={setValue} />;
}

function useLater(rows) {
  const [loaded, setLoaded] = useState();
  useEffect(() => {
    const timer = setTimeout(() => setLoaded(rows));
    return () => clearTimeout(timer);
  }, [rows]);
  return loaded;
}

test.each(
  Object.entries({
    'with keys': ({rows}) => <Table {...table} rows={rows} />,
    'with no keys': ({rows}) => <Table {...table} getKey={undefined} rows={rows} />,
    'whose app holds its state': HeldTable,
    'whose rows come late': ({rows}) => <Table {...table} rows={useLater(rows) ?? []} />,
    'that mounts late': ({rows}) =>
      useLater(rows) ? <Table {...table} rows={rows} /> : <Text>wait</Text>,
  }),
)('the sort, row and view of a table %s return, though rows were added', async (_, Page) => {
  const {app, leaveAndReturn} = open(Page, rowsOf(range(40)));
  await app.waitFor('37');
  await app.press('s', 'S', 'pagedown', 'pagedown', 'down', 'down');
  expect(app.lines()[4]).toMatch(/^❯ +29/);
  await leaveAndReturn(rowsOf([77, 78, ...range(40)]));
});

test('a selection whose row has gone returns to the next, and stays in view', async () => {
  const Page = ({rows}) => <List autoFocus scrollbar={false} height={3} items={rows} />;
  const {app, leaveAndReturn} = open(Page, [...'abcdefgh']);
  await app.press('down', 'down', 'down');
  await leaveAndReturn([...'bcefgh'], '  b\n  c\n❯ e');
  await leaveAndReturn([...'b123cefgh'], '  3\n  c\n❯ e');
});

test("a tree's open branches return with its selection", async () => {
  const node = (id, children) => ({id, label: id, children});
  const items = [node('a', [node('a1')]), node('z', [node('z1'), node('z2')])];
  const {app, leaveAndReturn} = open(({rows}) => <Tree autoFocus items={rows} />, items);
  await app.press('down', 'right', 'end');
  expect(app.lines().at(-1)).toBe('❯ └── z2');
  await leaveAndReturn(items);
});

test('the chosen tab returns with the list in it, and a tab that is opened later starts afresh', async () => {
  const tabOf = (value, items) => ({value, content: <List items={items} />});
  const Page = ({rows}) => <Tabs autoFocus tabs={[tabOf('one', rows), tabOf('two', rows)]} />;
  const {app, leaveAndReturn} = open(Page, [...'xyz']);
  await app.press('right', 'tab', 'down');
  await leaveAndReturn([...'xyz']);
  expect([app.cell('two').bold, app.lines()[3]]).toEqual([true, '❯ y']);
  await app.click('one');
  expect(app.lines()[2]).toBe('❯ x');
});

test('a log that was following its end goes on doing so', async () => {
  const Page = ({rows}) => (
    <List items={rows} height={2} scrollbar={false} selectable={false} stickToBottom />
  );
  await open(Page, range(9)).leaveAndReturn(range(20), '18\n19');
});

test("a select's highlight returns", async () => {
  const Page = ({rows}) => <Select plain autoFocus filterable={false} options={rows} />;
  const {app, leaveAndReturn} = open(Page, [...'xyz']);
  await app.press('down');
  await leaveAndReturn([...'wxyz'], '  w\n  x\n❯ y\n  z');
});
