import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {generateHostKey, hostKeyFrom} from '../../ssh/keys/host-key.js';
import {cli, run, userEnvironment} from '../support/command.js';
import {lacks} from '../support/programs.js';
import {project} from '../support/project.js';
import {connect, exec, openssh, userKey} from '../support/ssh.js';
import {runServer} from './processes.js';
import {startServer} from './start-server.js';

const files = {
  'platen.config.ts': `export default {ssh: {auth: {
    publicKey: () => true,
    password: () => ({admit: true, data: {role: 'admin'}}),
  }}};`,
  'pages/index.tsx': `import {useSession} from 'platen';
    export default () => JSON.stringify(useSession().auth);`,
  'pages/admin/index.tsx': `export default () => 'admin';`,
  'pages/admin/access.ts': `export default (_path, {session}) => {
    if (session.auth.data?.role !== 'admin') throw new Error('Admins only.');
  };`,
};

const command = [cli, 'serve', '--port', '0'];
const serveIn = (cwd, flags = [], env = {}) =>
  runServer([...command, ...flags], {cwd, env: userEnvironment(env)}).listening();

const hostKey = generateHostKey();
const {fingerprint} = hostKeyFrom(hostKey, 'test');

test('pages and guards read how a visitor logged in, and what the callback gave', async () => {
  const {port} = await serveIn(project(files));
  const [admin, guest] = [await connect(port, {password: 'x'}), await connect(port, userKey())];
  expect((await exec(admin, '/')).stdout).toBe('{"method":"password","data":{"role":"admin"}}\n');
  expect((await exec(guest, '/')).stdout).toBe('{"method":"publickey"}\n');
  expect(await exec(admin, '/admin')).toMatchObject({status: 0, stdout: 'admin\n'});
  expect(await exec(guest, '/admin')).toMatchObject({status: 1});
});

test.skipIf(lacks('ssh'))('--banner is shown even to a visitor who is then refused', async () => {
  const {port} = await serveIn(project(files), ['--banner', 'Members only.']);
  expect(await openssh(port, {flags: ['-o', 'BatchMode=yes']}).done).toMatchObject({
    status: 255,
    stderr: expect.stringContaining('Members only.'),
  });
});

test('hostKey may be the text of the key', async () => {
  expect((await startServer(() => null, {hostKey})).fingerprint).toBe(fingerprint);
});

test('PLATEN_HOST_KEY serves from every worker, and is neither saved nor logged', async () => {
  const cwd = project(files);
  const server = await serveIn(cwd, ['--workers', '2'], {PLATEN_HOST_KEY: hostKey});
  const hostVerifier = key => key.equals(hostKeyFrom(hostKey, 'test').key.getPublicSSH());
  await Promise.all([1, 2].map(() => connect(server.port, {password: 'x', hostVerifier})));
  expect(existsSync(join(cwd, '.ssh'))).toBe(false);
  expect(server.stdout + server.stderr).not.toContain(hostKey.split('\n')[2]);
});

test('--host-key wins over PLATEN_HOST_KEY', async () => {
  const server = await serveIn(project(files), ['--host-key', 'key'], {PLATEN_HOST_KEY: hostKey});
  expect(server.fingerprint).not.toBe(fingerprint);
});

test.each([
  ['', 'PLATEN_HOST_KEY is empty'],
  ['secret', 'PLATEN_HOST_KEY does not hold a private key'],
])('a PLATEN_HOST_KEY of "%s" stops the start', async (PLATEN_HOST_KEY, message) => {
  const {status, stderr} = await run(project(files), [process.execPath, ...command], {
    PLATEN_HOST_KEY,
  });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('secret');
});
