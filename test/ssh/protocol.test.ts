// What the RFCs allow a client to do, though OpenSSH and ssh2's own client never do it.
import {once} from 'node:events';
import ssh2 from 'ssh2';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {sendPacket, sessionIdOf} from '../../ssh/ssh2-internals/connection.js';
import {encode, encodeMessage} from '../../ssh/wire/encode.js';
import {WireReader} from '../../ssh/wire/reader.js';
import {host, userKey} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const names = {
  1: 'disconnect',
  3: 'unimplemented',
  6: 'service',
  51: 'failure',
  52: 'success',
  53: 'banner',
  60: 'go on',
  91: 'opened',
  92: 'not opened',
  94: 'data',
  99: 'done',
  100: 'not done',
};

/** A client that has exchanged keys, and from then on sends only what the test says. */
async function bareClient(options) {
  const server = await startTransport(options);
  const client = new ssh2.Client().on('error', () => {});
  onTestFinished(() => void client._sock.destroy());
  client.connect({host, port: server.port, username: 'ada'});
  const received = [];
  client._protocol._onPayload = payload => void (names[payload[0]] && received.push(payload));
  await once(client, 'handshake');
  await expect.poll(() => received).toHaveLength(1);
  received.length = 0;
  return {
    ...server,
    client,
    received,
    send(...payloads) {
      for (const payload of payloads) sendPacket(client, payload);
    },
    hears: (...expected) =>
      expect.poll(() => received.map(([type]) => names[type])).toEqual(expected),
  };
}

const login = (method, ...fields) => encodeMessage(50, 'ada', 'ssh-connection', method, ...fields);
const password = text => login('password', false, text);
const open = (window = 100_000) => encodeMessage(90, 'session', 0, window, 32_768);
const request = (type, ...fields) => encodeMessage(98, 0, type, true, ...fields);
const pty = request('pty-req', 'xterm', 80, 24, 0, 0, '');
const auth = {password: async attempt => attempt.password === 'right'};

const key = userKey().parsed;
const keyQuery = login('publickey', false, key.type, key.getPublicSSH());
function signedKey(sessionId) {
  const unsigned = login('publickey', true, key.type, key.getPublicSSH());
  const signature = key.sign(Buffer.concat([encode(sessionId), unsigned]));
  return Buffer.concat([unsigned, encode(encode(key.type, signature))]);
}

describe('logging in', () => {
  test('a key offered to an open server logs in once, with no identity', async () => {
    const {client, send, hears, logged} = await bareClient();
    send(keyQuery, signedKey(sessionIdOf(client)), login('none'), open());
    await hears('go on', 'success', 'opened');
    expect(logged('login')).toMatchObject([{fingerprint: undefined}]);
  });

  test('a signature for another connection is refused', async () => {
    const {client, send, hears} = await bareClient({auth: {publicKey: () => true}});
    send(signedKey(Buffer.alloc(32)), signedKey(sessionIdOf(client)));
    await hears('failure', 'success');
  });

  test('the answer about an RSA key repeats the algorithm that was asked about', async () => {
    const rsa = ssh2.utils.parseKey(ssh2.utils.generateKeyPairSync('rsa', {bits: 2048}).private);
    const {send, hears, received} = await bareClient({auth: 'optional-key'});
    send(login('publickey', false, 'rsa-sha2-256', rsa.getPublicSSH()));
    await hears('go on');
    expect(new WireReader(received[0], 1).text()).toBe('rsa-sha2-256');
  });

  test('the service may be asked for again, and any method may be tried', async () => {
    const {send, hears} = await bareClient({auth});
    send(login('gssapi-with-mic', 0), encodeMessage(5, 'ssh-userauth'), password('right'));
    await hears('failure', 'service', 'success');
  });

  test('requests that are sent at once are answered in order', async () => {
    const {send, hears} = await bareClient({auth});
    send(password('wrong'), open(), password('right'), open());
    await hears('failure', 'not opened', 'success', 'opened');
  });

  test('guesses that are sent at once still count', async () => {
    const check = vi.fn(async () => false);
    const {send, hears} = await bareClient({auth: {password: check}, limits: {authAttempts: 2}});
    send(...Array(9).fill(password('guess')));
    await hears('failure', 'disconnect');
    expect(check).toHaveBeenCalledTimes(2);
  });

  test('only the request that succeeds names the user', async () => {
    const {send, hears, logged} = await bareClient({auth});
    const asRoot = encodeMessage(50, 'root', 'ssh-connection', 'none');
    send(asRoot, password('right'), asRoot, open());
    await hears('failure', 'success', 'opened');
    expect(logged('login')).toMatchObject([{user: 'ada'}]);
  });

  test('a dialogue that is abandoned admits nobody, whatever its callback then says', async () => {
    const keyboardInteractive = ({prompt}) =>
      prompt('Code: ').then(
        () => false,
        () => true,
      );
    const {send, hears, logged} = await bareClient({auth: {...auth, keyboardInteractive}});
    send(login('keyboard-interactive', '', ''), password('wrong'), open());
    await hears('go on', 'failure', 'not opened');
    expect(logged('login')).toEqual([]);
  });

  test('a request that is cut short closes the connection', async () => {
    const {send, hears} = await bareClient({auth});
    send(password('right').subarray(0, -1));
    await hears('disconnect');
  });

  test('the banner comes once, before the first answer, with CR LF', async () => {
    const {send, hears, received} = await bareClient({auth, banner: 'Café\nMembers only'});
    send(login('none'), password('right'));
    await hears('banner', 'failure', 'success');
    expect(new WireReader(received[0], 1).text()).toBe('Café\r\nMembers only\r\n');
  });
});

describe('a session', () => {
  test('answers requests after it has started, and after its input has ended', async () => {
    const {send, hears} = await bareClient({app() {}});
    const keepalive = request('keepalive@openssh.com');
    send(login('none'), open(), pty, request('shell'));
    send(keepalive, request('window-change', 90, 30, 0, 0), request('shell'));
    send(encodeMessage(96, 0), keepalive);
    await hears('success', 'opened', 'done', 'done', 'not done', 'done', 'not done', 'not done');
  });

  test('uses the window that was granted before it started', async () => {
    const {send, hears} = await bareClient();
    send(login('none'), open(0), encodeMessage(93, 0, 1000), request('exec', '/'));
    await hears('success', 'opened', 'done', 'data');
  });
});

test('an unknown message is answered with its number', async () => {
  const {client, send, hears, received} = await bareClient();
  const number = client._protocol._cipher.outSeqno;
  send(encodeMessage(200));
  await hears('unimplemented');
  expect(received[0].readUInt32BE(1)).toBe(number);
});
