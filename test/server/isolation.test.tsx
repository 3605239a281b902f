import {EventEmitter} from 'node:events';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {setFlagsFromString} from 'node:v8';
import {runInNewContext} from 'node:vm';
import fc from 'fast-check';
import {renderToString, Text, useApp, useInput, useSession} from 'platen';
import {getSession, useShared} from 'platen/ssh';
import {Spinner} from 'platen/ui';
import {
  createContext,
  memo,
  Suspense,
  startTransition,
  use,
  useActionState,
  useEffect,
  useEffectEvent,
  useOptimistic,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'react';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

const never = () => new Promise(() => {});

/** Uses up React's time slice, so that a transition yields here. */
const dawdle = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6);

describe("an action that never settles holds up nobody else's transitions or actions", () => {
  const bus = new EventEmitter();

  function Page() {
    const {user} = useSession();
    const [page, setPage] = useState(0);
    const [isPending, start] = useTransition();
    const [, dispatch] = useActionState(never, 0);
    const [hint, setHint] = useOptimistic('sure');
    const hang = () => {
      setHint('hoping');
      return never();
    };
    useEffect(() => {
      const onMessage = () => user === 'ada' && start(hang);
      bus.on('message', onMessage);
      return () => bus.off('message', onMessage);
    });
    const keys = {
      h: () => start(hang),
      g: () => startTransition(hang),
      t: () => setTimeout(() => startTransition(hang)),
      s: () =>
        startTransition(() => {
          setHint('hoping');
          dispatch();
        }),
      e: () => bus.emit('message'),
      n: () => startTransition(() => setPage(count => count + 1)),
      a: () =>
        start(async () => {
          await nextTurn();
          startTransition(() => setPage(count => count + 1));
        }),
    };
    useInput(key => keys[key]());
    return <Text>{`page ${page} ${isPending ? 'pending' : 'idle'} ${hint}`}</Text>;
  }

  test.each([
    ['useTransition', 'ada', 'h'],
    ['startTransition', 'ada', 'g'],
    ['a timer', 'ada', 't'],
    ['useActionState', 'ada', 's'],
    ["a listener that another visitor's key sets off", 'bob', 'e'],
  ])('started by %s', async (_name, who, key) => {
    const {port} = await startServer(() => <Page />);
    const [ada, bob] = [await visit(port), await visit(port, {username: 'bob'})];
    await Promise.all([ada.shows('page 0'), bob.shows('page 0')]);
    ({ada, bob})[who].type(key);
    await ada.shows('hoping');

    bob.type('n');
    await bob.shows('page 1 idle');
    bob.type('a');
    await bob.shows('page 2 idle');
    // Her own action is still pending, as React means it to be.
    await ada.shows('hoping');

    ada.drop();
    const cy = await visit(port, {username: 'cy'});
    await cy.shows('page 0');
    cy.type('n');
    await cy.shows('page 1 idle');
  });
});

test("others' updates neither restart a long transition nor wait for it", async () => {
  const log = [];
  const rows = Array.from({length: 30}, (_, index) => index);
  function Row({index}) {
    log.push(index);
    dawdle();
    return null;
  }
  function Long() {
    const [isOpen, setIsOpen] = useState(false);
    useInput(() => startTransition(() => setIsOpen(true)));
    return (
      <Text>
        {isOpen ? 'open' : 'shut'}
        {isOpen && rows.map(index => <Row key={index} index={index} />)}
      </Text>
    );
  }
  function Ticker() {
    const [ticks, setTicks] = useState(0);
    useEffect(() => {
      log.push('tick');
      const timer = setTimeout(() => startTransition(() => setTicks(ticks + 1)));
      return () => clearTimeout(timer);
    }, [ticks]);
    return <Text>tick</Text>;
  }
  const {port} = await startServer(({user}) => (user === 'ada' ? <Long /> : <Ticker />));
  await (await visit(port, {username: 'bob'})).shows('tick');
  const ada = await visit(port);
  await ada.shows('shut');
  ada.type('x');
  await ada.shows('open');

  expect(log.filter(entry => entry !== 'tick')).toEqual(rows);
  expect(log.slice(log.indexOf(0), log.indexOf(29))).toContain('tick');
});

