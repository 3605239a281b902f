import {cpSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {useState} from 'react';
import {describe, expect, test} from 'vitest';
import {ModuleRunner} from '../../src/compile/module-runner.js';
import {project} from '../support/project.js';

const run = files => new ModuleRunner().import(join(project(files), Object.keys(files)[0]));
const defaultOf = async files => (await run(files)).default;

describe('modules behave as in Node', () => {
  test('top-level await finishes before an importer runs', async () => {
    const files = {
      'a.ts': `import {n} from './b'; export default n + 1;`,
      'b.ts': 'export const n: number = await new Promise(resolve => setImmediate(resolve, 1));',
    };
    expect(await defaultOf(files)).toBe(2);
  });

  test('bindings are live, also through re-exports', async () => {
    const files = {
      'a.ts': `import {count, add} from './b.js'; import * as all from './c.js';
        add(); export default [count, all.total];`,
      'b.ts': `export * from './d.js';`,
      'c.ts': `export {count as total} from './b.js';`,
      'd.ts': 'export let count = 0; export function add() { count++; [count] = [count * 5]; }',
    };
    expect(await defaultOf(files)).toEqual([5, 5]);
  });

  test('a cycle that is entered from both ends at once settles', async () => {
    const root = project({
      'a.ts': `import {b} from './b'; export const a = 'a'; export default () => b;`,
      'b.ts': `import {a} from './a'; export const b = 'b'; export default () => a;`,
    });
    const runner = new ModuleRunner();
    const both = await Promise.all(['a.ts', 'b.ts'].map(name => runner.import(join(root, name))));
    expect(both.map(module => module.default())).toEqual(['b', 'a']);
  });

  test('import() is lazy, shares its modules, and can fail softly', async () => {
    const files = {
      'a.ts': `import {log} from './log';
        log.push('a');
        await import('./b');
        await import(new URL('./c.ts', import.meta.url).href);
        try { await import('not-installed'); } catch { log.push('none'); }
        export default log;`,
      'b.ts': `import {log} from './log'; log.push('b');`,
      'c.ts': `import {log} from './log'; log.push('c');`,
      'log.ts': 'export const log = [];',
    };
    expect(await defaultOf(files)).toEqual(['a', 'b', 'c', 'none']);
  });

  test('import.meta names the file', async () => {
    const root = project({'é [x].ts': 'export default [import.meta.url, import.meta.dirname];'});
    const path = join(root, 'é [x].ts');
    expect((await new ModuleRunner().import(path)).default).toEqual([
      pathToFileURL(path).href,
      root,
    ]);
  });

  test('JSON, CommonJS, packages and tsconfig paths can be imported', async () => {
    const files = {
      'a.ts': `import data from './data.json' with {type: 'json'}; import {sep} from './old.cjs';
        import esm from 'esm'; import {cjs} from 'cjs'; import aliased from '@/aliased';
        export default [data.n, sep, esm, cjs, aliased];`,
      'data.json': '\uFEFF{"n": 1}',
      'old.cjs': `exports.sep = require('node:path').posix.sep;`,
      'lib/aliased.ts': `export default 'aliased';`,
      'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./lib/*"]}}}',
      'node_modules/esm/package.json': '{"type": "module", "exports": {"import": "./main.js"}}',
      'node_modules/esm/main.js': `export default 'esm';`,
      'node_modules/cjs/index.js': `Object.assign(module.exports, {cjs: 'cjs'});`,
    };
    expect(await defaultOf(files)).toEqual([1, '/', 'esm', 'cjs', 'aliased']);
  });
});

test('JSX needs no import of React, whatever tsconfig.json says', async () => {
  const files = {
    'a.tsx': 'export default <b>hi</b>;',
    'tsconfig.json': '{"compilerOptions": {"jsx": "react"}}',
  };
  expect(await defaultOf(files)).toMatchObject({type: 'b', props: {children: 'hi'}});
});

test('an app with a React of its own, and its packages, get the one that draws them', async () => {
  const root = project({
    'a.ts': `import {useState} from 'react'; import {hook} from 'hooks'; export default [useState, hook];`,
    'node_modules/hooks/index.js': `exports.hook = require('react').useState;`,
  });
  cpSync('node_modules/react', join(root, 'node_modules/react'), {recursive: true});
  expect((await new ModuleRunner().import(join(root, 'a.ts'))).default).toEqual([
    useState,
    useState,
  ]);
});

describe('encodings', () => {
  const text = 'export default `città\r\n日本`;\r\n';
  const utf16 = source => Buffer.from(source, 'utf16le');

  test.each([
    ['UTF-8 with a byte order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 LE with no mark', utf16(text)],
    ['UTF-16 BE with no mark', utf16(text).swap16()],
  ])('%s makes no difference', async (_, bytes) => {
    expect(await defaultOf({'a.ts': bytes})).toBe('città\n日本');
  });

  test('a code page is not guessed at', async () => {
    const bytes = Buffer.from('// one\nexport default "città";', 'latin1');
    await expect(run({'a.ts': bytes})).rejects.toThrow('a.ts:2: This line is not valid UTF-8');
  });
});

test.each([
  [{'a.tsx': `import './b';`, 'b.tsx': `\nconst é = ;`}, 'b.tsx:2:11: Unexpected ";"'],
  [{'a.tsx': `import {Button} from 'platen'; Button;`}, 'Import it from platen/ui.'],
  [{'a.tsx': `import 'next/link';`}, 'are in platen/router.'],
  [{'a.tsx': `import './gone';`}, 'a.tsx:1:8: Could not resolve "./gone"'],
  [
    {'a.ts': `import {x} from './b'; x();`, 'b.ts': 'export {};'},
    /a.ts imports "x", which .*b.ts does not/,
  ],
  [{'a.mdx': `# Hi\n\nimport A from './gone'\n\n<A />`}, 'a.mdx:3: Could not resolve "./gone"'],
  [{'a.md': '---\norder: 1\ntitle: a: b\n---\n'}, 'a.md:3: Bad front matter'],
  [{'a.mdx': '---\ntitle: a\n---\n\n{1 +}'}, /a.mdx:5:\d+: Could not parse expression/],
])('%j names the place and the cause', async (files, message) => {
  await expect(run(files)).rejects.toThrow(message);
});
