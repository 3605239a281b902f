import {rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {decodeText} from '../../ssh/keys/decode-text.js';
import {parseAuthorizedKeys} from '../../ssh/keys/parse-authorized-keys.js';
import {fingerprintOf} from '../../ssh/keys/public-key.js';
import {
  authorizedKeysFile,
  connect,
  exec,
  openTerminal,
  scratchFolder,
  userKey,
} from '../support/ssh.js';
import {startTransport} from './transport-server.js';

const [ada, bob] = [userKey(), userKey()];
const file = `# the team\n\n${ada.line} Ada Lovelace, "née" Byron\n  ${bob.line.replace(' ', '\t')}\n`;
const read = content => parseAuthorizedKeys(decodeText(Buffer.from(content)));

test.each([
  ['with comments and blank lines', file],
  ['with CR LF', file.replaceAll('\n', '\r\n')],
  ['with CR alone', file.replaceAll('\n', '\r')],
  ['with a byte order mark', `\ufeff${ada.line}\n${bob.line}`],
  ['joined from two files with marks', `\ufeff${ada.line}\r\n\ufeff${bob.line}\r\n`],
  ['in UTF-16', Buffer.from(`\ufeff${file}`, 'utf16le')],
  ['in big-endian UTF-16 with no mark', Buffer.from(file, 'utf16le').swap16()],
  ['in Latin-1', Buffer.from(file, 'latin1')],
  [
    'with options that change nothing',
    `no-port-forwarding,No-X11-Forwarding ${ada.line}\npermitopen="a b,c:1" ${bob.line}`,
  ],
])('a file is read %s', (_name, content) => {
  const {grants, problems} = read(content);
  expect(problems).toEqual([]);
  expect([...grants.keys()]).toEqual([ada, bob].map(key => fingerprintOf(key.parsed)));
});

test.each([
  [`from="10.0.0.0/8" ${ada.line}`, '"from" cannot be honoured'],
  [`command="echo \\"a, b\\"" ${ada.line}`, '"command" cannot be honoured'],
  [`command="x ${bob.line} y" ${ada.line}`, '"command" cannot be honoured'],
  [`restrict,expiry-time="20200101" ${ada.line}`, '"expiry-time" cannot be honoured'],
  [`cert-authority,from="10.0.0.1" ${ada.line}`, '"from" cannot be honoured'],
  [`cert-authority,principals="" ${ada.line}`, 'expected one list'],
  [`cert-authority,principals=ada ${ada.line}`, 'expected one list'],
  [`cert-authority,principals="a",principals="b" ${ada.line}`, 'expected one list'],
  [`principals="ada" ${ada.line}`, 'needs "cert-authority"'],
  [`from="10.0.0.1 ${ada.line}`, 'expected a key'],
  [`no-pty, from="10.0.0.1" ${ada.line}`, 'expected a key'],
  [ada.line.slice(0, 60), 'not a whole ssh-ed25519 key'],
  [ada.line.replace('ssh-ed25519', 'ssh-rsa'), 'not a whole ssh-rsa key'],
  ['sk-ssh-ed25519@openssh.com AAAA', 'FIDO'],
  ['ssh-ed25519-cert-v01@openssh.com AAAA', 'certificates'],
  ['ssh-dss AAAA', 'ssh-dss are not supported'],
  [ada.privateKey.split('\n')[0], 'a private key'],
])('%s admits nobody and is reported by its line', (line, reason) => {
  const {grants, authorities, problems} = read(`# first\r\n\r\n${line}\r\n`);
  expect(authorities).toEqual([]);
  expect(grants.size).toBe(0);
  expect(problems).toEqual([{line: 3, reason: expect.stringContaining(reason)}]);
});

async function serveFile(content) {
  const path = join(scratchFolder(), 'authorized_keys');
  writeFileSync(path, content);
  const server = await startTransport({auth: {authorizedKeys: path}});
  return {...server, path, login: ({privateKey}) => connect(server.port, {privateKey})};
}

test('a change applies to the very next login', async () => {
  const {path, login, logged} = await serveFile(ada.line);
  await login(ada);
  await expect(login(bob)).rejects.toThrow('authentication methods failed');

  writeFileSync(path, `${bob.line}\nfrom="10.0.0.1" ${ada.line}`);
  await login(bob);
  await expect(login(ada)).rejects.toThrow('authentication methods failed');
  expect(logged('warning')).toMatchObject([{file: path, line: 2}]);
});

test('a file that disappears admits nobody until it is back', async () => {
  const {path, login, logged} = await serveFile(ada.line);
  rmSync(path);
  await expect(login(ada)).rejects.toThrow('authentication methods failed');
  expect(logged('error')[0].message).toContain(`${path} cannot be read`);
  writeFileSync(path, ada.line);
  await login(ada);
});

test('a file that disappears leaves the publicKey callback working', async () => {
  const authorizedKeys = authorizedKeysFile(ada.line);
  const publicKey = attempt => attempt.publicKey === bob.line;
  const {port} = await startTransport({auth: {authorizedKeys, publicKey}});
  rmSync(authorizedKeys);
  await connect(port, bob);
  await expect(connect(port, ada)).rejects.toThrow('authentication methods failed');
});

test('an empty file admits nobody, and an unreadable one stops the start', async () => {
  const {port, login, logged} = await serveFile('');
  await expect(login(ada)).rejects.toThrow('authentication methods failed');
  await expect(connect(port)).rejects.toThrow('authentication methods failed');
  expect(logged('warning')[0].message).toContain('holds no usable key');
  for (const authorizedKeys of [scratchFolder(), join(scratchFolder(), 'missing')]) {
    await expect(startTransport({auth: {authorizedKeys}})).rejects.toThrow('cannot be read');
  }
});

test('restrict withholds the terminal, and pty gives it back', async () => {
  const {login} = await serveFile(`restrict ${ada.line}\nrestrict,pty ${bob.line}`);
  const restricted = await login(ada);
  await expect(openTerminal(restricted)).rejects.toThrow('pseudo-terminal');
  expect(await exec(restricted, '/')).toMatchObject({status: 0});
  await (await openTerminal(await login(bob))).shows('hello ada');
});
