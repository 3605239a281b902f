import {QueryClient, QueryClientProvider, useQuery} from '@tanstack/react-query';
import {renderToString, Text, useInput, useSession} from 'platen';
import {getSession, perSession} from 'platen/ssh';
import {render} from 'platen/testing';
import {useEffect} from 'react';
import {expect, test} from 'vitest';
import {createStore, useStore} from 'zustand';
import {visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

test('each visitor types into a zustand store of their own', async () => {
  const getStore = perSession(() => createStore(() => ({draft: ''})));
  function Page() {
    useInput(input => getStore().setState(({draft}) => ({draft: draft + input})));
    return <Text>[{useStore(getStore(), state => state.draft)}]</Text>;
  }
  const {port} = await startServer(() => <Page />);
  const [ada, bob] = [await visit(port), await visit(port, {username: 'bob'})];
  await Promise.all([ada.shows('[]'), bob.shows('[]')]);
  ada.type('secret');
  await ada.shows('[secret]');
  bob.type('x');
  await bob.shows('[x]');
  expect(bob.output).not.toContain('secret');
});

test('each visitor has a TanStack Query cache of their own', async () => {
  const getClient = perSession(() => new QueryClient());
  function Me() {
    const query = {queryKey: ['me'], queryFn: async () => getSession().user, staleTime: Infinity};
    return <Text>I am {useQuery(query).data}.</Text>;
  }
  const {port} = await startServer(() => (
    <QueryClientProvider client={getClient()}>
      <Me />
    </QueryClientProvider>
  ));
  for (const username of ['ada', 'bob']) {
    await (await visit(port, {username})).shows(`I am ${username}.`);
  }
});

test.each([
  ['leaves', visitor => visitor.type('\x03')],
  ['is cut off', visitor => visitor.drop()],
])('when a visitor %s, the value outlasts their effects and is then dropped', async (_, leave) => {
  const log = [];
  let made = 0;
  const getValue = perSession(
    ({user}) => `${user} ${++made}`,
    value => log.push(`disposed of ${value}`),
  );
  let session;
  function Page() {
    session = useSession();
    useEffect(() => () => log.push(`cleaned up ${getValue()}`), []);
    return <Text>{getValue()}</Text>;
  }
  const ada = await visit((await startServer(() => <Page />)).port);
  await ada.shows('ada 1');
  leave(ada);
  await expect.poll(() => log).toEqual(['cleaned up ada 1', 'disposed of ada 1']);

  // Work that outlives its visitor gets a value too, and leaks nothing.
  expect(getValue(session)).toBe('ada 2');
  await expect.poll(() => log.at(-1)).toBe('disposed of ada 2');
});

test('a dispose that throws is logged, and stops no other', async () => {
  const disposed = [];
  const getters = [() => Promise.reject(new Error('stuck')), value => disposed.push(value)].map(
    dispose => perSession(() => 'value', dispose),
  );
  const server = await startServer(() => <Text>{getters.map(get => get()).join()}</Text>);
  const ada = await visit(server.port);
  await ada.shows('value,value');
  ada.drop();
  await expect.poll(() => disposed).toEqual(['value']);
  await expect.poll(() => server.logged('error')).toMatchObject([{message: 'stuck'}]);
});

test("a string that a visitor's page renders has that visitor's value", async () => {
  const getName = perSession(({user}) => user);
  const Name = () => <Text>{getName()}</Text>;
  const Page = () => <Text>[{renderToString(<Name />)}]</Text>;
  await (await visit((await startServer(() => <Page />)).port)).shows('[ada]');
});

test('each test driver is a session', async () => {
  const disposed = [];
  let made = 0;
  const getNumber = perSession(
    () => ++made,
    value => disposed.push(value),
  );
  const Page = () => <Text>{getNumber()}</Text>;
  const apps = [render(<Page />), render(<Page />)];
  expect(apps.map(app => app.text())).toEqual(['1', '2']);
  apps[1].unmount();
  await expect.poll(() => disposed).toEqual([2]);
});

test('misuse names its cause', () => {
  expect(() => perSession(new Map())).toThrow('takes a function');
  expect(perSession(() => 1)).toThrow('no session started this code');
  expect(() => perSession(() => 1)(state => state.draft)).toThrow('takes a session');
});
