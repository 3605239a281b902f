import {once} from 'node:events';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {resolveLimits} from '../../ssh/limits.js';
import {addressGroup} from '../../ssh/net/address.js';
import {LocalGate} from '../../ssh/net/gate.js';
import {lacks} from '../support/programs.js';
import {connect, exec, openssh, openTerminal, rawSocket, visit} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

test.each([
  ['sessions', 'This server is full.'],
  ['sessionsPerAddress', 'Too many sessions from your address.'],
])('past %s a visitor is told why, and gets in once another leaves', async (limit, message) => {
  const {port, gate, logged} = await startTransport({limits: {[limit]: 1}});
  const first = await visit(port);
  await first.shows('hello');
  const second = await visit(port);
  expect(await second.status).toBe(1);
  expect(second.output).toContain(message);
  expect(await exec(first.client, '/')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(logged('refusal')).toMatchObject([{reason: limit}, {reason: limit}]);

  first.drop();
  await expect.poll(() => gate.count('session')).toBe(0);
  await (await visit(port)).shows('hello');
});

test('past connectionsPerMinute the refusal comes before any key exchange', async () => {
  const {port} = await startTransport({limits: {connectionsPerMinute: 2}});
  await Promise.all([connect(port), connect(port)]);
  await expect(connect(port)).rejects.toThrow('Too many connections from your address.');
});

test('connections are counted over a sliding minute, for each address', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const gate = new LocalGate(resolveLimits({connectionsPerMinute: 2}));
  const after = (seconds, address = '192.0.2.1') => {
    vi.advanceTimersByTime(seconds * 1000);
    return gate.enter('connection', address);
  };
  expect([await after(0), await after(40), await after(19)]).toEqual([
    undefined,
    undefined,
    'connectionsPerMinute',
  ]);
  expect(await after(0, '192.0.2.2')).toBeUndefined();
  expect([await after(2), await after(0)]).toEqual([undefined, 'connectionsPerMinute']);
});

test('an IPv6 /64 counts as one address', () => {
  expect(addressGroup('2001:db8:1:2:a::1')).toBe(addressGroup('2001:db8:1:2::ffff'));
  expect(addressGroup('2001:db8::1')).toBe(addressGroup('2001:db8::1:2:3:4'));
  expect(addressGroup('2001:db8:1:2::1')).not.toBe(addressGroup('2001:db8:1:3::1'));
});

test('silent sockets are counted, and closed when the time to log in is up', async () => {
  const crowded = await startTransport({limits: {sessionsPerAddress: 1}});
  for (let count = 0; count < 11; count++) await rawSocket(crowded.port);
  await expect(connect(crowded.port)).rejects.toThrow('from your address');

  const {port, gate, logged} = await startTransport({limits: {loginTimeout: 100}});
  (await rawSocket(port, {allowHalfOpen: true})).resume();
  await expect.poll(() => logged('disconnect')).toMatchObject([{reason: 'loginTimeout'}]);
  expect(gate.count('connection')).toBe(0);
});

test('past authAttempts the connection is closed, and no more are judged', async () => {
  const password = vi.fn(() => false);
  const {port} = await startTransport({auth: {password}, limits: {authAttempts: 3}});
  const authHandler = Array(9).fill({type: 'password', username: 'ada', password: 'guess'});
  await expect(connect(port, {authHandler})).rejects.toThrow('Too many authentication failures.');
  expect(password).toHaveBeenCalledTimes(3);

  const asking = Array(20).fill({type: 'none', username: 'ada'});
  await expect(connect(port, {authHandler: asking})).rejects.toThrow('Too many');
});

test('an idle session is restored and told why; so is a connection with none', async () => {
  const {port} = await startTransport({limits: {idleTimeout: 1000}});
  const [terminal, unused] = await Promise.all([visit(port), connect(port)]);
  expect(await terminal.status).toBe(1);
  expect(terminal.output).toContain('[restored]Closed because the session was idle');
  await expect.poll(() => unused.errors).toEqual([expect.stringContaining('idle')]);
});

test('typing keeps a session from being idle', async () => {
  const {port} = await startTransport({limits: {idleTimeout: 1500}});
  const busy = await visit(port);
  const typing = setInterval(() => busy.type('.'), 20);
  onTestFinished(() => clearInterval(typing));
  await (await visit(port)).status;
  busy.type('!');
  await busy.shows('!');
});

