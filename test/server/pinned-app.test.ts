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

test.each([
  ['pages/a.tsx', 'export const a = 1;', 'pages/a.tsx has no default export'],
  ['pages/a.tsx', '', 'pages/a.tsx has no default export'],
  ['pages/a.tsx', `export * from '../lib/late';`, 'pages/a.tsx has no default export'],
  ['pages/a.tsx', `export default 'hello';`, 'the default export must be a component'],
  ['pages/a.ts', 'export const GET = () => 1;', 'API handlers belong in an api folder'],
  ['pages/layout.tsx', 'export const Layout = () => null;', 'layout.tsx has no default export'],
  ['pages/a/access.ts', 'export const access = () => {};', 'access.ts has no default export'],
  ['pages/a/access.ts', 'export default {allow: true};', 'the default export must be a function'],
  ['api/access.ts', 'export const access = () => {};', 'api/access.ts would guard nothing'],
  ['api/access.ts', '', 'api/access.ts would guard nothing'],
])('serve and build both refuse when %s is %j', async (name, text, message) => {
  const cwd = project({...version('old'), [name]: text});
  for (const command of [['serve', '--port', '0'], ['build']]) {
    const {status, stderr} = await platen(cwd, ...command);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  }
});

test('a guard with no default export is refused even if a page imports it', async () => {
  const cwd = project({
    'pages/access.ts': 'export const access = () => {};',
    'pages/index.tsx': `import {access} from './access'; export default () => access.name;`,
  });
  expect((await platen(cwd, 'serve', '--port', '0')).stderr).toContain('has no default export');
});

const harmless = {
  'pages/index.tsx': `import data from './data'; export default () => data.word;`,
  'pages/data.ts': `export default {word: 'home'};`,
  'pages/_private.ts': 'export const a = 1;',
  'pages/memo.tsx': `import {memo} from 'react'; export default memo(() => null);`,
  'pages/late.tsx': 'let page = null; page = () => null; export {page as default};',
  'pages/common.js': `module.exports = () => 'common';`,
  'api/db.ts': 'export const rows = [];',
  'api/access.ts': `export * from './db';`,
  'api/a/access.ts': 'export const GET = () => 1;',
};

test('helpers that break no page do not stop the start', async () => {
  const server = await serve({
    ...harmless,
    'pages/uses.tsx': `import {word} from './words';
      import {Oops} from './error';
      import type {Word} from './types';
      export default (): Word => word + Oops.name;`,
    'pages/words.ts': `export const word = 'word';`,
    'pages/error.ts': 'export class Oops extends Error {}',
    'pages/types.ts': 'export type Word = string;',
  });
  expect([await server.print('/'), await server.print('/uses')]).toEqual(['home\n', 'wordOops\n']);
});

test('helpers that have a default export, or are no routes, do not stop a build', async () => {
  expect(await platen(project(harmless), 'build')).toMatchObject({status: 0});
});

test('in app/, a file beside a page needs no default export', async () => {
  const files = {'app/page.tsx': `export default () => 'home';`, 'app/a.ts': 'export const a = 1;'};
  expect(await (await serve(files)).print('/')).toBe('home\n');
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
