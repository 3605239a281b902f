// The ways in which one client could harm a plain ssh2 server. Run these before changing its version.
import {once} from 'node:events';
import {Socket} from 'node:net';
import {expect, test, vi} from 'vitest';
import {connect, exec, openTerminal, rawSocket, visit} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

/** Makes the client ask for another window or packet size than it would. */
function askFor(client, {window, packetSize}) {
  const protocol = client._protocol;
  const open = protocol.session.bind(protocol);
  protocol.session = (id, usualWindow, usualSize) =>
    open(id, window ?? usualWindow, packetSize ?? usualSize);
  return client;
}

/** Writes numbered frames for as long as the stream takes them. */
function animation(counter) {
  return ({output}) => {
    const draw = () => {
      const hasRoom = output.write(`${++counter.frames}`.padEnd(50_000));
      if (counter.isOver) return;
      if (hasRoom) setImmediate(draw);
      else output.once('drain', () => setImmediate(draw));
    };
    draw();
  };
}

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}

test('a cipher mismatch, another protocol or garbage costs only that connection', async () => {
  const {port, gate} = await startTransport();
  await expect(connect(port, {algorithms: {cipher: ['aes128-cbc']}})).rejects.toThrow(
    'no matching',
  );
  for (const bytes of ['GET / HTTP/1.1\r\n\r\n', `SSH-2.0-x\r\n${'\xff'.repeat(999)}`]) {
    const socket = await rawSocket(port, {allowHalfOpen: true});
    socket.write(bytes);
    await once(socket.resume(), 'end');
  }
  await expect.poll(() => gate.count('connection')).toBe(0);
  await (await visit(port)).shows('hello');
});

test.each([0, 1])('a packet size of %i is refused', async packetSize => {
  const {port} = await startTransport();
  const client = askFor(await connect(port), {packetSize});
  await expect(openTerminal(client)).rejects.toThrow('The packet size is too small.');
});

test('a dropped connection stops the app, and later writes go nowhere', async () => {
  const {port, visits, logged, gate} = await startTransport();
  const terminal = await visit(port, {algorithms: {compress: ['zlib@openssh.com', 'none']}});
  await terminal.shows('hello');
  terminal.drop();
  await expect.poll(() => logged('session-end')).toHaveLength(1);
  await new Promise(resolve => visits[0].output.write('too late', resolve));
  await expect.poll(() => [gate.count('session'), gate.count('connection')]).toEqual([0, 0]);
});

test('a client that answers no keepalive has its socket destroyed', async () => {
  const {port, sockets, logged} = await startTransport({keepaliveInterval: 200});
  const terminal = await visit(port);
  await terminal.shows('hello');
  terminal.client._sock.pause();
  await expect.poll(() => sockets[0].destroyed).toBe(true);
  expect(logged('session-end')).toMatchObject([{reason: 'Keepalive timeout'}]);
});

test('a throw in a data handler ends the session in good order, on stdout alone', async () => {
  const {port, logged} = await startTransport({
    app: ({input}) => input.on('data', () => JSON.parse('{')),
  });
  const terminal = await visit(port);
  const onStderr = vi.fn();
  terminal.channel.stderr.on('data', onStderr);
  terminal.type('x');
  expect(await terminal.status).toBe(1);
  expect(terminal.output).toMatch(/^\[restored\]Something went wrong \(session \w+\)\.\r\n$/);
  expect(logged('error')[0].stack).toContain('JSON.parse');
  expect(onStderr).not.toHaveBeenCalled();
});

test('a frame leaves in one piece, with no delay', async () => {
  const {port, visits, sockets} = await startTransport();
  const setNoDelay = vi.spyOn(Socket.prototype, 'setNoDelay');
  await (await visit(port)).shows('hello');
  expect(setNoDelay.mock.contexts).toContain(sockets[0]);
  setNoDelay.mockRestore();

  const [single, gathered] = [vi.spyOn(sockets[0], '_write'), vi.spyOn(sockets[0], '_writev')];
  visits[0].output.write('frame');
  expect(single.mock.calls.length + gathered.mock.calls.length).toBe(1);
});

test.each([
  ['grants no more window', {}, ({channel}) => channel],
  ['grants a huge window but reads nothing', {window: 2 ** 32 - 1}, ({client}) => client._sock],
])('a client that %s holds one frame, and then gets more', async (_name, sizes, streamOf) => {
  const counter = {frames: 0, isOver: false};
  const {port, visits, sockets} = await startTransport({app: animation(counter)});
  const terminal = await openTerminal(askFor(await connect(port), sizes));
  terminal.channel.removeAllListeners('data');
  streamOf(terminal).pause();

  const isStalled = async () => {
    const before = counter.frames;
    await turns(200);
    return counter.frames === before;
  };
  await expect.poll(isStalled).toBe(true);
  expect(visits[0].output.writableLength).toBeLessThanOrEqual(50_000);
  expect(sockets[0].writableLength).toBeLessThan(51_000);

  const stalledAt = counter.frames;
  counter.isOver = true;
  streamOf(terminal).resume();
  await expect.poll(() => counter.frames).toBeGreaterThan(stalledAt);
});

test('output waits while a client dawdles over a new key exchange', async () => {
  const {port, visits} = await startTransport();
  const terminal = await visit(port);
  await terminal.shows('hello');
  const {client} = terminal;
  client._sock.pause();
  client._protocol.rekey();

  const {output} = visits[0];
  await expect.poll(() => output.write('.') && output.writableLength).toBeGreaterThan(0);
  output.write('after the exchange');
  client._sock.resume();
  await terminal.shows('after the exchange');
});

test('an app that ignores back-pressure loses that visitor, not its memory', async () => {
  const app = ({output}) => {
    for (let count = 0; count < 100; count++) output.write('x'.repeat(100_000));
  };
  const {port, logged} = await startTransport({app});
  await openTerminal(askFor(await connect(port), {window: 0}));
  await expect
    .poll(() => logged('session-end'))
    .toMatchObject([{reason: 'the client stopped reading'}]);
});

test('a message on stderr that has to wait does not send old output again', async () => {
  const app = ({output}, end) => {
    output.write('0123456789');
    end(1, 'Sorry.');
  };
  const {port} = await startTransport({app});
  const client = askFor(await connect(port), {window: 4});
  const granting = setInterval(() => client._protocol.channelWindowAdjust(0, 4), 5);
  const result = await exec(client, '/').finally(() => clearInterval(granting));
  expect(result).toEqual({stdout: '0123456789', stderr: 'Sorry.\n', status: 1});
});

test('a channel that is closed unused is answered and forgotten', async () => {
  const {port} = await startTransport({limits: {channelsPerConnection: 1}});
  const client = await connect(port);
  const opened = new Promise(resolve => client._chanMgr.add((_error, channel) => resolve(channel)));
  client._protocol.session(0, 1000, 32_768);
  const channel = (await opened).resume();
  channel.close();
  await once(channel, 'close');
  expect(await exec(client, '/')).toMatchObject({status: 0});
});
