import {Box, Text} from 'platen';
import {List, Table, Tree} from 'platen/ui';
import {useState} from 'react';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {read} from '../support/reader.js';

beforeEach(() => void vi.useFakeTimers({toFake: ['performance']}));
afterEach(() => void vi.useRealTimers());

const plain = keyOf => (names, act) =>
  names.map((name, index) => (
    <Box key={keyOf(name, index)} onDoubleClick={() => act(name)}>
      <Text>{name}</Text>
    </Box>
  ));
const table = getKey => (names, act) => (
  <Table rows={names.map(id => ({id}))} getKey={getKey} onSubmit={({id}) => act(id)} />
);
const widgets = {
  List: (names, act) => <List items={names} onSubmit={name => act(name)} />,
  'List with keys': (names, act) => (
    <List items={names} getKey={String} onSubmit={name => act(name)} />
  ),
  Table: table(undefined),
  'Table with keys': table(row => row.id),
  Tree: (names, act) => (
    <Tree items={names.map(id => ({id, label: id}))} onSubmit={({id}) => act(id)} />
  ),
  'elements with keys': plain(name => name),
  'elements keyed by index': plain((_, index) => index),
  'texts in one element': (names, act) => (
    <Box flexDirection="column" onDoubleClick={({localY}) => act(names[localY])}>
      {names.map(name => (
        <Text key={name}>{name}</Text>
      ))}
    </Box>
  ),
};
const names = ['aa', 'bb', 'cc', 'dd'];

async function clickAround(draw, before, after) {
  const act = vi.fn();
  const app = read(draw(before, act));
  const at = app.find('bb');
  await app.click(at);
  await app.show(draw(after, act));
  await app.click(at);
  return act.mock.calls.flat();
}

describe.each(Object.keys(widgets))('two clicks on one cell of %s', name => {
  test.each([
    ['a row is added above', ['zz', ...names]],
    ['a row is added in its place', names.toSpliced(1, 0, 'zz')],
    ['a row above is removed', names.slice(1)],
    ['the row is removed', names.toSpliced(1, 1)],
  ])('are no double click if %s', async (_name, after) => {
    expect(await clickAround(widgets[name], names, after)).toEqual([]);
  });

  test('are one if rows only come below', async () => {
    expect(await clickAround(widgets[name], names, [...names, 'zz'])).toEqual(['bb']);
  });
});

test.each(['List', 'Table'])('a %s without keys notices one row that takes over', async name => {
  expect(await clickAround(widgets[name], ['aa', 'bb'], ['aa', 'zz', 'bb'])).toEqual([]);
});

test('a row without a key whose data changes is still double-clicked', async () => {
  expect(await clickAround(widgets.Table, names, names.with(1, 'bb 2'))).toEqual(['bb 2']);
});

test('so is an element that the first click redraws', async () => {
  const act = vi.fn();
  function Toggle() {
    const [isOn, setIsOn] = useState(false);
    return (
      <Box onClick={() => setIsOn(!isOn)} onDoubleClick={act}>
        <Text key={String(isOn)}>{isOn ? 'on' : 'off'}</Text>
      </Box>
    );
  }
  await read(<Toggle />).click('off', 2);
  expect(act).toHaveBeenCalledOnce();
});

test('so is a row that the first click moves, while it stays under the pointer', async () => {
  const act = vi.fn();
  const renderItem = ({item, selected}) => (selected ? `${item}\ndetails` : item);
  await read(<List items={names} renderItem={renderItem} onSubmit={act} />).click('bb', 2);
  expect(act.mock.calls).toEqual([['bb', 1]]);
});