describe('a long render', () => {
  const rows = Array.from({length: 30}, (_, index) => index);

  /** Each visitor's `x` opens 30 slow rows, which log themselves, beside `Beside`. */
  async function serveRows(Beside, isSuspended) {
    const log = [];
    function Row({index}) {
      log.push(`${useSession().user} ${index}`);
      dawdle();
      return null;
    }
    function Rows({data}) {
      if (isSuspended) use(data);
      return (
        <Text>
          open
          {rows.map(index => (
            <Row key={index} index={index} />
          ))}
        </Text>
      );
    }
    function Page() {
      const [data, setData] = useState();
      useInput(key => {
        if (key !== 'x') return;
        // For 300 ms after a fallback shows, React holds back what it has rendered in its place.
        if (isSuspended) setData(new Promise(resolve => setTimeout(resolve, 400)));
        else startTransition(() => setData(true));
      });
      return (
        <>
          <Text>ready</Text>
          <Beside />
          <Suspense>{data && <Rows data={data} />}</Suspense>
        </>
      );
    }
    const {port} = await startServer(() => <Page />);
    async function arrive(username) {
      const visitor = await visit(port, {username});
      await visitor.shows('ready');
      return visitor;
    }
    return {log, arrive, starts: user => log.filter(entry => entry === `${user} 0`).length};
  }

  function useEvery(task) {
    const run = useEffectEvent(task);
    useEffect(() => {
      const timer = setInterval(() => run(), 20);
      return () => clearInterval(timer);
    }, []);
  }

  function Shared() {
    const [count, update] = useShared('count', 0);
    const {user} = useSession();
    useEvery(() => user === 'bob' && update(last => last + 1));
    return <Text>{count}</Text>;
  }

  const ticking = listener => {
    const timer = setInterval(() => {
      ticking.count++;
      listener();
    }, 20);
    return () => clearInterval(timer);
  };
  ticking.count = 0;
  const Store = () => <Text>{useSyncExternalStore(ticking, () => ticking.count)}</Text>;

  function Timer() {
    const [count, setCount] = useState(0);
    useEvery(() => setCount(count + 1));
    return <Text>{count}</Text>;
  }

  describe.each([
    ['in a transition', false],
    ['in a Suspense', true],
  ])('%s', (_, isSuspended) => {
    test.each([
      ['a spinner', Spinner, 1],
      ["another visitor's shared updates", Shared, 1],
      ['a store of the app', Store, 4],
      ['a timer of the app', Timer, 4],
    ])('ends beside %s', async (_, Beside, mostStarts) => {
      const {arrive, starts} = await serveRows(Beside, isSuspended);
      await arrive('bob');
      const ada = await arrive('ada');
      ada.type('x');
      await ada.shows('open');
      expect(starts('ada')).toBeLessThanOrEqual(mostStarts);
    });
  });

  test('that keys keep restarting stays sliced, and takes no more turns than another', async () => {
    function Keys() {
      const [count, setCount] = useState(0);
      useInput(() => setCount(count + 1));
      return <Text>{count}</Text>;
    }
    const {log, arrive, starts} = await serveRows(Keys, false);
    const [ada, bob] = [await arrive('ada'), await arrive('bob')];
    ada.type('x');
    for (let count = 1; count <= 6; count++) {
      await expect.poll(() => starts('ada'), {interval: 1}).toBeGreaterThanOrEqual(count);
      ada.type('k');
    }
    bob.type('x');
    await Promise.all([ada.shows('open'), bob.shows('open')]);
    const meanwhile = log.slice(log.indexOf('bob 0'), log.indexOf('bob 9'));
    const hers = meanwhile.filter(entry => entry.startsWith('ada')).length;
    expect([hers > 0, hers <= 12]).toEqual([true, true]);
  });
});

