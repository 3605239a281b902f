import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {describe, expect, onTestFinished, test} from 'vitest';
import {platen, run as runIn} from '../../support/command.js';
import {project as folderOf} from '../../support/project.js';

const project = fileURLToPath(new URL('../../..', import.meta.url));
const heavy = /node_modules\/(highlight\.js|markdown-it|diff)\//;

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
function run(source, pick = packagesIn) {
  const report = `
    const session = new (await import('node:inspector')).Session();
    const urls = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({params}) => urls.push(params.url));
    session.post('Debugger.enable');
    console.log('\\0' + JSON.stringify(urls));`;
  const [output, urls] = node(['--input-type=module', '-e', source + report], project).split('\0');
  return {output, loaded: pick(JSON.parse(urls))};
}

/** Bundles an app, and runs the one file where there is no node_modules. */
async function bundle(contents, pick = packagesIn) {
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
  return {output: node(['app.mjs'], folder), bundled: pick(Object.keys(inputs))};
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
    loaded: ['highlight.js', 'markdown-it'],
  });
});

test('Markdown takes both into a bundle', async () => {
  expect(await bundle(markdown)).toEqual({
    output: expect.stringMatching(highlighted),
    bundled: ['highlight.js', 'markdown-it'],
  });
});

describe('a grammar outside the common set', () => {
  const fences = '```Dockerfile\nFROM node\n```\n\n```ps1\nif ($a) {}\n```';
  const both = app('Markdown', fences);
  const keywordsIn = output => Array.from(output.matchAll(/\x1b\[35m(\w+)/g), ([, word]) => word);
  const grammarsIn = paths =>
    paths
      .flatMap(path => /languages\/(dockerfile|powershell|haskell)\.js/.exec(path)?.[1] ?? [])
      .sort();

  test.each(['', "import 'platen/languages';"])('is loaded alone, when shown: %s', imports => {
    const {output, loaded} = run(imports + both, grammarsIn);
    expect(keywordsIn(output)).toEqual(['FROM', 'if']);
    expect(loaded).toEqual(['dockerfile', 'powershell']);
  });

  const asked = [
    ['', [], []],
    ["import 'platen/languages/powershell';", ['if'], ['powershell']],
    ["import 'platen/languages';", ['FROM', 'if'], ['dockerfile', 'haskell', 'powershell']],
  ];

  test.each(asked)('is in a bundle only if asked for: %s', async (imports, keywords, grammars) => {
    const {output, bundled} = await bundle(imports + both, grammarsIn);
    expect(output).toContain('node');
    expect([keywordsIn(output), bundled]).toEqual([keywords, grammars]);
  });

  test.each(asked)('is in a built app only if asked for: %s', async (imports, keywords) => {
    const root = folderOf({
      'pages/layout.tsx': `${imports} export default ({children}) => children;`,
      'pages/index.md': fences,
    });
    await platen(root, 'build', '--out', 'app.mjs');
    const {stdout} = await runIn(root, ['./app.mjs'], {FORCE_COLOR: '1'});
    expect(stdout).toContain('node');
    expect(keywordsIn(stdout)).toEqual(keywords);
  });
});
