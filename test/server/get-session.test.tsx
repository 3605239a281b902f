import {setTimeout as sleep} from 'node:timers/promises';
import fc from 'fast-check';
import {renderToString, Text, useInput, useSession} from 'platen';
import {getSession, useShared} from 'platen/ssh';
import {
  Suspense,
  startTransition,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import {expect, test} from 'vitest';
import {visit} from '../support/ssh.js';
import {mount} from '../support/terminal.js';
import {startServer} from './start-server.js';

test('outside any session it throws, and points to useSession', () => {
  expect(getSession).toThrow('useSession()');
});

/** An app in which any visitor's key makes work in every root, by every route that React has. */
function entangledApp() {
  const places = new Set();
  const mistakes = [];
  const setters = new Set();
  const listeners = new Set();
  let version = 0;

  function check(place, session) {
    places.add(place);
    try {
      if (getSession() !== session)
        mistakes.push(`${place}: ${getSession().user} for ${session.user}`);
    } catch {
      mistakes.push(`${place}: nobody for ${session.user}`);
    }
  }

  function Probe({name, value}) {
    const session = useSession();
    check(`${name} render`, session);
    useLayoutEffect(() => check(`${name} layout effect`, session));
    useEffect(() => {
      check(`${name} effect`, session);
      setTimeout(check, 1, `${name} timer`, session);
      void sleep(1).then(() => check(`${name} promise`, session));
      return () => check(`${name} cleanup`, session);
    });
    return <Text>{value}</Text>;
  }

  function Slow({value}) {
    // Longer than React's time slice, so that a transition yields and is resumed.
    if (value > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
    return <Probe name="transition" value={value} />;
  }
  const Loaded = ({promise}) => <Probe name="suspended" value={use(promise)} />;
  const subscribe = listener => listeners.add(listener) && (() => listeners.delete(listener));

  const actions = {
    s() {
      version++;
      for (const listener of listeners) listener();
    },
    d: () => setTimeout(() => setters.forEach(set => void set.plain(n => n + 1))),
    t: () => startTransition(() => setters.forEach(set => void set.slow(n => n + 1))),
    l: () => setters.forEach(set => void set.promise(sleep(5, 'loaded'))),
    r: () => renderToString(<Text>aside</Text>),
  };

  function App() {
    const session = useSession();
    const [plain, setPlain] = useState(0);
    const [slow, setSlow] = useState(0);
    const [promise, setPromise] = useState();
    const [shared, update] = useShared('count', 0);
    useEffect(() => {
      const set = {plain: setPlain, slow: setSlow, promise: setPromise};
      setters.add(set);
      return () => setters.delete(set);
    }, []);
    useInput(async key => {
      for (const letter of key) actions[letter]?.();
      check('handler', session);
      await update(count => {
        check('updater', session);
        return count + key.length;
      });
      check('after await', session);
    });
    return (
      <>
        <Text>{`count ${shared}.`}</Text>
        <Probe name="store" value={useSyncExternalStore(subscribe, () => version)} />
        <Probe name="plain" value={plain} />
        {useMemo(() => [1, 2, 3].map(key => <Slow key={key} value={slow} />), [slow])}
        <Suspense fallback={<Text>loading</Text>}>
          {promise && <Loaded promise={promise} />}
        </Suspense>
      </>
    );
  }
  return {App, places, mistakes};
}

test('with interleaved sessions it gives each piece of work its own visitor', async () => {
  const {App, places, mistakes} = entangledApp();
  const server = await startServer(() => <App />);
  const terminals = await Promise.all(
    ['ada', 'bob', 'cy'].map(username => visit(server.port, {username})),
  );
  const step = fc.tuple(fc.nat(2), fc.constantFrom(...'sdtlr'), fc.nat(8));
  const steps = [...fc.sample(step, {seed: 11, numRuns: 120}), [0, 'l', 0]];
  for (const [who, key, pause] of steps) {
    terminals[who].type(key);
    await sleep(pause);
  }
  for (const terminal of terminals) await terminal.shows(/count 121\..*loaded/s);
  await server.close();

  expect(mistakes).toEqual([]);
  expect([...places]).toEqual(
    expect.arrayContaining(['updater', 'after await', 'transition timer', 'suspended effect']),
  );
});

test("a commit that React held back runs as its own visitor, after another's render", async () => {
  const seen = [];
  function Page({promise}) {
    const {user} = useSession();
    useLayoutEffect(() => void seen.push([user, getSession().user]), [user]);
    useEffect(() => void seen.push([user, getSession().user]), [user]);
    return <Text>{use(promise)}</Text>;
  }
  function Ticker() {
    const [ticks, setTicks] = useState(0);
    useEffect(() => {
      const timer = setInterval(() => setTicks(count => count + 1), 2);
      return () => clearInterval(timer);
    }, []);
    return <Text>tick {ticks}</Text>;
  }
  const {port} = await startServer(({user}) =>
    user === 'bob' ? (
      <Ticker />
    ) : (
      <Suspense fallback={null}>
        <Page promise={sleep(20, 'loaded')} />
      </Suspense>
    ),
  );
  await (await visit(port, {username: 'bob'})).shows('tick');
  await (await visit(port)).shows('loaded');
  await expect
    .poll(() => seen)
    .toEqual([
      ['ada', 'ada'],
      ['ada', 'ada'],
    ]);
});

test('in a local app it gives the local session', async () => {
  const seen = [];
  function Local() {
    const session = useSession();
    useInput(() => seen.push(getSession() === session));
    useEffect(() => void seen.push(getSession() === session), [session]);
    return null;
  }
  const app = mount(<Local />);
  await app.send('x');
  await expect.poll(() => seen).toEqual([true, true]);
});
