// A client is made slow by holding back its answers to keepalives, so no test depends on a speed.
import {Text} from 'platen';
import {createElement, useState} from 'react';
import {expect, onTestFinished, test, vi} from 'vitest';
import {sendPacket} from '../../ssh/ssh2-internals/connection.js';
import {startServer} from '../server/start-server.js';
import {lacks} from '../support/programs.js';
import {connect, exec, openssh, openTerminal} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const REQUEST_FAILURE = 82;
const FRAME = 2000;
/** The window of a link that nothing is known about, and the frame that fills it. */
const MOST_UNREAD = 24_576 + FRAME;

/** Draws numbered frames as fast as they are taken, until Ctrl+C. A script gets one long text. */
function film(text = '') {
  return ({output, input, setup}, end) => {
    if (!setup.hasTerminal) return output.write(text, () => end(0));
    let frames = 0;
    const draw = () => {
      if (output.writableEnded) return;
      output.write(`\r<${++frames}>`.padEnd(FRAME, '\r'), () => setImmediate(draw));
    };
    input.on('data', keys => (keys.includes(3) ? end(0) : undefined));
    draw();
  };
}

/** A client that answers the first `count` keepalives, and owes the rest until it is told to pay. */
async function slowClient(port, count = 1) {
  const client = await connect(port);
  const protocol = client._protocol;
  const answer = protocol.requestFailure.bind(protocol);
  const link = {client, asked: 0, answered: 0};
  link.allow = more => {
    count += more;
    for (; link.answered < Math.min(count, link.asked); link.answered++) answer();
  };
  protocol.requestFailure = () => {
    link.asked++;
    link.allow(0);
  };
  return link;
}

async function open(client) {
  const terminal = await openTerminal(client);
  terminal.screen.write = () => {};
  return terminal;
}

/** Waits until the server has written nothing for many turns of the event loop. */
async function untilHeld(socket) {
  const isHeld = async () => {
    const before = socket.bytesWritten;
    for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
    return socket.bytesWritten === before;
  };
  await expect.poll(isHeld).toBe(true);
}

const framesIn = ({output}) => Array.from(output.matchAll(/<(\d+)>/g), match => Number(match[1]));
const upTo = count => Array.from({length: count}, (_, index) => index + 1);

test('a client is sent only a few frames more than it has read, and all of them in order', async () => {
  const {port, sockets} = await startTransport({app: film()});
  const link = await slowClient(port);
  const terminal = await open(link.client);
  await untilHeld(sockets[0]);
  expect(terminal.output.length).toBeGreaterThan(0);
  expect(terminal.output.length).toBeLessThanOrEqual(MOST_UNREAD);

  link.allow(Infinity);
  await expect.poll(() => framesIn(terminal).length).toBeGreaterThan(200);
  const frames = framesIn(terminal);
  expect(frames).toEqual(upTo(frames.length));
});

test('a page skips the frames that its visitor had no time for, and shows the newest', async () => {
  let show = _frame => {};
  function Page() {
    const [frame, setFrame] = useState(0);
    show = setFrame;
    return createElement(Text, null, `${frame} ${'ab'[frame % 2].repeat(1500)}`);
  }
  const {port} = await startServer(() => createElement(Page), {fullscreen: true, maxFps: Infinity});
  const link = await slowClient(port);
  const terminal = await openTerminal(link.client);
  await terminal.shows(/^0\s/);
  for (let frame = 1; frame <= 301; frame++) {
    show(frame);
    await new Promise(setImmediate);
  }
  link.allow(Infinity);
  await terminal.shows(/^301\s(\s?b){1500}\s*$/);
  expect(terminal.output.length).toBeLessThanOrEqual(MOST_UNREAD + FRAME);
});

test('frames go on after answers so late that the link is emptied and measured again', async () => {
  const {port, sockets} = await startTransport({app: film()});
  const link = await slowClient(port);
  const terminal = await open(link.client);
  await untilHeld(sockets[0]);
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 6000);
  onTestFinished(() => clock.mockRestore());
  link.allow(Infinity);
  await expect.poll(() => framesIn(terminal).length).toBeGreaterThan(100);
});

test('Ctrl+C restores the terminal without waiting for an answer', async () => {
  const {port, sockets} = await startTransport({app: film()});
  const terminal = await open((await slowClient(port)).client);
  await untilHeld(sockets[0]);
  terminal.type('\x03');
  expect(await terminal.status).toBe(0);
  expect(terminal.output).toMatch(/\[restored\]$/);
  expect(terminal.output.length).toBeLessThanOrEqual(MOST_UNREAD + '[restored]'.length);
});

