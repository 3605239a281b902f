import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {optionsFromFlags} from '../../src/cli/commands/serve-flags.js';
import {fingerprintOf} from '../../ssh/keys/public-key.js';
import {cli, platen, userEnvironment} from '../support/command.js';
import {lacks} from '../support/programs.js';
import {project} from '../support/project.js';
import {connect, exec, openssh, userKey, visit} from '../support/ssh.js';
import {runServer} from './processes.js';

const page = body =>
  `import {Text} from 'platen';\nimport {getSession} from 'platen/ssh';\n${body}`;

const files = {
  'pages/index.tsx': page(`
    const level = process.env.FORCE_COLOR;
    export default () => <Text>home, colour level {level}</Text>;`),
  'pages/users/[id].tsx': page(`
    export default async function User({params}) {
      await new Promise(resolve => setTimeout(resolve, 50));
      return <Text>user {params.id} for {getSession().user}</Text>;
    }`),
  'pages/module.tsx': page(`
    const owner = new Promise(resolve => setTimeout(resolve))
      .then(() => getSession().user)
      .catch(() => 'nobody');
    export default async () => <Text>{await owner}</Text>;`),
  'pages/broken.tsx': `export default () => { throw new Error('secret'); };`,
  'pages/admin/index.tsx': `export default () => 'admin';`,
  'pages/admin/access.ts': page(`
    export default async (_path, {session}) => {
      await new Promise(resolve => setTimeout(resolve, 20));
      if (session !== getSession() || !session.fingerprint) return '/';
    };`),
  'pages/me.tsx': `
    import {useApi} from 'platen/router';
    export default () => JSON.stringify(useApi('/api/me').data ?? null);`,
  'api/me.ts': page(`
    export async function GET() {
      await new Promise(resolve => setTimeout(resolve, 20));
      return [getSession().user, getSession().address];
    }`),
};

async function serveProject(flags = [], more = {}) {
  const cwd = project({...files, ...more});
  const server = runServer([cli, 'serve', '--port', '0', ...flags], {cwd, env: userEnvironment()});
  await server.listening();
  server.print = async (route, login) => exec(await connect(server.port, login), route);
  return Object.assign(server, {cwd});
}

test('it prints how to connect, makes a key, and serves the pages fullscreen', async () => {
  const server = await serveProject();
  await expect.poll(() => server.stdout).toContain(`ssh -p ${server.port} 127.0.0.1\n`);
  expect(server.stdout).toContain(server.fingerprint);
  expect(existsSync(join(server.cwd, '.ssh/platen_host_key'))).toBe(true);

  const [home, user] = [await visit(server.port), await visit(server.port, {command: '/users/7'})];
  await home.shows('home, colour level 3');
  await user.shows('user 7 for ada');
  expect(home.screen.isAlternate).toBe(true);

  const broken = await visit(server.port, {command: '/broken'});
  expect(await broken.status).toBe(1);
  expect(broken.screen.text()).toContain('Something went wrong');
  expect(broken.output).not.toContain('secret');
  await expect.poll(() => server.logged('error')).toMatchObject([{message: 'secret'}]);

  for (const terminal of [home, user]) terminal.type('\x03');
  server.child.kill('SIGTERM');
  expect(await server.exited).toBe(0);
});

test('without a terminal a page is printed once loaded, with its status', async () => {
  const {print} = await serveProject();
  expect(await print('/users/7')).toEqual({stdout: 'user 7 for ada\n', stderr: '', status: 0});
  for (const route of ['/missing', '/broken', 'ls -l; id', '/../../etc/passwd', '/%']) {
    const {status, stdout, stderr} = await print(route);
    expect(status, route).toBe(1);
    expect(stdout + stderr).not.toMatch(/secret|root:|uid=/);
  }
});

