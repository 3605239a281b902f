import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {expect, onTestFinished, test} from 'vitest';

const project = fileURLToPath(new URL('../../..', import.meta.url));
const heavy = /node_modules\/(highlight\.js|marked|diff)\//;

const app = (widget, text) => `
  import {createElement} from 'react';
  import {render} from 'platen';
  import {${widget}} from 'platen/ui';
  render(createElement(${widget}, {}, ${JSON.stringify(text)})).unmount();`;

const badge = app('Badge', 'hello');
const markdown = app('Markdown', '**a** &copy;\n\n```js\nconst b = 1;\n```');
const highlighted = /\x1b\[1ma\x1b\[22m ©.*\x1b\[35mconst/s;

const node = (args, cwd) =>
  execFileSync(process.execPath, args, {cwd, encoding: 'utf8', env: {FORCE_COLOR: '1'}});

const packagesIn = paths =>
  [...new Set(paths.flatMap(path => heavy.exec(path.replaceAll('\\', '/'))?.[1] ?? []))].sort();

/** Runs an app into a pipe. The inspector sees every script, whether it is imported or required. */
function run(source) {
  const report = `
    const session = new (await import('node:inspector')).Session();
    const urls = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({params}) => urls.push(params.url));
    session.post('Debugger.enable');
    console.log('\\0' + JSON.stringify(urls));`;
  const [output, urls] = node(['--input-type=module', '-e', source + report], project).split('\0');
  return {output, loaded: packagesIn(JSON.parse(urls))};
}

/** Bundles an app, and runs the one file where there is no node_modules. */
async function bundle(contents) {
  const folder = mkdtempSync(join(tmpdir(), 'platen-bundle-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const {metafile} = await build({
    stdin: {contents, resolveDir: project},
    tsconfigRaw: {},
    outfile: join(folder, 'app.mjs'),
    bundle: true,
    metafile: true,
    logLevel: 'error',
    platform: 'node',
    format: 'esm',
    external: ['react-devtools-core'],
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
  });
  const [{inputs}] = Object.values(metafile.outputs);
  return {output: node(['app.mjs'], folder), bundled: packagesIn(Object.keys(inputs))};
}

test('an app with one widget loads neither the highlighter nor the parser', () => {
  expect(run(badge)).toEqual({output: expect.stringContaining('hello'), loaded: []});
});

test('an app with one widget bundles neither', async () => {
  expect(await bundle(badge)).toEqual({output: expect.stringContaining('hello'), bundled: []});
});

test('Markdown loads both in time for the only frame of a pipe', () => {
  expect(run(markdown)).toEqual({
    output: expect.stringMatching(highlighted),
    loaded: ['highlight.js', 'marked'],
  });
});

test('Markdown takes both into a bundle', async () => {
  expect(await bundle(markdown)).toEqual({
    output: expect.stringMatching(highlighted),
    bundled: ['highlight.js', 'marked'],
  });
});
