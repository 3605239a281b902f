import {join} from 'node:path';
import {expect, test} from 'vitest';
import {readMetadata} from '../../src/compile/read-metadata.js';
import {project} from '../support/project.js';

const read = (name, text) => readMetadata(join(project({[name]: text}), name));

test.each([
  ['a.tsx', `export const metadata: M = {title: 'T', order: -1} as const; process.exit(1);`],
  [
    'a.ts',
    `const title = \`T\`, rest = {order: -1}; const m = {title, ...rest}; export {m as metadata};`,
  ],
  ['a.md', '\uFEFF---\r\ntitle: "T"\r\norder: -1\r\nauthor: me\r\n---\r\n# Hi'],
  ['a.mdx', '---\ntitle: T\norder: -1\n---\n# Hi'],
  ['a.mdx', `export const metadata = {title: 'T', order: -1};\n\n# Hi`],
])('%s: %j', async (name, text) => {
  expect(await read(name, text)).toEqual({title: 'T', order: -1});
});

test.each([
  ['a.tsx', 'export default () => `\nexport const metadata = {hidden: true};`;'],
  ['a.tsx', 'export const metadata = {title: translate()};'],
  ['a.tsx', 'export const metadata = {; // does not compile'],
  ['a.md', '---\nJust a paragraph between rules\n---\n'],
])('%s: %j gives the menu nothing', async (name, text) => {
  expect(await read(name, text)).toEqual({});
});

test.each([
  ['export const metadata = {hidden: isBeta()};', 'a.tsx: metadata.hidden must be written out'],
  [
    `export const metadata = {order: 'last'};`,
    'a.tsx: metadata.order must be a number, not "last"',
  ],
])('%s is refused', async (text, message) => {
  await expect(read('a.tsx', text)).rejects.toThrow(message);
});
