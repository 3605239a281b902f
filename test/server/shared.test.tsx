import {Text, useInput} from 'platen';
import {usePresence, useShared} from 'platen/ssh';
import {expect, test} from 'vitest';
import {MemoryLink} from '../../src/server/shared/memory-link.js';
import {SharedState} from '../../src/server/shared/state.js';
import {connect, exec, visit} from '../support/ssh.js';
import {mount} from '../support/terminal.js';
import {startServer} from './start-server.js';

function Board() {
  const [notes, update] = useShared('notes', ['start']);
  const visitors = usePresence();
  useInput(input => update(current => [...current, input]));
  return <Text>{`${notes.join(' ')} (${visitors.map(({user}) => user).join(' ')})`}</Text>;
}

test('all visitors see one state, and who is there', async () => {
  const {port} = await startServer(() => <Board />);
  const ada = await visit(port);
  ada.type('a');
  await ada.shows('start a (ada)');
  const bob = await visit(port, {username: 'bob'});
  bob.type('b');
  await ada.shows('start a b (ada bob)');
  ada.drop();
  await bob.shows('start a b (bob)');
  expect((await exec(await connect(port), '/')).stdout).toBe('start a b (bob)\n');
});

test('two servers in one process share nothing', async () => {
  const [first, second] = [await startServer(() => <Board />), await startServer(() => <Board />)];
  const ada = await visit(first.port);
  ada.type('a');
  await ada.shows('start a');
  await (await visit(second.port, {username: 'bob'})).shows('start (bob)');
});

test('the same component runs locally, with one person present', async () => {
  const app = mount(<Board />);
  await app.send('a');
  await expect.poll(() => app.lines()[0]).toMatch(/^start a \([^ ]+\)$/);
});

test('updates apply in order, and each resolves with its own result', async () => {
  const state = new SharedState(new MemoryLink());
  const changes = [n => n + 1, n => n * 10, () => JSON.parse('{'), n => n + 2];
  const results = await Promise.allSettled(changes.map(change => state.update('n', 4, change)));
  expect(results.map(({value, reason}) => value ?? reason.name)).toEqual([
    5,
    50,
    'SyntaxError',
    52,
  ]);
});

test('an update that lost a race is applied to the newer value', async () => {
  const link = new MemoryLink();
  const [left, right] = [new SharedState(link), new SharedState(link)];
  const add = state => state.update('n', 0, n => n + 1);
  const results = await Promise.all([add(left), add(right), add(left), add(right)]);
  expect(results.toSorted()).toEqual([1, 2, 3, 4]);
});

test('a process that is slow to reach the state is not starved by a busy one', async () => {
  const link = new MemoryLink();
  const busy = new SharedState(link);
  const busyUpdates = [];
  // The busy process gets an update in ahead of everything that the slow one sends.
  const later = send => async request => {
    if (busyUpdates.length < 100) busyUpdates.push(busy.update('n', 0, n => n + 1));
    await new Promise(setImmediate);
    return send.call(link, request);
  };
  const slow = new SharedState({write: later(link.write), awaitTurn: later(link.awaitTurn)});
  expect(await slow.update('n', 0, n => n + 1000)).toBe(1002);
  expect(await Promise.all(busyUpdates)).toEqual([1, 2, 1003]);
});

test('a process that dies during its turn does not keep the key', async () => {
  const link = new MemoryLink();
  await link.awaitTurn({key: 'n', writer: 'dead', lease: 10});
  expect(await new SharedState(link).update('n', 0, n => n + 1)).toBe(1);
});

test('an updater may change its argument, but a component cannot change the value', async () => {
  const state = new SharedState(new MemoryLink());
  const initial = {items: []};
  await state.update('list', initial, list => {
    list.items.push(1);
    return list;
  });
  expect(initial).toEqual({items: []});
  expect(() => state.entries.get('list').value.items.push(2)).toThrow(TypeError);
});

test.each([
  [{seats: new Map()}, 'a Map (at "seats")'],
  [[new Date()], 'a Date (at "0")'],
  [Number.NaN, 'NaN.'],
  [{onTurn() {}}, 'a function'],
])('%o is refused, since JSON would change it', async (value, message) => {
  const update = new SharedState(new MemoryLink()).update('table', null, () => value);
  await expect(update).rejects.toThrow(`useShared('table') cannot hold ${message}`);
});
