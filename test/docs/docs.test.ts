import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {render} from 'platen/testing';
import {createElement} from 'react';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {run} from '../support/command.js';

const read = path => readFileSync(path, 'utf8');
const inDocs = readdirSync('docs', {recursive: true}).map(name => join('docs', name));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...inDocs.filter(path => /(?<!\.api)\.md$/.test(path)),
];

const examples = pages.flatMap(page =>
  Array.from(read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms), ([, extension, code], index) => ({
    page,
    code,
    file: `${page.replace(/\W/g, '-')}-${index + 1}.${extension}`,
  })),
);

// Inside the package, so that `platen` is the built package as its users see it.
let folder;
beforeAll(() => {
  mkdirSync('.platen', {recursive: true});
  folder = mkdtempSync(resolve('.platen', 'docs-'));
  for (const {file, code} of examples) writeFileSync(join(folder, file), code);
});
afterAll(() => rmSync(folder, {recursive: true}));

test('every example in the docs compiles', {timeout: 280_000}, async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'esnext',
    jsx: 'react-jsx',
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({compilerOptions}));
  expect(examples.length).toBeGreaterThan(20);
  const {status, stdout} = await run(folder, [
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
  ]);
  expect([stdout, status]).toEqual(['', 0]);
});

const runnable = examples.filter(({page}) =>
  /(layout|focus|mouse|scrolling|testing)\.md$/.test(page),
);

test.each(runnable)('$file runs', async ({file, code}) => {
  // The example of a test asserts as it is imported.
  const {default: Page} = await import(join(folder, file));
  expect(Boolean(Page)).toBe(!code.includes('assert.'));
  if (Page) expect(render(createElement(Page)).text()).not.toBe('');
});

test('every link between the docs leads somewhere', () => {
  const anchorsOf = path =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(page => {
    const prose = read(page).replace(/^```.*?^```/gms, '');
    return Array.from(prose.matchAll(/(?:\]\(|src=")(?!\w+:)([^)"#]*)#?([^)"]*)/g))
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`);
  });
  expect(broken).toEqual([]);
});

test.each(['', '/router', '/ui', '/server', '/testing'])(
  'the reference names every export of src%s',
  folder => {
    const lists = read(`src${folder}/index.ts`).matchAll(/export (?:type )?\{(.*?)\}/gs);
    const names = Array.from(lists, ([, list]) => list.match(/\b(?!type\b)\w+/g)).flat();
    const reference = new Set(read('docs/api.md').match(/(?<=`)\w+/g));
    // The reference says once that each component's props have a type named after it.
    const isNamed = name => reference.has(name) || reference.has(name.replace(/Props$/, ''));
    expect(names.length).toBeGreaterThan(3);
    expect(names.filter(name => !isNamed(name))).toEqual([]);
  },
);
