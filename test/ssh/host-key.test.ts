import {execFileSync} from 'node:child_process';
import {generateKeyPairSync} from 'node:crypto';
import {chmodSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ssh2 from 'ssh2';
import {describe, expect, test, vi} from 'vitest';
import {generateHostKey, loadHostKey} from '../../ssh/keys/host-key.js';
import {isKeyText} from '../../ssh/keys/key-text.js';
import {lacks} from '../support/programs.js';
import {connect, keygen, openssh, scratchFolder} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

// Written by version 0.1.0 and used nowhere else. It is kept in pieces, which scanners for leaked
// keys do not mistake for one.
const saved = JSON.parse(readFileSync(new URL('fixtures/host-key-0.1.0.json', import.meta.url)));
const armour = edge => `-----${edge} OPENSSH PRIVATE KEY-----`;
const savedText = [armour('BEGIN'), ...saved.lines, armour('END'), ''].join('\n');

const load = (path, report = () => {}) => loadHostKey(path, report);

function fileWith(content) {
  const path = join(scratchFolder(), 'host_key');
  writeFileSync(path, content, {mode: 0o600});
  return path;
}

test('a missing key is created with mode 600, out of git, and reused', async () => {
  const folder = join(scratchFolder(), 'new');
  const first = await load(join(folder, 'host_key'));
  expect(statSync(join(folder, 'host_key')).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder).sort()).toEqual(['.gitignore', 'host_key']);
  expect(readFileSync(join(folder, '.gitignore'), 'utf8')).toBe('host_key\n');
  expect((await load(join(folder, 'host_key'))).fingerprint).toBe(first.fingerprint);
});

test('servers that start at once agree on one key', async () => {
  const path = join(scratchFolder(), 'host_key');
  const keys = await Promise.all(Array.from({length: 8}, () => load(path)));
  expect(new Set(keys.map(key => key.fingerprint)).size).toBe(1);
});

test.each([
  ['as it was written', savedText],
  ['with CR LF', savedText.replaceAll('\n', '\r\n')],
  ['with a byte order mark', `\ufeff${savedText}`],
  ['in UTF-16', Buffer.from(`\ufeff${savedText}`, 'utf16le')],
  ['indented, with trailing spaces', savedText.replace(/^.+$/gm, '  $& ')],
])('a key from version 0.1.0 loads %s', async (_name, content) => {
  expect((await load(fileWith(content))).fingerprint).toBe(saved.fingerprint);
});

test.each([
  ['as it was written', savedText],
  ['with no last line break', savedText.trim()],
  ['with CR LF', savedText.replaceAll('\n', '\r\n')],
  ['with its line breaks spelt out', savedText.replaceAll('\n', '\\n')],
  ['with spaces for its line breaks', savedText.replaceAll('\n', ' ')],
  ['in quotes', JSON.stringify(savedText)],
  ['in base64', Buffer.from(savedText).toString('base64')],
])('a key is taken as text %s', async (_name, text) => {
  expect((await load(text)).fingerprint).toBe(saved.fingerprint);
});

test.each([
  ['cut short', savedText.slice(0, 200)],
  ['without its first and last lines', saved.lines.join('')],
  ['in base64, cut short', Buffer.from(savedText).toString('base64').slice(0, 12)],
  ['in base64, without its start', Buffer.from(savedText).toString('base64').slice(41, 200)],
  ['with only one of its lines', saved.lines[1]],
])('text that is a key %s is an error that shows none of it', async (_name, text) => {
  const error = await load(text).catch(error => error);
  expect(error.message).toContain('The host key that was given as text cannot be used');
  expect(error.stack).not.toContain(saved.lines[1].slice(0, 20));
});

test('a piece from anywhere in a key is not taken for a path', () => {
  for (const whole of [saved.lines.join(''), Buffer.from(savedText).toString('base64')]) {
    for (let start = 0; start + 40 <= whole.length; start++) {
      expect(isKeyText(whole.slice(start, start + 40)), `from ${start}`).toBe(true);
    }
  }
});

test.each([
  'hostkey',
  '/var/lib/platen/hostkey',
  '/Users/Ada/Projects/MyApp/Keys/HostKey',
  'C:\\ProgramData\\Platen\\HostKey',
  'keys/3f9a0c7be2d14856a9f03c7be2d14856',
  'SSH_HOST_ED25519_KEY',
  './Qm9ndXNLZXlOYW1lMTIzNDU2',
])('%s is a path', path => {
  expect(isKeyText(path)).toBe(false);
});

test('a file that exists is read, whatever its name looks like', async () => {
  const path = join(scratchFolder(), 'PRIVATE KEY-----');
  writeFileSync(path, savedText, {mode: 0o600});
  expect((await load(path)).fingerprint).toBe(saved.fingerprint);
});

const pkcs8 = (type, options, more) =>
  generateKeyPairSync(type, options).privateKey.export({type: 'pkcs8', format: 'pem', ...more});

