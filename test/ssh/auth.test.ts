import {EventEmitter, once} from 'node:events';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {NodeSSH} from 'node-ssh';
import ssh2 from 'ssh2';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {judge} from '../../ssh/auth/judge.js';
import {createPolicy} from '../../ssh/auth/policy.js';
import {parseLoginRequest} from '../../ssh/auth/request.js';
import {fingerprintOf} from '../../ssh/keys/public-key.js';
import {encode, encodeMessage} from '../../ssh/wire/encode.js';
import {lacks} from '../support/programs.js';
import {connect, exec, host, keygen, openssh, scratchFolder, userKey} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const applicant = {address: host};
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

  const signed = Buffer.from('session');
  const judgeKey = async key =>
    judge({method: 'publickey', user: 'ada', key}, applicant, await createPolicy('optional-key'));
  const judgeSignature = (key, algorithm, signature) =>
    judgeKey({algorithm, data: key.getPublicSSH(), proof: {signed, signature}});

  test('is denied when its signature is malformed, or of another kind', async () => {
    const {parsed} = userKey();
    const bytes = parsed.sign(signed);
    const outcomeOf = async signature =>
      (await judgeSignature(parsed, 'ssh-ed25519', signature)).outcome;
    expect(await outcomeOf(encode('ssh-ed25519', bytes))).toBe('admit');
    for (const signature of [
      Buffer.alloc(0),
      encode('ssh-ed25519', ''),
      encode('ssh-ed25519', bytes.subarray(1)),
      encode('ssh-ed25519', bytes, 'more'),
      encode('rsa-sha2-256', bytes),
    ]) {
      expect(await outcomeOf(signature)).toBe('deny');
    }
  });

  test('is denied when it is not of the type that it claims', async () => {
    const key = {algorithm: 'ssh-rsa', data: userKey().parsed.getPublicSSH()};
    expect(await judgeKey(key)).toMatchObject({outcome: 'deny'});
  });

  test('of RSA is denied with SHA-1, and admitted with SHA-2', async () => {
    const rsa = ssh2.utils.parseKey(ssh2.utils.generateKeyPairSync('rsa', {bits: 2048}).private);
    const using = (algorithm, hash, label = algorithm) =>
      judgeSignature(rsa, algorithm, encode(label, rsa.sign(signed, hash)));
    expect(await using('ssh-rsa', 'sha1')).toMatchObject({outcome: 'deny'});
    expect(await using('rsa-sha2-512', 'sha1')).toMatchObject({outcome: 'deny'});
    expect(await using('rsa-sha2-512', 'sha1', 'ssh-rsa')).toMatchObject({outcome: 'deny'});
    expect(await using('rsa-sha2-512', 'sha512')).toMatchObject({outcome: 'admit'});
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
    const change = encodeMessage(50, 'ada', 'ssh-connection', 'password', true, 'old', 'new');
    const request = parseLoginRequest(change, Buffer.alloc(32));
    expect(await judge(request, applicant, await createPolicy({password}))).toEqual({
      outcome: 'deny',
    });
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
    ['returns a record', () => ({id: 7, name: 'Ada'})],
    ['returns an empty object', () => ({})],
    ['returns an Error', () => new Error('No such user.')],
    ['returns data alone', () => ({data: {id: 7}})],
    ['returns a record that has a field "admit"', () => ({id: 7, admit: true})],
    ['returns an "admit" that is merely truthy', () => ({admit: 'no', data: 1})],
    ['returns {admit: false}', () => ({admit: false, data: 1})],
  ])('one that %s denies', async (_name, password) => {
    const {port} = await startTransport({auth: {password}});
    await expect(connect(port, {password: 'x'})).rejects.toThrow(denied);
  });

  test.each([
    ['publicKey', 'publickey', userKey()],
    ['password', 'password', {password: 'x'}],
    ['keyboardInteractive', 'keyboard-interactive', {tryKeyboard: true}],
  ])('%s can return data, which is kept and never logged', async (name, method, login) => {
    const data = {token: 'hush'};
    const auth = {[name]: async () => ({admit: true, data})};
    const {port, visits, events} = await startTransport({auth});
    await greeting(connect(port, login));
    expect(visits[0].identity.auth.method).toBe(method);
    expect(visits[0].identity.auth.data).toBe(data);
    expect(JSON.stringify(events)).not.toContain('hush');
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

    const request = {method: 'password', user: 'ada', password: 'x'};
    const verdict = judge(request, applicant, await createPolicy(auth));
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
