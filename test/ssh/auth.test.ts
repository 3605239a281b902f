import {EventEmitter, once} from 'node:events';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {NodeSSH} from 'node-ssh';
import ssh2 from 'ssh2';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {judge} from '../../ssh/auth/judge.js';
import {createPolicy} from '../../ssh/auth/policy.js';
import {fingerprintOf} from '../../ssh/keys/public-key.js';
import {lacks} from '../support/programs.js';
import {connect, exec, host, keygen, openssh, scratchFolder, userKey} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const denied = 'authentication methods failed';
const greeting = async client => (await exec(await client, '/')).stdout.trim();
const answering = (...answers) => ({
  type: 'keyboard-interactive',
  username: 'ada',
  prompt: (_name, _instructions, _language, _prompts, finish) => finish([answers.shift()]),
});

/** Shows `key` to the server, but signs with `sign`. */
const showing = (key, sign) => ({
  type: 'publickey',
  username: 'ada',
  key: Object.create(key.parsed, {sign: {value: sign}}),
});

test('by default anyone gets in, with no identity', async () => {
  const {port} = await startTransport();
  expect(await greeting(connect(port, userKey()))).toBe('hello ada 127.0.0.1 keyless');
});

test('a name with control characters is refused', async () => {
  const {port} = await startTransport();
  await expect(connect(port, {username: 'ada\x1b[2J'})).rejects.toThrow(denied);
});

describe('a key', () => {
  test('reaches the callback once, after its signature is verified', async () => {
    const key = userKey();
    const publicKey = vi.fn(async () => true);
    const {port} = await startTransport({auth: {publicKey}});
    const fingerprint = fingerprintOf(key.parsed);
    expect(await greeting(connect(port, key))).toContain(fingerprint);
    expect(publicKey.mock.calls).toEqual([
      [{user: 'ada', address: host, fingerprint, publicKey: key.line}],
    ]);
  });

  test('that is signed for by another key never counts, even if the login goes on', async () => {
    const [victim, other] = [userKey(), userKey()];
    const publicKey = vi.fn(() => true);
    const {port, logged} = await startTransport({auth: {publicKey, password: () => true}});
    const forged = showing(victim, data => other.parsed.sign(data));
    const authHandler = [forged, {type: 'password', username: 'ada', password: 'x'}];
    expect(await greeting(connect(port, {authHandler}))).toBe('hello ada 127.0.0.1 keyless');
    expect(publicKey).not.toHaveBeenCalled();
    expect(logged('login-failure')).toMatchObject([{reason: 'wrong signature'}]);
  });

  const judgeKey = async request =>
    judge(
      {method: 'publickey', username: 'ada', ...request},
      host,
      await createPolicy('optional-key', () => {}),
    );

  test('is denied when verifying returns an Error, which is truthy', async () => {
    const {parsed} = userKey();
    const blob = Buffer.from('session');
    const request = {
      key: {algo: parsed.type, data: parsed.getPublicSSH()},
      blob,
      signature: parsed.sign(blob),
    };
    expect(await judgeKey(request)).toMatchObject({outcome: 'admit'});
    expect(parsed.verify(blob, request.signature, 'sha256')).toBeInstanceOf(Error);
    expect(await judgeKey({...request, hashAlgo: 'sha256'})).toMatchObject({outcome: 'deny'});
  });

  test('is denied when it is not of the type that it claims', async () => {
    const key = {algo: 'ssh-rsa', data: userKey().parsed.getPublicSSH()};
    expect(await judgeKey({key})).toMatchObject({outcome: 'deny'});
  });

  test('of RSA is denied with SHA-1, and admitted with SHA-2', async () => {
    const rsa = ssh2.utils.parseKey(ssh2.utils.generateKeyPairSync('rsa', {bits: 2048}).private);
    const blob = Buffer.from('session');
    const signed = hashAlgo => ({
      key: {algo: 'ssh-rsa', data: rsa.getPublicSSH()},
      blob,
      hashAlgo,
      signature: rsa.sign(blob, hashAlgo),
    });
    expect(await judgeKey(signed(undefined))).toMatchObject({outcome: 'deny'});
    expect(await judgeKey(signed('sha512'))).toMatchObject({outcome: 'admit'});
  });
});

