import {expect, test} from 'vitest';
import {splitFrontMatter} from '../../src/compile/front-matter.js';

const page = text => `---\n${text}\n---\nBody`;
const split = text => splitFrontMatter(page(text), 'page.md');

test.each([
  ['última: hoy', {última: 'hoy'}],
  ['og.image: a.png', {'og.image': 'a.png'}],
  ['og:image: a.png', {'og:image': 'a.png'}],
  ['$schema: ./page.json', {$schema: './page.json'}],
  ['标题: 你好', {标题: '你好'}],
  ['Last updated: 2024-01-15', {'Last updated': '2024-01-15'}],
  ['"a key": 1', {'a key': 1}],
  ['Author: Ada\nSummary: It adds.', {Author: 'Ada', Summary: 'It adds.'}],
  ['description: It adds.', {description: 'It adds.'}],
  ['\n# For the menu\ntitle: A\n', {title: 'A'}],
  ['{"title": "A"}', {title: 'A'}],
  ['# title: A', {}],
  ['', {}],
])('%j is front matter', async (text, data) => {
  const found = await split(text);
  expect([found.data, found.body.trim()]).toEqual([data, 'Body']);
});

test.each([
  'Just a paragraph.',
  '# A heading',
  '\n## A heading\n\nusage: run it\n',
  'Note: back up first.',
  '\nWarning: hot\n',
  'Note: this runs\nover two lines',
  'Note: a ratio of 1: 2',
  '注意: 先备份。',
  '**Note**: back up',
  '*Note*: back up',
  'There are two things to know: this and that',
  'https://example.com',
  '10:30 is when we start',
  '- one\n- two',
  '[Home](/): the start',
  '> Quoted: words',
])('%j between rules is prose', async text => {
  expect(await split(text)).toEqual({data: undefined, body: page(text)});
});

test.each([
  ['title: 1.10', {title: '1.10'}],
  ['label: 1e3\nicon: 0x1F', {label: '1e3', icon: '0x1F'}],
  ['title: True\nhidden: True', {title: 'True', hidden: true}],
  ['version: 2.0\napp: {versions: [3.9, 3.10]}', {version: '2.0', app: {versions: [3.9, '3.10']}}],
  ['zip: 01234\nid: 12345678901234567890', {zip: '01234', id: '12345678901234567890'}],
  ['notes: {1.10: new}', {notes: {'1.10': 'new'}}],
  ['title: 404\norder: 01', {title: 404, order: 1}],
  ['price: 9.90\nmask: 0xff\ndraft: false', {price: 9.9, mask: 255, draft: false}],
  ['title:', {title: null}],
])('%j loses nothing, and keeps its numbers', async (text, data) => {
  expect((await split(text)).data).toEqual(data);
});

test.each([
  ['última: a: b', 2],
  ['Author: Ada\ntitle: [WIP] Notes', 3],
  ['order: 1\ntitle: *Hello*', 3],
])('%j is refused with its line', async (text, line) => {
  await expect(split(text)).rejects.toThrow(`page.md:${line}: Bad front matter`);
});

test('a block that YAML reads as one word is text, so that the mistake shows', async () => {
  expect(await split('title:Hello')).toEqual({
    data: undefined,
    body: expect.stringContaining('title:Hello'),
  });
});