test.each([
  ['ed25519', {}],
  ['ec', {namedCurve: 'P-256'}],
  ['ec', {namedCurve: 'P-384'}],
  ['ec', {namedCurve: 'P-521'}],
  ['rsa', {modulusLength: 2048}],
])('a PKCS8 key of %s %o serves', async (type, options) => {
  const {text} = await load(fileWith(pkcs8(type, options)));
  await connect((await startTransport({hostKey: text})).port);
});

test.each([
  ['passphrase', 'ed25519', {}, {cipher: 'aes-128-cbc', passphrase: 'secret'}],
  ['ed448 are not supported', 'ed448'],
  ['secp256k1 are not supported', 'ec', {namedCurve: 'secp256k1'}],
  ['1024 bits', 'rsa', {modulusLength: 1024}],
])('an unfit PKCS8 key is refused for what it is: %s', async (reason, ...kind) => {
  await expect(load(fileWith(pkcs8(...kind)))).rejects.toThrow(reason);
});

test.each([
  ['secp256k1 are not supported', 'ec', {namedCurve: 'secp256k1'}, {type: 'sec1'}],
  ['has a passphrase', 'ed25519', {}, {cipher: 'aes-128-cbc', passphrase: 'secret'}],
  ['1024 bits', 'rsa', {modulusLength: 1024}, {type: 'pkcs1'}],
])('a whole key is not called damaged or partial: %s', async (reason, ...kind) => {
  const text = pkcs8(...kind);
  for (const source of [text, fileWith(text)]) {
    const {message} = await load(source).catch(error => error);
    expect(message).toContain(reason);
    expect(message).not.toMatch(/damaged|Give all|backup/);
  }
});

function withChangedSecret() {
  const bytes = Buffer.from(saved.lines.join(''), 'base64');
  bytes[170] ^= 1;
  return [armour('BEGIN'), bytes.toString('base64'), armour('END')].join('\n');
}

test.each([
  ['empty', ''],
  ['not a key', 'hello'],
  ['cut short', savedText.slice(0, 200)],
  ['changed in one bit of its secret', withChangedSecret()],
])('a key that is %s is an error, and is left as it is', async (_name, content) => {
  const path = fileWith(content);
  await expect(load(path)).rejects.toThrow(`The host key ${path} cannot be used: it is damaged`);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

test('a folder in the place of the key is an error', async () => {
  await expect(load(scratchFolder())).rejects.toThrow(/cannot be read or created.*EISDIR/);
});

test('a key that others can read gets a warning', async () => {
  const path = fileWith(savedText);
  chmodSync(path, 0o644);
  const report = vi.fn();
  await load(path, report);
  expect(report).toHaveBeenCalledWith('warning', {message: expect.stringContaining('chmod 600')});
});

test('a malformed key from ssh2 is never saved', () => {
  const generate = vi.spyOn(ssh2.utils, 'generateKeyPairSync');
  generate.mockReturnValueOnce({private: savedText.slice(0, 200)});
  generate.mockReturnValueOnce({private: savedText});
  expect(generateHostKey()).toBe(savedText);
  generate.mockRestore();
});

describe.skipIf(lacks('ssh', 'ssh-keygen'))('with OpenSSH', () => {
  test('ssh-keygen reads our key, and gives the same fingerprint', async () => {
    const path = join(scratchFolder(), 'host_key');
    const {fingerprint} = await load(path);
    expect(execFileSync('ssh-keygen', ['-y', '-f', path], {encoding: 'utf8'})).toMatch(
      /^ssh-ed25519 /,
    );
    expect(execFileSync('ssh-keygen', ['-l', '-f', path], {encoding: 'utf8'})).toContain(
      fingerprint,
    );
  });

  test.each([
    ['ed25519'],
    ['ecdsa'],
    ['rsa'],
    ['rsa', '-m', 'PEM'],
    ['ecdsa', '-m', 'PEM'],
    ['rsa', '-m', 'PKCS8'],
    ['ecdsa', '-m', 'PKCS8'],
  ])('a key from ssh-keygen -t %s serves', async (...args) => {
    const key = keygen('-t', ...args);
    const loaded = await load(key.path);
    expect(loaded.fingerprint).toBe(key.fingerprint);
    const {port} = await startTransport({hostKey: loaded.text});
    expect(await openssh(port, {command: ['/']}).done).toMatchObject({status: 0});
  });

  test('an RSA host key is not offered with SHA-1', async () => {
    const {port} = await startTransport({hostKey: keygen('-t', 'rsa', '-b', '2048').privateKey});
    const using = name => connect(port, {algorithms: {serverHostKey: [name]}});
    await expect(using('ssh-rsa')).rejects.toThrow(/no matching host key/);
    await using('rsa-sha2-256');
    await using('rsa-sha2-512');
  });

  test('a public, locked or weak key is refused for what it is', async () => {
    await expect(load(`${keygen('-t', 'ed25519').path}.pub`)).rejects.toThrow('a public key');
    await expect(load(keygen('-t', 'ed25519', '-N', 'secret').path)).rejects.toThrow('passphrase');
    await expect(load(keygen('-t', 'rsa', '-b', '1024').path)).rejects.toThrow('1024 bits');
  });
});
