import {cpSync, symlinkSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {expect, test} from 'vitest';
import {project} from '../support/project.js';
import {visit} from '../support/ssh.js';
import {runServer} from './processes.js';

const site = `import {createElement, startTransition, useState} from 'react';
import {Text, useInput, useSession} from './platen/dist/index.js';
import {getSession, serve} from './platen/dist/ssh.js';

function Row() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6);
  return useSession().user[0];
}

function Page() {
  const [rows, setRows] = useState([]);
  useInput(key => {
    if (key === 'g') getSession();
    startTransition(() => setRows([1, 2, 3, 4, 5, 6]));
  });
  return createElement(Text, null, '[', rows.map(key => createElement(Row, {key})), ']');
}

await serve(() => createElement(Page), {port: 0});`;

test('with two copies of scheduler, visitors still keep their contexts, and the log says what to do', async () => {
  const cwd = project({'site.mjs': site, 'platen/package.json': '{"type": "module"}'});
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  for (const folder of ['dist', 'node_modules/scheduler']) {
    cpSync(folder, join(cwd, 'platen', folder), {recursive: true});
  }
  const server = await runServer(['site.mjs'], {cwd}).listening();
  const [ada, bob] = [await visit(server.port), await visit(server.port, {username: 'bob'})];
  await Promise.all([ada.shows('[]'), bob.shows('[]')]);
  for (const visitor of [ada, bob]) visitor.type('x');
  await Promise.all([ada.shows('[aaaaaa]'), bob.shows('[bbbbbb]')]);
  expect(server.logged('warning')[0].message).toContain('npm dedupe');

  ada.type('g');
  await expect.poll(() => server.stderr).toContain('getSession() cannot tell sessions apart');
});
