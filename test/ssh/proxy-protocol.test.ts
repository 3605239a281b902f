import {once} from 'node:events';
import fc from 'fast-check';
import {expect, onTestFinished, test, vi} from 'vitest';
import {parseProxyHeader} from '../../ssh/net/proxy-protocol.js';
import {connect, exec, rawSocket} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const text = line => Buffer.from(`PROXY ${line}\r\n`);
function binary(command, protocol, hex) {
  const body = Buffer.from(hex, 'hex');
  return Buffer.concat([
    Buffer.from('\r\n\r\n\0\r\nQUIT\n'),
    Buffer.of(command, protocol, 0, body.length),
    body,
  ]);
}
const from = address => text(`TCP4 ${address} 192.0.2.200 5000 22`);

const headers = [
  ['version 1, IPv4', from('192.0.2.7'), '192.0.2.7'],
  ['version 1, IPv6', text('TCP6 2001:DB8:0::7 ::1 5000 22'), '2001:db8::7'],
  ['version 1, mapped IPv4', text('TCP6 ::ffff:192.0.2.7 ::1 5000 22'), '192.0.2.7'],
  ['version 1, unknown', text('UNKNOWN'), undefined],
  ['version 2, IPv4', binary(0x21, 0x11, 'c0000207c00002c813880016'), '192.0.2.7'],
  [
    'version 2, with extensions',
    binary(0x21, 0x11, 'c0000207c00002c8138800160400020000'),
    '192.0.2.7',
  ],
  [
    'version 2, IPv6',
    binary(0x21, 0x21, `20010db8${'0'.repeat(23)}7${'0'.repeat(40)}`),
    '2001:db8::7',
  ],
  ['version 2, a health check', binary(0x20, 0, ''), undefined],
];

test.each(headers)('%s is read, however it is cut', (_name, header, address) => {
  for (let cut = 0; cut < header.length; cut++) {
    expect(parseProxyHeader(header.subarray(0, cut))).toBeUndefined();
  }
  const bytes = Buffer.concat([header, Buffer.from('SSH-2.0-x\r\n')]);
  expect(parseProxyHeader(bytes)).toEqual({length: header.length, address});
});

test.each([
  text('TCP4 example.com 192.0.2.1 1 2'),
  text('TCP4 ::1 ::1 1 2'),
  text('TCP4 192.0.2.1'),
  Buffer.from(`PROXY ${'x'.repeat(200)}`),
  binary(0x31, 0x11, 'c0000207c00002c813880016'),
  binary(0x21, 0x11, 'c000'),
])('malformed header %# is refused', header => {
  expect(() => parseProxyHeader(header)).toThrow('malformed');
});

test('a damaged header gives an address, a wait or a clear error', () => {
  const damage = fc.tuple(fc.constantFrom(...headers), fc.nat(), fc.nat(255));
  const property = fc.property(damage, ([[, header], index, byte]) => {
    const bytes = Buffer.from(header).fill(
      byte,
      index % header.length,
      (index % header.length) + 1,
    );
    let result = '';
    try {
      result = parseProxyHeader(bytes)?.address ?? '0';
    } catch (error) {
      result = error.message;
    }
    expect(result).toMatch(/^[\da-f.:]+$|PROXY header/);
  });
  fc.assert(property, {seed: 7, numRuns: 1000});
});

async function through(port, header) {
  const sock = await rawSocket(port);
  sock.write(header);
  return connect(port, {sock});
}

test.each(headers)('%s gives the session its address', async (_name, header, address) => {
  const {port} = await startTransport({proxies: ['127.0.0.0/8']});
  const {stdout} = await exec(await through(port, header), '/');
  expect(stdout).toBe(`hello ada ${address ?? '127.0.0.1'} keyless\n`);
});

test('limits count the real address', async () => {
  const {port} = await startTransport({proxies: ['127.0.0.1'], limits: {connectionsPerMinute: 1}});
  await through(port, from('192.0.2.1'));
  await through(port, from('192.0.2.2'));
  await expect(through(port, from('192.0.2.1'))).rejects.toThrow('Too many connections');
});

test('a header from anyone else is not believed', async () => {
  const {port, events} = await startTransport({proxies: ['192.0.2.200']});
  await expect(through(port, from('192.0.2.7'))).rejects.toThrow();
  expect(JSON.stringify(events)).not.toContain('192.0.2.7');
  await connect(port);
});

test('a proxy that sends no header is closed, with advice in the log', async () => {
  const {port, logged} = await startTransport({proxies: ['127.0.0.1']});
  const socket = await rawSocket(port);
  socket.write('SSH-2.0-x\r\n');
  await once(socket.resume(), 'close');
  expect(logged('refusal')).toMatchObject([
    {reason: 'proxy', message: expect.stringContaining('send-proxy-v2')},
  ]);
});

test.each(headers)('%s from anyone else is logged, with advice', async (_name, header) => {
  const {port, logged} = await startTransport();
  await expect(through(port, header)).rejects.toThrow();
  expect(logged('refusal')).toMatchObject([
    {reason: 'proxy', address: '127.0.0.1', message: expect.stringContaining('--proxy')},
  ]);
});

test('half a header is logged, and a health check that sends nothing is not', async () => {
  const {port, logged, sockets} = await startTransport({proxies: ['127.0.0.1']});
  for (const bytes of ['', 'PROXY TCP4']) await once((await rawSocket(port)).end(bytes), 'close');
  await expect.poll(() => sockets.map(socket => socket.closed)).toEqual([true, true]);
  await expect
    .poll(() => logged('refusal'))
    .toMatchObject([{message: expect.stringContaining('in the middle')}]);
});

test.each([
  ['unexpected', [], from('192.0.2.7')],
  ['malformed', ['127.0.0.1'], text('TCP4 nonsense')],
])('a run of %s headers is logged once a minute', async (_name, proxies, header) => {
  vi.useFakeTimers({toFake: ['performance']});
  onTestFinished(() => void vi.useRealTimers());
  const {port, logged} = await startTransport({proxies});
  for (let count = 0; count < 5; count++) await expect(through(port, header)).rejects.toThrow();
  expect(logged('refusal')).toHaveLength(1);
  vi.advanceTimersByTime(60_000);
  await expect(through(port, header)).rejects.toThrow();
  expect(logged('refusal').map(({skipped}) => skipped)).toEqual([undefined, 4]);
});
