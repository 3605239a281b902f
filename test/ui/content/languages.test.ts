import {readdirSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';
import {highlight} from '../../../src/ui/content/code/highlight.js';
import {languageOfFile, loadLanguage} from '../../../src/ui/content/code/languages.js';
import grammars from '../../../src/ui/content/code/load-grammar.cjs';
import {project} from '../../support/project.js';

const require = createRequire(import.meta.url);
const core = require('highlight.js/lib/common');
const common = core.listLanguages();
const folder = dirname(require.resolve('highlight.js/lib/languages/c'));
const names = readdirSync(folder).flatMap(file => /^([^.]+)\.js$/.exec(file)?.[1] ?? []);
const definitionOf = name => require(join(folder, name))(core);

const roles = (code, language) =>
  highlight(code, language)
    .lines.flat()
    .flatMap(({text, role}) => (role ? `${role} ${text}` : []));

test.each([
  ['Dockerfile', 'dockerfile'],
  ['PowerShell', 'powershell'],
  ['ps1', 'powershell'],
  ['python3', 'python'],
  ['jsonl', 'json'],
  ['Makefile', 'makefile'],
  ['console', 'shell'],
  [' C++ ', 'cpp'],
  ['.py', 'python'],
  ['src/main.hs', 'haskell'],
  ['rust,ignore', 'rust'],
  ['js{1,3}', 'javascript'],
  ['no-such-language', undefined],
  ['constructor', undefined],
  ['__proto__', undefined],
  ['../core', undefined],
])('the language %j is %s', (language, name) => {
  expect(loadLanguage(language)).toBe(name);
});

test.each([
  ['src/app.TSX', 'typescript'],
  ['C:\\code\\build.ps1', 'powershell'],
  ['docker/Dockerfile', 'dockerfile'],
  ['Dockerfile.dev', 'dockerfile'],
  ['dockerfile.md', 'markdown'],
  ['lib/CMakeLists.txt', 'cmake'],
  ['.env.local', 'bash'],
  ['Cargo.lock', 'ini'],
  ['View.m', 'objectivec'],
  ['bin/go', undefined],
  ['v1.c/LICENSE', undefined],
  ['photo.png', undefined],
  ['', undefined],
])('the file %j is %s', (path, name) => {
  expect(languageOfFile(path)).toBe(name);
});

test('a language is never a path to load', () => {
  const file = join(project({'planted.js': 'globalThis.wasPlantedRun = true;'}), 'planted');
  for (const language of [file, `${file}.js`, `${'../'.repeat(20)}${file}`])
    highlight('a', language);
  expect(globalThis.wasPlantedRun).toBeUndefined();
});

test('a grammar brings the languages that it embeds', () => {
  expect(roles('julia> while true end', 'jldoctest')).toContain('keyword while');
  for (const name of names.filter(one => !common.includes(one))) {
    const source = readFileSync(join(folder, `${name}.js`), 'utf8');
    const inner = [...source.matchAll(/subLanguage: *(\[[^\]]*\]|\S+)/g)]
      .flatMap(([, list]) => list.match(/[\w-]+/g) ?? [])
      .filter(one => names.includes(one) && one !== name && !common.includes(one));
    expect([name, ...new Set(inner.sort())]).toEqual([
      name,
      ...(grammars.embedded.get(name) ?? []),
    ]);
  }
});

test("an app's own grammar keeps its names", () => {
  core.registerLanguage('mine', () => ({aliases: ['erl'], keywords: 'hello'}));
  highlight('a', 'erlang');
  expect([roles('hello', 'erl'), languageOfFile('a.erl')]).toEqual([['keyword hello'], 'mine']);
  core.unregisterLanguage('mine');
});

test('every grammar is found by its name and its aliases, and loses no text', () => {
  const code = "# a <b> & \"c\n\n  d(1) /* 'e' */ {f: $g}\n";
  const elsewhere = [];
  for (const name of names) {
    expect(loadLanguage(name)).toBe(name);
    const {lines} = highlight(code, name);
    expect(lines.map(line => line.map(({text}) => text).join('')).join('\n')).toBe(code);
    for (const alias of definitionOf(name).aliases ?? []) {
      if (loadLanguage(alias) !== name) elsewhere.push(`${alias}: ${loadLanguage(alias)}`);
    }
  }
  // Two languages use each of these.
  expect(elsewhere).toEqual(['ls: livescript', 'm: objectivec', 'ml: ocaml']);
});

test('a line past 1,000 characters is plain, and those round it are not', () => {
  const line = length => `let a = '${'x'.repeat(length - 10)}'`;
  const {lines} = highlight([line(1000), line(1001), 'let b'].join('\n'), 'js');
  expect(lines.map(([first]) => first.role)).toEqual(['keyword', undefined, 'keyword']);
  expect(lines[1]).toEqual([{text: line(1001)}]);
});

test.each(['a', 'a.', '[a](', '<a '])('100 kB of %j on one line freezes no language', unit => {
  const text = unit.repeat(100_000 / unit.length);
  for (const name of common) expect(highlight(text, name).lines).toEqual([[{text}]]);
});
