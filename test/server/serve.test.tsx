import {NodeSSH} from 'node-ssh';
import {Box, Text, useApp, useInput, useSession, useWindowSize} from 'platen';
import {serve} from 'platen/ssh';
import {use, useEffect, useState} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {liveYogaNodes} from '../../layout/yoga-box.js';
import {fingerprintOf} from '../../ssh/keys/public-key.js';
import {lacks} from '../support/programs.js';
import {connect, exec, host, openssh, openTerminal, userKey, visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

function Counter() {
  const {user} = useSession();
  const {columns, rows} = useWindowSize();
  const {exit} = useApp();
  const [count, setCount] = useState(0);
  useInput(input => (input === 'q' ? exit() : setCount(count + 1)));
  return (
    <Box borderStyle="single">
      <Text color="#ff8700">{`${user} ${count} ${columns}x${rows}`}</Text>
    </Box>
  );
}

const counter = () => <Counter />;

function expectRestored({screen}) {
  expect(screen.isAlternate).toBe(false);
  expect(screen.cursor.isVisible).toBe(true);
}

test('each visitor has their own state, size and resizes', async () => {
  const {port} = await startServer(counter);
  const ada = await visit(port, {columns: 20, rows: 5});
  const bob = await visit(port, {username: 'bob', columns: 0, rows: 0});
  ada.type('x');
  await ada.shows('ada 1');
  expect(ada.screen.lines()).toEqual([
    '┌──────────────────┐',
    '│ada 1 20x5        │',
    '└──────────────────┘',
  ]);
  await bob.shows('bob 0 80x24');
  bob.resize(100, 30);
  await bob.shows('bob 0 100x30');
  await ada.shows('ada 1 20x5');
});

test.each([
  [{term: 'xterm-256color', env: {COLORTERM: 'truecolor'}}, '#ff8700'],
  [{term: 'xterm-256color'}, 208],
  [{term: 'xterm'}, expect.toSatisfy(color => color < 16)],
  [{term: 'xterm-256color', env: {NO_COLOR: '1'}}, undefined],
])("colour follows the client's %o, whatever the host's environment", async (client, color) => {
  vi.stubEnv('CI', 'true').stubEnv('FORCE_COLOR', '0');
  const {port} = await startServer(counter);
  const terminal = await visit(port, client);
  await terminal.shows('ada 0').finally(() => vi.unstubAllEnvs());
  expect(terminal.screen.cell(1, 1).fg).toEqual(color);
});

test('the session and the request describe the visitor', async () => {
  const render = vi.fn(counter);
  const {port} = await startServer(render, {auth: 'optional-key'});
  const {privateKey, parsed} = userKey();
  await (await visit(port, {privateKey, env: {LANG: 'it_IT.UTF-8'}, command: 'users/7'})).shows(
    'ada',
  );
  expect(render.mock.calls).toEqual([
    [
      {
        id: expect.any(String),
        user: 'ada',
        terminal: 'xterm-256color',
        language: 'it-IT',
        isRemote: true,
        address: host,
        fingerprint: fingerprintOf(parsed),
        auth: {method: 'publickey'},
      },
      {command: 'users/7', url: '/users/7', hasTerminal: true},
    ],
  ]);
});

test.each([
  ['exit()', 'q'],
  ['Ctrl+C', '\x03'],
])(
  '%s ends that connection with status 0, restored, and nobody else notices',
  async (_name, key) => {
    const {port} = await startServer(counter, {fullscreen: true});
    const [leaving, staying] = [await visit(port), await visit(port)];
    await leaving.shows('ada 0');
    expect(leaving.screen.isAlternate).toBe(true);
    leaving.type(key);
    expect(await leaving.status).toBe(0);
    expectRestored(leaving);
    await expect.poll(() => leaving.client.isClosed).toBe(true);
    staying.type('x');
    await staying.shows('ada 1');
  },
);

test('Ctrl+Z signals nothing, and the console reaches no visitor', async () => {
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  const log = vi.spyOn(console, 'log').mockReturnValue();
  function Chatty() {
    useInput(() => console.log('for the host'));
    return <Counter />;
  }
  const terminal = await visit((await startServer(() => <Chatty />)).port);
  terminal.type('\x1a');
  await terminal.shows('ada 1');
  expect([kill.mock.calls, log.mock.calls]).toEqual([[], [['for the host']]]);
  expect(terminal.output).not.toContain('for the host');
  vi.restoreAllMocks();
});

test('a dropped connection unmounts its app and frees its layout', async () => {
  const cleanup = vi.fn();
  function Mounted() {
    useEffect(() => cleanup, []);
    return <Counter />;
  }
  const before = liveYogaNodes();
  const terminal = await visit((await startServer(() => <Mounted />)).port);
  await terminal.shows('ada 0');
  terminal.drop();
  await expect.poll(() => cleanup).toHaveBeenCalledOnce();
  expect(liveYogaNodes()).toBe(before);
});

test('a visitor who stops reading gets the newest frame on resuming, not those between', async () => {
  let show = _frame => {};
  function Film() {
    const [frame, setFrame] = useState(0);
    show = setFrame;
    return <Text>{`frame ${frame} `.repeat(200)}</Text>;
  }
  const {port} = await startServer(() => <Film />, {fullscreen: true, maxFps: Infinity});
  const client = await connect(port);
  const open = client._protocol.session.bind(client._protocol);
  client._protocol.session = id => open(id, 100, 32_768);
  const terminal = await openTerminal(client);
  await terminal.shows('frame 0');
  for (let frame = 1; frame <= 300; frame++) {
    show(frame);
    await new Promise(setImmediate);
  }
  client._protocol.channelWindowAdjust(0, 2_000_000);
  await terminal.shows(/^(frame 300\s+){191}/);
  expect(terminal.output.length).toBeLessThan(6000);
});

test.each([
  ['letters', 'x'],
  ['arrows', '\x1b[A'],
  ['letters between returns', `${'x'.repeat(120)}\r`],
  ['wide characters', '日'],
])('a flood of %s gives way to the event loop after a few events', async (_name, keys) => {
  let [events, inThisTurn, mostInOneTurn] = [0, 0, 0];
  function Costly() {
    useInput(() => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      if (inThisTurn++ === 0) {
        setImmediate(() => {
          inThisTurn = 0;
        });
      }
      mostInOneTurn = Math.max(mostInOneTurn, inThisTurn);
      events++;
    });
    return <Text>ready</Text>;
  }
  const terminal = await visit((await startServer(() => <Costly />)).port);
  await terminal.shows('ready');
  terminal.type(keys.repeat(300_000 / keys.length));
  await expect.poll(() => events).toBeGreaterThan(200);
  terminal.drop();
  expect(mostInOneTurn).toBeLessThan(100);
});