describe('callbacks', () => {
  test('a password admits when right, and is never logged', async () => {
    const auth = {password: async ({password}) => password === 'open sesame'};
    const {port, events} = await startTransport({auth});
    await expect(connect(port, {password: 'open barley'})).rejects.toThrow(denied);
    await connect(port, {password: 'open sesame'});
    expect(JSON.stringify(events)).not.toMatch(/sesame|barley/);
  });

  test('a request to change the password never reaches the callback', async () => {
    const password = vi.fn(() => true);
    const request = {
      method: 'password',
      username: 'ada',
      password: {oldPassword: 'a', newPassword: 'b'},
    };
    expect(await judge(request, host, await createPolicy({password}))).toEqual({outcome: 'deny'});
    expect(password).not.toHaveBeenCalled();
  });

  test('keyboard-interactive asks its questions in turn', async () => {
    const keyboardInteractive = async ({prompt}) =>
      (await prompt('Team: ', {echo: true})) === 'red' && (await prompt('Code: ')) === '42';
    const {port} = await startTransport({auth: {keyboardInteractive}});
    await connect(port, {authHandler: [answering('red', '42')]});
    await expect(connect(port, {authHandler: [answering('red', '41')]})).rejects.toThrow(denied);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('The database is down.'))],
    ['returns something merely truthy', () => 'yes'],
  ])('one that %s denies', async (_name, password) => {
    const {port} = await startTransport({auth: {password}});
    await expect(connect(port, {password: 'x'})).rejects.toThrow(denied);
  });

  test('one that hangs denies after ten seconds, or when the time to log in is up', async () => {
    const asked = new EventEmitter();
    const auth = {password: () => new Promise(() => asked.emit('password'))};
    const {port} = await startTransport({auth, limits: {loginTimeout: 300}});
    // On a real clock, a busy machine could use the time up before the password is sent.
    vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
    onTestFinished(() => void vi.useRealTimers());
    const login = connect(port, {password: 'x'});
    await once(asked, 'password');
    vi.advanceTimersByTime(300);
    await expect(login).rejects.toThrow('The login took too long.');

    const request = {method: 'password', username: 'ada', password: 'x'};
    const verdict = judge(request, host, await createPolicy(auth));
    vi.advanceTimersByTime(10_000);
    await expect(verdict).rejects.toThrow('no answer in time');
  });
});

describe.skipIf(lacks('ssh', 'ssh-keygen'))('with keys from ssh-keygen', () => {
  test.each([['ed25519'], ['ecdsa'], ['ecdsa', '-b', '521'], ['rsa']])(
    'a key of type %s logs in through OpenSSH, ssh2 and node-ssh',
    async (...args) => {
      const {path, line, privateKey, fingerprint} = keygen('-t', ...args);
      const authorizedKeys = join(scratchFolder(), 'authorized_keys');
      writeFileSync(authorizedKeys, line);
      const {port} = await startTransport({auth: {authorizedKeys}});
      const expected = `hello ada 127.0.0.1 ${fingerprint}`;

      expect((await openssh(port, {key: path, command: ['/']}).done).stdout.trim()).toBe(expected);
      expect(await greeting(connect(port, {privateKey}))).toBe(expected);
      const client = await new NodeSSH().connect({host, port, username: 'ada', privateKey});
      expect(await client.execCommand('/')).toMatchObject({stdout: expected, code: 0});
      client.dispose();

      const stranger = await openssh(port, {key: keygen('-t', 'ed25519').path, command: ['/']})
        .done;
      expect(stranger).toMatchObject({
        status: 255,
        stderr: expect.stringContaining('Permission denied'),
      });
    },
  );

  test('optional-key identifies a visitor with a key, and asks nothing of one without', async () => {
    const {port} = await startTransport({auth: 'optional-key'});
    const {path, fingerprint} = keygen('-t', 'ed25519');
    expect((await openssh(port, {key: path, command: ['/']}).done).stdout).toContain(fingerprint);
    expect((await openssh(port, {command: ['/']}).done).stdout).toContain('keyless');
    const weak = keygen('-t', 'rsa', '-b', '1024').path;
    expect((await openssh(port, {key: weak, command: ['/']}).done).stdout).toContain('keyless');
  });
});