test('the terminals of one connection share its window, and none is starved', async () => {
  const {port, sockets} = await startTransport({app: film()});
  const link = await slowClient(port);
  const terminals = [await open(link.client), await open(link.client), await open(link.client)];
  await untilHeld(sockets[0]);
  const total = terminals.reduce((sum, {output}) => sum + output.length, 0);
  expect(total).toBeLessThanOrEqual(MOST_UNREAD + 2 * FRAME);
  link.allow(Infinity);
  for (const terminal of terminals) {
    await expect.poll(() => framesIn(terminal).length).toBeGreaterThan(50);
  }
});

const longText = '日本語 text\n'.repeat(300_000);

test('a script is sent all of its text, and no keepalive', async () => {
  const {port} = await startTransport({app: film(longText)});
  const link = await slowClient(port, 0);
  expect((await exec(link.client, '/')).stdout === longText).toBe(true);
  expect(link.asked).toBe(0);
});

test('a script does not wait for a terminal on its connection, which carries on afterwards', async () => {
  const {port} = await startTransport({app: film(longText)});
  const link = await slowClient(port);
  const terminal = await open(link.client);
  expect((await exec(link.client, '/')).stdout === longText).toBe(true);
  expect(terminal.output.length).toBeLessThanOrEqual(MOST_UNREAD);
  link.allow(Infinity);
  await expect.poll(() => framesIn(terminal).length).toBeGreaterThan(100);
});

test('typing is seldom followed by a keepalive', async () => {
  const {port} = await startTransport();
  const link = await slowClient(port, Infinity);
  const terminal = await open(link.client);
  for (let key = 0; key < 100; key++) {
    terminal.type('x');
    await new Promise(resolve => terminal.channel.once('data', resolve));
  }
  expect(link.asked).toBeLessThan(8);
});

test('answers do not count as input', async () => {
  const {port, logged} = await startTransport({app: film(), limits: {inputBytesPerSecond: 200}});
  const link = await slowClient(port, Infinity);
  await open(link.client);
  await expect.poll(() => link.answered).toBeGreaterThan(1000);
  expect(logged('refusal')).toEqual([]);
});

test.each([
  ['never answers', () => () => {}],
  ['answers with a success', (_answer, protocol) => () => protocol.requestSuccess()],
  ['answers twice', answer => () => [answer(), answer()]],
])('a client that %s still gets its frames', async (_name, answering) => {
  const {port} = await startTransport({app: film()});
  const client = await connect(port);
  const protocol = client._protocol;
  protocol.requestFailure = answering(protocol.requestFailure.bind(protocol), protocol);
  const terminal = await open(client);
  await expect.poll(() => framesIn(terminal).length).toBeGreaterThan(100);
});

test('the answers to ssh2’s own keepalives are not taken for ours', async () => {
  const {port, sockets, visits} = await startTransport({app: () => {}, keepaliveInterval: 300});
  const link = await slowClient(port);
  await open(link.client);
  await expect.poll(() => link.asked).toBe(2);
  const done = vi.fn();
  visits[0].output.write('x'.repeat(1000));
  visits[0].output.write('x'.repeat(MOST_UNREAD), done);
  link.allow(1);
  await untilHeld(sockets[0]);
  expect(done).not.toHaveBeenCalled();
  link.allow(Infinity);
  await expect.poll(() => done).toHaveBeenCalled();
});

test('an answer in the middle of a key exchange is taken, each time', async () => {
  const {port, sockets} = await startTransport({app: film()});
  const link = await slowClient(port);
  const terminal = await open(link.client);
  const protocol = link.client._protocol;
  for (let exchange = 0; exchange < 3; exchange++) {
    await untilHeld(sockets[0]);
    const before = terminal.output.length;
    protocol.rekey();
    // ssh2's client would hold its answers back until it has new keys. paramiko does not.
    for (; link.answered < link.asked; link.answered++) {
      sendPacket(link.client, Buffer.of(REQUEST_FAILURE));
    }
    await expect.poll(() => terminal.output.length).toBeGreaterThan(before);
  }
  expect(link.client.errors).toEqual([]);
});

test.skipIf(lacks('ssh'))('OpenSSH gets every frame while it changes keys often', async () => {
  const {port} = await startTransport({app: film(), limits: {inputBytesPerSecond: Infinity}});
  const {child, result, done} = openssh(port, {flags: ['-tt', '-o', 'RekeyLimit=64K']});
  await expect.poll(() => result.stdout.length).toBeGreaterThan(500_000);
  child.stdin.write('\x03');
  const {stdout, status} = await done;
  const frames = framesIn({output: stdout});
  expect([frames, status]).toEqual([upTo(frames.length), 0]);
});
