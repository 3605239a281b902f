import {rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {cli, platen, userEnvironment} from '../support/command.js';
import {project} from '../support/project.js';
import {connect, exec} from '../support/ssh.js';
import {runServer} from './processes.js';

async function serve(files, ...flags) {
  const cwd = project(files);
  const server = runServer([cli, 'serve', '--port', '0', ...flags], {cwd, env: userEnvironment()});
  await server.listening();
  const print = async route => (await exec(await connect(server.port), route)).stdout;
  return Object.assign(server, {cwd, print});
}

const version = name => ({
  'pages/index.tsx': `import {Text} from 'platen';
    import {Menu} from 'platen/router';
    import {word} from '../lib/word';
    export const metadata = {label: '${name}-label'};
    export default async () => {
      const {default: late} = await import('../lib/late');
      return <><Menu /><Text> ${name}-page {word} {late}</Text></>;
    };`,
  'pages/data.tsx': `import {callApi} from 'platen/router';
    export default async () => callApi('/api/data');`,
  'pages/notes.md': `${name}-notes`,
  'api/data.ts': `export const GET = () => '${name}-api';`,
  'lib/word.ts': `export const word = '${name}-import';`,
  'lib/late.ts': `export default '${name}-lazy';`,
});

function deploy(cwd) {
  for (const [name, text] of Object.entries(version('new'))) writeFileSync(join(cwd, name), text);
  rmSync(join(cwd, 'pages/notes.md'));
}

async function expectOld(server) {
  const text = (await Promise.all(['/', '/data', '/notes'].map(server.print))).join();
  const parts = ['label', 'page', 'import', 'lazy', 'api', 'notes'];
  expect(text.match(/(old|new)-\w+/g).sort()).toEqual(parts.map(part => `old-${part}`).sort());
}

test('files that change under a running server have no effect', async () => {
  const server = await serve(version('old'));
  deploy(server.cwd);
  await expectOld(server);
});

test('a worker that replaces another runs the version that the server started with', async () => {
  const server = await serve({
    ...version('old'),
    'platen.config.ts': 'export default {ssh: {workers: 2}};',
  });
  deploy(server.cwd);
  rmSync(join(server.cwd, 'platen.config.ts'));
  for (const {worker} of server.logged('worker-start')) process.kill(worker, 'SIGKILL');
  await expect.poll(() => server.logged('worker-start')).toHaveLength(4);
  await expectOld(server);
});

test.each([
  ['pages/deep/page.tsx', 'export default () => <Text>;', 'pages/deep/page.tsx:'],
  ['pages/a.tsx', `import './gone';`, 'Could not resolve "./gone"'],
  ['pages/a.tsx', `export {wrod as default} from '../lib/word';`, 'imports "wrod"'],
  ['pages/a.tsx', `export {Card as default} from 'platen';`, 'Import it from platen/ui'],
  ['api/access.ts', 'export default (', 'api/access.ts:'],
  ['lib/late.ts', 'export default (', 'lib/late.ts:'],
])('it refuses to start when %s is %s', async (name, text, message) => {
  const cwd = project({...version('old'), [name]: text});
  const {status, stderr} = await platen(cwd, 'serve', '--port', '0');
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toContain('listening');
});

test("a page's code runs only once its guards have passed", async () => {
  const server = await serve({
    'pages/index.tsx': `export default () => 'home';`,
    'pages/staff/access.ts': `export default path => (path === '/staff' ? '/' : undefined);`,
    'pages/staff/index.tsx': `console.log('ran index'); export default () => 'staff';`,
    'pages/staff/open.tsx': `console.log('ran open'); export default () => 'open';`,
  });
  expect([await server.print('/staff'), await server.print('/staff/open')]).toEqual([
    'home\n',
    'open\n',
  ]);
  await expect.poll(() => server.stdout.match(/ran \w+/g)).toEqual(['ran open']);
});
