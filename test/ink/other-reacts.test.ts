import {cpSync, readFileSync, symlinkSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {describe, expect, test} from 'vitest';
import {run} from '../support/command.js';
import {project, writeFiles} from '../support/project.js';

const current = resolve('node_modules/react');
const older = version => resolve(`test/ink/node_modules/react-${version}`);
const versionOf = folder => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;

/** An app with Platen and this React. Those that use React are copied, so that they find it. */
function appWith(react, files = {}) {
  const app = project({'package.json': '{"type": "module"}', ...files});
  const installed = name => join(app, 'node_modules', name);
  for (const name of ['dist', 'package.json'])
    cpSync(name, installed(`platen/${name}`), {recursive: true});
  cpSync(react, installed('react'), {recursive: true});
  cpSync('node_modules/react-reconciler', installed('react-reconciler'), {recursive: true});
  symlinkSync(resolve('test/ink/node_modules/object-assign'), installed('object-assign'));
  for (const name of Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies)) {
    if (name !== 'react-reconciler' && !name.startsWith('@'))
      symlinkSync(resolve('node_modules', name), installed(name));
  }
  return app;
}

const evaluate = (app, code, env = {}) =>
  run(app, [process.execPath, '--input-type=module', '--eval', code], env);

const mismatch = version =>
  `Platen needs React 19.3 or a later 19.x, but found React ${version}. Run \`npm install react@19.3\``;

const hello = `import {createElement} from 'react';
import {renderToString, Text} from 'platen';
console.log(renderToString(createElement(Text, null, 'hello')));`;

test.each(['17', '18'])('React %s is refused by each entry point', async version => {
  const app = appWith(older(version), {'pages/index.tsx': 'export default () => "hello";'});
  const message = mismatch(versionOf(older(version)));
  for (const entry of ['', '/ui', '/router', '/testing', '/ssh'])
    expect((await evaluate(app, `import 'platen${entry}';`)).stderr).toContain(`Error: ${message}`);
  const command = await run(app, [process.execPath, 'node_modules/platen/dist/cli.js', 'start']);
  expect(command).toMatchObject({status: 1, stderr: expect.stringContaining(message)});
});

test('React 19.1 runs with a warning, until a widget needs what it lacks', async () => {
  const app = appWith(older('19.1'));
  const message = mismatch(versionOf(older('19.1')));
  expect(await evaluate(app, hello)).toEqual({
    status: 0,
    stdout: 'hello\n',
    stderr: expect.stringContaining(`Warning: ${message}`),
  });
  const widget = `import {Collapsible} from 'platen/ui';
  renderToString(createElement(Collapsible, {title: 'More', defaultOpen: true}, 'text'));`;
  expect((await evaluate(app, hello + widget)).stderr).toContain(`Error: ${message}`);
});

// These are not released, so the current one is given their numbers.
test.each([
  ['20.0.0', {status: 1, stderr: expect.stringContaining(mismatch('20.0.0'))}],
  ['19.10.0', {status: 0, stdout: 'hello\n', stderr: ''}],
  ['0.0.0-experimental-1a2b3c', {status: 0, stdout: 'hello\n', stderr: ''}],
])('React %s', async (version, result) => {
  const app = appWith(current, {
    'node_modules/renumber.cjs': `require('react').version = '${version}';`,
  });
  const env = {NODE_OPTIONS: '--require ./node_modules/renumber.cjs'};
  expect(await evaluate(app, hello, env)).toMatchObject(result);
});

describe.each(['development', 'production'])('an add-on with its own React, in %s', NODE_ENV => {
  const hook = '() => React.useState("hello")[0]';
  const element = '() => React.createElement(Text, null, "hello")';

  test.each([
    ['a hook of the same version', current, hook],
    ['a hook of React 18', older('18'), hook],
    ['an element of React 18', older('18'), element],
  ])('%s names both copies', async (_, react, component) => {
    const app = appWith(current);
    const copy = join(app, 'add-on/node_modules/react');
    cpSync(react, copy, {recursive: true});
    writeFiles(app, {
      'add-on/index.js': `import React from 'react'; import {Text} from 'platen'; export default ${component};`,
    });
    const code = `import {createElement} from 'react';
      import {render} from 'platen';
      import AddOn from './add-on/index.js';
      render(createElement(AddOn));`;
    const {status, stdout, stderr} = await evaluate(app, code, {NODE_ENV});
    expect(status).toBe(1);
    expect((stdout + stderr).replace(/\s+/g, ' ')).toContain(
      `Platen has ${versionOf(current)}, and there is also React ${versionOf(react)} in ${copy}. Pin "react"`,
    );
  });
});
