import {execFile} from 'node:child_process';
import {cpSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {promisify, stripVTControlCharacters} from 'node:util';
import {buildSync} from 'esbuild';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {packPlaten} from '../support/pack.js';
import {cellsOf} from './support/cells.js';
import {typeErrors} from './support/typescript.js';

const app = mkdtempSync(join(tmpdir(), 'platen-add-ons-'));
const env = {
  ...process.env,
  FORCE_COLOR: '3',
  FORCE_HYPERLINK: '1',
  TERM: 'xterm-256color',
  NO_COLOR: undefined,
};
const run = (command, ...args) =>
  promisify(execFile)(command, args, {cwd: app, env, timeout: 120_000, killSignal: 'SIGKILL'});
const npm = (...args) =>
  run('npm', ...args, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund');

const commonJsFrames = {
  'ink-table': '┌──────┐\n│ name │\n├──────┤\n│ Ada  │\n└──────┘',
  'ink-markdown': '# Title\n\nSome bold words',
  'ink-progress-bar': '████',
};

async function observe() {
  const {stderr} = await run(process.execPath, 'scenarios.js');
  const commonJs = {};
  for (const name of Object.keys(commonJsFrames)) {
    commonJs[name] = await run(process.execPath, 'common-js.cjs', name).then(
      ({stdout}) => stripVTControlCharacters(stdout),
      error => error.stderr,
    );
  }
  return {
    engine: JSON.parse(readFileSync(join(app, 'node_modules/ink/package.json'), 'utf8')).name,
    frames: JSON.parse(readFileSync(join(app, 'frames.json'), 'utf8')),
    warnings: stderr,
    typeErrors: typeErrors(app),
    commonJs,
  };
}

let before: Awaited<ReturnType<typeof observe>>;
let after: typeof before;

// What a user does: an app that works on Ink, then one line of its package.json changed.
beforeAll(async () => {
  cpSync(new URL('fixtures/add-ons', import.meta.url), app, {recursive: true});
  buildSync({entryPoints: [join(app, 'scenarios.tsx')], outdir: app});
  await npm('ci');
  before = await observe();

  const tarball = await packPlaten(join(app, '.platen'));
  await npm('pkg', 'set', `dependencies.ink=file:${tarball}`);
  await npm('install');
  after = await observe();
});
afterAll(() => rmSync(app, {recursive: true, force: true}));

test('the name `ink` leads to Ink first, then to Platen alone', async () => {
  expect([before.engine, after.engine]).toEqual(['ink', 'platen']);
  const {packages} = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter(path => path.endsWith('/ink'))).toEqual(['node_modules/ink']);
});

const lastFrames = {
  'ink-testing-library': 'two',
  'ink-text-input': 'result: Ad日a',
  'ink-text-input, masked': '** \nresult: pw',
  'ink-select-input': 'result: green',
  'ink-spinner': '⠹',
  'ink-gradient': 'over the\nrainbow',
  'ink-big-text': '██╗  ██╗',
  'ink-link': 'a link',
  'react-router': 'user 7',
  '@inkjs/ui TextInput': 'result: Platen',
  '@inkjs/ui EmailInput': 'result: a@gmail.com',
  '@inkjs/ui PasswordInput': 'result: pw',
  '@inkjs/ui ConfirmInput': 'result: yes',
  '@inkjs/ui Select': 'result: blue',
  '@inkjs/ui MultiSelect': 'result: red,green',
  '@inkjs/ui Spinner': '⠹ Loading',
  '@inkjs/ui ProgressBar': '████████░░░░░░░░░░░░',
  '@inkjs/ui messages and lists': '2. second',
  'ink-playing-cards themes': 'Q',
  'ink-playing-cards simple': '48 left',
  'ink-playing-cards ascii': '48 left',
  'ink-playing-cards minimal': '48 left',
  'ink-playing-cards mini': '48 left',
  'ink-playing-cards micro': '48 left',
};

test.each(Object.entries(lastFrames))('%s shows the frames that it shows on Ink', (name, text) => {
  const cells = ({frames}) => frames[name].map(frame => cellsOf(frame).map(row => row.join('')));
  expect(stripVTControlCharacters(after.frames[name].at(-1))).toContain(text);
  expect(cells(after)).toEqual(cells(before));
});

test('no scenario goes unchecked, and none draws a new warning', () => {
  expect(Object.keys(after.frames)).toEqual(Object.keys(lastFrames));
  expect(after.warnings).toBe(before.warnings);
});

test("an app written for Ink's types compiles before and after", () => {
  expect([before.typeErrors, after.typeErrors]).toEqual(['', '']);
});

test.each(Object.keys(commonJsFrames))('%s is CommonJS, and runs on Platen alone', name => {
  expect(before.commonJs[name]).toContain('ERR_REQUIRE_ASYNC_MODULE');
  expect(after.commonJs[name]).toBe(commonJsFrames[name]);
});