test("overlapping slow transitions never read each other's contexts", async () => {
  const warn = vi.spyOn(console, 'error');
  onTestFinished(() => warn.mockRestore());
  const Outer = createContext('no outer');
  const Inner = createContext('no inner');
  const mistakes = [];
  const readers = [];

  function Probe({user, inner, promise}) {
    const seen = [useSession().user, getSession().user, use(Outer), use(Inner)];
    // Cy provides neither, and so must get the defaults.
    const expected = [user, user, ...(user === 'cy' ? ['no outer', 'no inner'] : [user, inner])];
    if (seen.join() !== expected.join()) mistakes.push(`${seen} for ${expected}`);
    if (renderToString(<Aside />) !== 'no outer') mistakes.push('a string saw a provider');
    readers.push(user);
    if (promise) use(promise);
    else dawdle();
    return null;
  }
  const Aside = () => <Text>{use(Outer)}</Text>;

  const Body = memo(({user, promise}) => {
    const within = (Context, value, children) =>
      user === 'cy' ? children : <Context value={value}>{children}</Context>;
    const probes = inner => (
      <>
        <Probe user={user} inner={inner} />
        <Suspense>
          <Probe user={user} inner={inner} promise={promise} />
        </Suspense>
        <Probe user={user} inner={inner} />
      </>
    );
    const nested = (
      <>
        {within(Inner, `${user} 2`, probes(`${user} 2`))}
        {probes(`${user} 1`)}
      </>
    );
    return within(
      Outer,
      user,
      <>
        {within(Inner, `${user} 1`, nested)}
        {probes('no inner')}
      </>,
    );
  });

  function App({user}) {
    const [urgent, setUrgent] = useState(0);
    const [slow, setSlow] = useState({count: 0});
    useInput(input => {
      for (const key of input) {
        const promise = key === 'p' ? nextTurn() : undefined;
        if (key === 'u') setUrgent(count => count + 1);
        else startTransition(() => setSlow(({count}) => ({count: count + 1, promise})));
      }
    });
    return (
      <>
        <Text>{`keys ${urgent + slow.count}.`}</Text>
        {slow.count > 0 && <Body user={user} promise={slow.promise} count={slow.count} />}
      </>
    );
  }

  const {port} = await startServer(({user}) => <App user={user} />);
  const terminals = await Promise.all(
    ['ada', 'bob', 'cy'].map(username => visit(port, {username})),
  );
  const round = fc.array(fc.constantFrom(...'tpu'), {minLength: 3, maxLength: 3});
  let keys = 0;
  for (const first of fc.sample(round, {seed: 5, numRuns: 8})) {
    for (const terminal of terminals) terminal.type('t');
    const before = readers.length;
    await expect.poll(() => readers.length, {interval: 1}).toBeGreaterThan(before + 3);
    for (const [index, terminal] of terminals.entries()) terminal.type(first[index]);
    keys += 2;
    for (const terminal of terminals) await terminal.shows(`keys ${keys}.`);
  }

  expect(mistakes).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
  // The renders really did take turns.
  expect(readers.filter((user, index) => user !== readers[index - 1]).length).toBeGreaterThan(50);
});

test('a visitor who leaves with an action pending can be collected', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const sessions = [];
  function Page() {
    const [isPending, start] = useTransition();
    useEffect(() => start(never), []);
    return <Text>{isPending && 'pending'}</Text>;
  }
  const {port} = await startServer(session => {
    sessions.push(new WeakRef(session));
    return <Page />;
  });
  for (let count = 0; count < 6; count++) {
    const visitor = await visit(port);
    await visitor.shows('pending');
    visitor.drop();
  }
  const countAlive = () => {
    collect();
    return sessions.filter(session => session.deref()).length;
  };
  // A timer list or the scheduler may hold the context of the first or the last.
  await expect.poll(countAlive, {interval: 100}).toBeLessThanOrEqual(2);
});

test("suspending a visitor's terminal logs one warning", async () => {
  function Page() {
    const {suspendTerminal} = useApp();
    const [count, setCount] = useState(0);
    useInput(() => suspendTerminal(() => {}).then(() => setCount(count + 1)));
    return <Text>back {count}</Text>;
  }
  const server = await startServer(() => <Page />);
  const ada = await visit(server.port);
  for (const count of [0, 1, 2]) {
    await ada.shows(`back ${count}`);
    ada.type('x');
  }
  const [{session}] = server.logged('session-start');
  expect(server.logged('warning')).toMatchObject([
    {session, message: expect.stringContaining("the server's console")},
  ]);
});