describe('close', () => {
  test('restores every terminal, says why and frees the port', async () => {
    const server = await startServer(counter, {fullscreen: true});
    const terminal = await visit(server.port);
    await terminal.shows('ada 0');
    await server.close();
    await terminal.shows('The server is shutting down.');
    expectRestored(terminal);
    await expect(connect(server.port)).rejects.toThrow('ECONNREFUSED');
  });

  test('with a grace period lets sessions finish, and starts no more', async () => {
    const server = await startServer(counter);
    const terminal = await visit(server.port);
    await terminal.shows('ada 0');
    const closing = server.close({gracePeriod: Infinity});
    await expect(connect(server.port)).rejects.toThrow('ECONNREFUSED');
    await expect(exec(terminal.client, '/')).rejects.toThrow('shutting down');
    terminal.type('x');
    await terminal.shows('ada 1');
    terminal.type('q');
    expect(await terminal.status).toBe(0);
    await closing;
  });

  test('leaves no listener on the process', async () => {
    const listeners = () =>
      ['uncaughtException', 'unhandledRejection', 'exit', 'SIGTERM'].map(name =>
        process.listenerCount(name),
      );
    const before = listeners();
    await (await startServer(counter, {handleSignals: true})).close();
    expect(listeners()).toEqual(before);
  });
});