test('past sessionDuration even a busy session is restored and told why', async () => {
  const {port, logged} = await startTransport({limits: {sessionDuration: 60_000}});
  const client = await connect(port);
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
  onTestFinished(() => void vi.useRealTimers());
  const terminal = await openTerminal(client);
  vi.advanceTimersByTime(59_999);
  terminal.type('!');
  while (!terminal.output.includes('!')) await once(terminal.channel, 'data');
  vi.advanceTimersByTime(1);
  vi.useRealTimers();
  expect(await terminal.status).toBe(1);
  expect(terminal.output).toContain('[restored]Closed because the session reached its time limit.');
  expect(logged('session-end')).toMatchObject([{reason: 'sessionDuration'}]);
});

test('past channelsPerConnection a channel is refused in words', async () => {
  const {port} = await startTransport({limits: {channelsPerConnection: 2}});
  const client = await connect(port);
  const [first] = await Promise.all([openTerminal(client), openTerminal(client)]);
  await expect(openTerminal(client)).rejects.toThrow('Too many channels on this connection.');
  first.channel.close();
  await first.status;
  await (await openTerminal(client)).shows('hello');
});

test.each([
  [{columns: 0, rows: 0}, [80, 24]],
  [{columns: 2 ** 32 - 1, rows: 2 ** 31}, [500, 200]],
  [{columns: 1, rows: 1}, [1, 1]],
])('a terminal of %o is taken as %o, at the start and on a resize', async (size, expected) => {
  const {port, visits} = await startTransport();
  const sizeOf = index => [visits[index]?.output.columns, visits[index]?.output.rows];
  await visit(port, size);
  await expect.poll(() => sizeOf(0)).toEqual(expected);
  (await visit(port, {columns: 33, rows: 7})).channel.setWindow(size.rows, size.columns, 0, 0);
  await expect.poll(() => sizeOf(1)).toEqual(expected);
});

describe('input', () => {
  test('a paste of a megabyte arrives whole and in order', async () => {
    const received = [];
    const {port} = await startTransport({
      app: ({input}) => input.on('data', keys => received.push(keys)),
    });
    const text = Array.from({length: 75_000}, (_, line) => `línea ${line}\r`).join('');
    (await visit(port)).type(text);
    await expect.poll(() => Buffer.concat(received).length).toBe(Buffer.byteLength(text));
    expect(Buffer.concat(received).toString() === text).toBe(true);
  });

  test('past inputBytesPerSecond the session is restored and told why', async () => {
    const {port} = await startTransport({
      app: ({input}) => input.resume(),
      limits: {inputBytesPerSecond: 1000},
    });
    const terminal = await visit(port);
    terminal.type('x'.repeat(200_000));
    await terminal.shows('[restored]Closed because too much input came too fast.');
    await expect.poll(() => terminal.client.isClosed).toBe(true);
  });

  test("a flood of costly keys does not hold up another visitor's key", async () => {
    const order = [];
    const app = ({input, output, identity}) =>
      input.on('data', keys => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, keys.length / 4);
        order.push(identity.user);
        output.write('.');
      });
    const {port, visits} = await startTransport({app});
    const [flooder, other] = [await visit(port, {username: 'flooder'}), await visit(port)];
    flooder.type('\r'.repeat(30_000));
    await flooder.shows('.');
    other.type('x');
    await expect.poll(() => order).toContain('ada');
    expect(visits[0].input.backlog).toBeGreaterThan(15_000);
  });

  test('a flood of resizes is thinned out, and the last one counts', async () => {
    const widths = [];
    const app = ({output}) => output.on('resize', () => widths.push(output.columns));
    const {port} = await startTransport({app});
    const {channel} = await visit(port);
    for (let step = 0; step < 2000; step++) channel.setWindow(24, 100 + (step % 50), 0, 0);
    channel.setWindow(24, 61, 0, 0);
    await expect.poll(() => widths.at(-1)).toBe(61);
    expect(widths.length).toBeLessThan(200);
  });
});

test('Infinity lifts every limit, and a very long time is not taken for none', async () => {
  const lifted = Object.fromEntries(Object.keys(resolveLimits()).map(name => [name, Infinity]));
  const {port} = await startTransport({limits: {...lifted, idleTimeout: 2 ** 40}});
  const terminal = await visit(port);
  await terminal.shows('hello');
  terminal.type('still here');
  await terminal.shows('still here');
});

test.skipIf(lacks('ssh'))('OpenSSH shows the reason for a refusal', async () => {
  const {port} = await startTransport({limits: {connectionsPerMinute: 2, sessions: 1}});
  await (await visit(port)).shows('hello');
  expect(await openssh(port, {flags: ['-tt']}).done).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('full'),
  });
  expect(await openssh(port).done).toMatchObject({
    status: 255,
    stderr: expect.stringContaining('Try again in a minute.'),
  });
});
