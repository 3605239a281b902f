import {createHash, createPublicKey, diffieHellman, generateKeyPairSync} from 'node:crypto';
import {once} from 'node:events';
import {ml_kem768} from '@noble/post-quantum/ml-kem.js';
import {describe, expect, test} from 'vitest';
import {algorithms} from '../../ssh/algorithms.js';
import {answerHybridShare, hybridExchange} from '../../ssh/hybrid-exchange.js';
import {sendPacket} from '../../ssh/ssh2-internals/connection.js';
import {encode, encodeMessage} from '../../ssh/wire/encode.js';
import {WireReader} from '../../ssh/wire/reader.js';
import {connect, exec, rawSocket, visit} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const [disconnect, ignore, init, newKeys, share, reply] = [1, 2, 20, 21, 30, 31];
const strict = 'kex-strict-c-v00@openssh.com';

const mlKem = ml_kem768.keygen();
const x25519 = generateKeyPairSync('x25519');
const point = x25519.publicKey.export({type: 'spki', format: 'der'}).subarray(-32);
const hybridShare = Buffer.concat([mlKem.publicKey, point]);

function clientInit(methods, {hostKeys = 'ssh-ed25519', hasGuessed = false} = {}) {
  const bothWays = ['aes128-ctr', 'hmac-sha2-256', 'none', ''].flatMap(name => [name, name]);
  const lists = encode(methods.join(), hostKeys, ...bothWays, hasGuessed, 0);
  return Buffer.concat([Buffer.of(init), Buffer.alloc(16), lists]);
}

function packet(payload) {
  const padding = 4 + ((8 - ((payload.length + 9) % 8)) % 8);
  return encode(Buffer.concat([Buffer.of(padding), payload, Buffer.alloc(padding)]));
}

/** Sends the start of an exchange, and gives what the server has answered by the time it closes. */
async function exchange(...payloads) {
  const server = await startTransport();
  const socket = await rawSocket(server.port);
  const chunks = [];
  socket.on('data', chunk => chunks.push(chunk));
  socket.write(Buffer.concat([Buffer.from('SSH-2.0-test\r\n'), ...payloads.map(packet)]));
  await once(socket.end(), 'close');
  const bytes = Buffer.concat(chunks);
  const reader = new WireReader(bytes, bytes.indexOf('\n') + 1);
  const types = [];
  while (!reader.isAtEnd && ![newKeys, disconnect].includes(types.at(-1))) {
    types.push(reader.bytes()[1]);
  }
  return types;
}

const completed = [init, reply, newKeys];
const refused = [init, disconnect];

describe('the post-quantum exchange', () => {
  test('gives a secret that the client can work out, and a new one each time', () => {
    const answer = answerHybridShare(hybridShare);
    const x = answer.share.subarray(1088).toString('base64url');
    const publicKey = createPublicKey({key: {kty: 'OKP', crv: 'X25519', x}, format: 'jwk'});
    const secret = createHash('sha256')
      .update(ml_kem768.decapsulate(answer.share.subarray(0, 1088), mlKem.secretKey))
      .update(diffieHellman({privateKey: x25519.privateKey, publicKey}));
    expect(answer.secret).toEqual(secret.digest());
    expect(answerHybridShare(hybridShare).secret).not.toEqual(answer.secret);
  });

  test.each([
    ['too short', hybridShare.subarray(1)],
    ['too long', Buffer.concat([hybridShare, Buffer.of(0)])],
    ['only for X25519', point],
    ['out of range for ML-KEM', Buffer.concat([Buffer.alloc(1184, 255), point])],
    ['of low order for X25519', Buffer.concat([mlKem.publicKey, Buffer.alloc(32)])],
  ])('refuses a share that is %s', async (_name, bytes) => {
    const types = await exchange(clientInit([hybridExchange]), encodeMessage(share, bytes));
    expect(types).toEqual(refused);
  });

  test('stays strict', async () => {
    const [first, second] = [
      clientInit([hybridExchange, strict]),
      encodeMessage(share, hybridShare),
    ];
    const stray = encodeMessage(ignore, '');
    expect(await exchange(first, second)).toEqual(completed);
    expect(await exchange(stray, first, second)).toEqual(refused);
    expect(await exchange(first, stray, second)).toEqual(refused);
  });

  test('is not forced on a client that prefers another', async () => {
    const methods = ['curve25519-sha256', hybridExchange];
    expect(await exchange(clientInit(methods), encodeMessage(share, point))).toEqual(completed);
  });
});

describe("a client's guessed share", () => {
  test('is used if both sides put the same algorithms first', async () => {
    const guessing = clientInit([hybridExchange], {hasGuessed: true});
    expect(await exchange(guessing, encodeMessage(share, hybridShare))).toEqual(completed);
  });

  test.each([
    ['method', ['curve25519-sha256'], 'ssh-ed25519', point],
    ['host key', [hybridExchange], 'rsa-sha2-256,ssh-ed25519', hybridShare],
  ])('is dropped if they put another %s first', async (_name, methods, hostKeys, bytes) => {
    const guessing = clientInit(methods, {hostKeys, hasGuessed: true});
    const shares = [encodeMessage(share, 'a wrong guess'), encodeMessage(share, bytes)];
    expect(await exchange(guessing, ...shares)).toEqual(completed);
  });
});

test('no login is heard before the keys are exchanged', async () => {
  const login = encodeMessage(50, 'ada', 'ssh-connection', 'none');
  expect(await exchange(login)).toEqual(refused);
  expect(await exchange(clientInit([hybridExchange]), login)).toEqual(refused);
});

test.each([
  ...algorithms.kex.map(kex => ({kex: [kex]})),
  ...algorithms.cipher.map(cipher => ({cipher: [cipher]})),
  ...algorithms.hmac.map(hmac => ({cipher: ['aes128-ctr'], hmac: [hmac]})),
])('a client that has only %j gets in', async only => {
  const {port} = await startTransport();
  expect(await exec(await connect(port, {algorithms: only}), '/')).toMatchObject({status: 0});
});

describe('a later exchange', () => {
  test('is asked for by the server once the keys are worn', async () => {
    const {port} = await startTransport({bytesPerKey: 20_000});
    const terminal = await visit(port);
    const renewed = once(terminal.client, 'handshake');
    terminal.type(' '.repeat(20_000));
    terminal.type('before');
    await renewed;
    terminal.type(' and after');
    await terminal.shows(/before and after/);
  });

  test('may have other packets in the middle', async () => {
    const {port} = await startTransport();
    const terminal = await visit(port);
    terminal.client._protocol.rekey();
    sendPacket(terminal.client, encodeMessage(ignore, ''));
    sendPacket(terminal.client, encodeMessage(94, terminal.channel.outgoing.id, 'typed'));
    await terminal.shows('typed');
  });

  test('that is never finished cannot pile up replies', async () => {
    const {port, logged} = await startTransport();
    const client = await connect(port);
    client._sock.pause();
    client._protocol.rekey();
    for (let count = 0; count < 5000; count++) sendPacket(client, encodeMessage(80, 'ping', true));
    await expect
      .poll(() => logged('disconnect'))
      .toMatchObject([{reason: expect.stringContaining('did not finish its key exchange')}]);
  });
});