describe('without a terminal', () => {
  test('the page is printed once, as plain text, whatever timers it holds', async () => {
    const name = new Promise(resolve => setTimeout(resolve, 200, 'ready'));
    function Status() {
      useEffect(() => {
        const timer = setInterval(() => {}, 10);
        return () => clearInterval(timer);
      }, []);
      return <Text color="green">{use(name)}</Text>;
    }
    const {port} = await startServer(() => <Status />, {fullscreen: true});
    const client = await new NodeSSH().connect({host, port, username: 'ada'});
    for (let count = 0; count < 6; count++) {
      expect(await client.execCommand('/status')).toMatchObject({
        stdout: 'ready',
        stderr: '',
        code: 0,
      });
    }
    client.dispose();
  });

  test('a throw gives status 1, a short message on stderr, and nothing on stdout', async () => {
    const Broken = () => JSON.parse('secret');
    const {port, logged} = await startServer(() => <Broken />);
    expect(await exec(await connect(port), '/')).toEqual({
      stdout: '',
      stderr: `Something went wrong (session ${logged('session-start')[0].session}).\n`,
      status: 1,
    });
    expect(logged('error')).toMatchObject([{stack: expect.stringContaining('Broken')}]);
  });

  test('a dumb terminal is treated the same', async () => {
    const terminal = await visit((await startServer(counter)).port, {term: 'dumb'});
    expect(await terminal.status).toBe(0);
    expect(terminal.output).toMatch(/^[^\x1b]*ada 0[^\x1b]*$/);
  });
});

describe('starting', () => {
  test('listens on loopback, and logs the fingerprint', async () => {
    const {port, fingerprint, logged} = await startServer(counter);
    expect(logged('listening')).toMatchObject([{host, port, fingerprint}]);
  });

  test('a port in use is an error that says so', async () => {
    const {port} = await startServer(counter);
    await expect(startServer(counter, {port})).rejects.toThrow(`port ${port}: the port is in use`);
  });

  test.each([
    [{limits: {session: 5}}, 'There is no SSH option "limits.session". The choices are: sessions,'],
    [{authorizedKeys: 'keys'}, 'There is no SSH option "authorizedKeys"'],
    [{auth: {}}, '"auth" must be'],
    [{auth: {authorizedKeys: undefined}}, '"auth" must be'],
    [{auth: null}, '"auth" must be'],
    [{auth: {password: 'hunter2'}}, '"auth.password" must be a function, not a string.'],
    [{limits: {sessions: 0}}, '"limits.sessions" must be a number from 1 up'],
    [{port: '22'}, `"port" must be a port from 0 to 65535, not '22'.`],
    [{proxies: ['lb.example']}, '"proxies" must be an IP address'],
    [{hostKey: 'BEGIN\nsecret\nEND'}, 'The host key that was given as text cannot be used'],
    [{hostKey: Buffer.from('secret')}, 'not a value of type object.'],
    [{banner: 'é'.repeat(2049)}, '"banner" must be text of at most 4096 bytes, not 4098 bytes.'],
    [{redis: 'http://:secret@127.0.0.1'}, 'not what was given.'],
    [{metrics: {}}, '"metrics.port" must be a port'],
  ])('%o is refused', async (options, message) => {
    await expect(startServer(counter, options)).rejects.toThrow(message);
  });

  test('an element in place of a function is refused', async () => {
    await expect(serve(<Counter />)).rejects.toThrow('serve(() => <App />)');
  });
});

test.skipIf(lacks('ssh'))('two OpenSSH clients use one server independently', async () => {
  const {port} = await startServer(counter);
  const [first, second] = [openssh(port, {flags: ['-tt']}), openssh(port, {flags: ['-tt']})];
  for (const {result} of [first, second]) await expect.poll(() => result.stdout).toContain('ada 0');
  first.child.stdin.write('q');
  expect(await first.done).toMatchObject({status: 0});
  expect(second.child.exitCode).toBeNull();
  second.child.stdin.write('\x03');
  expect(await second.done).toMatchObject({status: 0});
});