test('guards and api/ handlers each see their own visitor', async () => {
  const {print} = await serveProject(['--optional-key']);
  const {privateKey} = userKey();
  const names = ['ada', 'bob', 'cy', 'di'];
  const answers = await Promise.all(names.map(username => print('/me', {username, privateKey})));
  expect(answers.map(({stdout}) => JSON.parse(stdout))).toEqual(
    names.map(name => [name, '127.0.0.1']),
  );

  const [known, keyless] = await Promise.all([
    print('/admin', {privateKey}),
    print('/admin', {tryKeyboard: true}),
  ]);
  expect(known.stdout).toBe('admin\n');
  expect(keyless.stdout).toContain('home');
});

test("a module's own timers do not belong to the visitor who first opened it", async () => {
  expect((await (await serveProject()).print('/module')).stdout).toBe('nobody\n');
});

test("--authorized-keys and --workers combine with the config file's options", async () => {
  const key = userKey();
  const server = await serveProject(['--authorized-keys', 'keys', '--workers', '2'], {
    keys: key.line,
    'platen.config.ts': `export default {ssh: {auth: {password: ({password}) => password === 'x'}}};`,
  });
  expect(await server.print('/users/1', key)).toMatchObject({status: 0});
  expect(await server.print('/users/2', {password: 'x'})).toMatchObject({status: 0});
  await expect(server.print('/', userKey())).rejects.toThrow('authentication methods failed');
  expect(server.logged('login')[0].fingerprint).toBe(fingerprintOf(key.parsed));
  expect(server.stdout.match(/Connect with/g)).toHaveLength(1);
});

test('a missing authorized_keys file or a damaged host key stops the start, in one line', async () => {
  const cwd = project({...files, damaged: 'x'});
  for (const [flag, file] of [
    ['--authorized-keys', 'missing'],
    ['--host-key', 'damaged'],
  ]) {
    const {status, stdout, stderr} = await platen(cwd, 'serve', '--port', '0', flag, file);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(new RegExp(`^[^\n]* ${file} cannot be [^\n]*\n$`));
  }
});

describe('flags', () => {
  test('are laid over the config file', () => {
    const config = {
      port: 22,
      limits: {sessions: 5, rows: 50},
      metrics: {port: 9100},
      fullscreen: true,
    };
    const flags = {
      port: '0',
      limit: ['sessions=9', 'idleTimeout=Infinity'],
      'metrics-host': '::1',
      inline: true,
    };
    expect(optionsFromFlags(flags, config)).toMatchObject({
      port: 0,
      limits: {sessions: 9, rows: 50, idleTimeout: Infinity},
      metrics: {port: 9100, host: '::1'},
      fullscreen: false,
    });
  });

  test.each([
    [{port: 'ssh'}, '--port takes a whole number, not "ssh".'],
    [{port: '70000'}, 'a port from 0 to 65535'],
    [{limit: ['sessions']}, '--limit takes name=number'],
    [{limit: ['sesions=1']}, 'There is no SSH option "limits.sesions"'],
    [{'authorized-keys': ''}, '"auth.authorizedKeys" must be a string that is not empty'],
    [{'authorized-keys': 'keys', 'optional-key': true}, 'Choose one.'],
    [{'metrics-host': '::1'}, '--metrics-host needs --metrics-port.'],
  ])('%o is a usage error', (flags, message) => {
    expect(() => optionsFromFlags(flags)).toThrow(
      expect.objectContaining({name: 'UsageError', message: expect.stringContaining(message)}),
    );
  });
});

test.skipIf(lacks('ssh'))('OpenSSH opens a route with -t, and prints it without', async () => {
  const {port} = await serveProject();
  expect(await openssh(port, {command: ['/users/7']}).done).toMatchObject({
    stdout: 'user 7 for ada\n',
    status: 0,
  });
  expect(await openssh(port, {command: ['/missing']}).done).toMatchObject({status: 1});
  const {child, result, done} = openssh(port, {flags: ['-tt'], command: ['/users/8']});
  await expect.poll(() => result.stdout).toContain('user 8 for ada');
  child.stdin.write('\x03');
  expect(await done).toMatchObject({status: 0});
});
