import fc from 'fast-check';
import {Lexer} from 'marked';
import {render} from 'platen/testing';
import {Markdown} from 'platen/ui';
import {expect, test} from 'vitest';
import {highlight} from '../../../src/ui/content/code/highlight.js';
import {linesOf, toPassages} from '../../../src/ui/content/code/passages.js';
import {parseDocument} from '../../../src/ui/content/markdown/document.js';
import {shownBlocks} from '../../../src/ui/content/markdown/sections.js';

const lines = [
  '',
  '',
  '',
  '',
  'text',
  'a *b* `c`',
  '# head',
  '#tag',
  '===',
  '---',
  '- item',
  '- [x] task',
  '  - inner',
  '  more',
  '    code',
  '1. one',
  '2. two',
  '> quote',
  '>',
  '```',
  '```js',
  '| a | b |',
  '|-|-|',
  '[ref]',
  '[ref]: /one',
  '[REF]: /two',
  '> [ref]: /three',
  '<!--',
  '-->',
  '<div>',
  ' ',
];
const documents = fc
  .tuple(
    fc.array(fc.constantFrom(...lines), {maxLength: 24, size: 'max'}),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([parts, end]) => parts.join(end));

const withoutRaw = blocks =>
  JSON.stringify(blocks, (key, value) => (key === 'raw' ? undefined : value));
const blocksOf = document => withoutRaw(document.sections.flatMap(({blocks}) => blocks));
const parsedWhole = source => withoutRaw(shownBlocks(new Lexer({gfm: true}).lex(source)));

test('after each character, a stream has parsed to what the whole would', () => {
  fc.assert(
    fc.property(documents, source => {
      let document = parseDocument('');
      for (let end = 1; end <= source.length; end++) {
        document = parseDocument(source.slice(0, end), document);
        expect(blocksOf(document)).toBe(parsedWhole(source.slice(0, end)));
      }
    }),
    {seed: 8, numRuns: 150},
  );
});

test('so has a document whose end was replaced', () => {
  fc.assert(
    fc.property(documents, documents, documents, (head, one, other) => {
      const document = parseDocument(head + other, parseDocument(head + one));
      expect(blocksOf(document)).toBe(parsedWhole(head + other));
    }),
    {seed: 8, numRuns: 500},
  );
});

test('a streamed document looks like one that came whole', () => {
  fc.assert(
    fc.property(documents, source => {
      const options = {fullscreen: false, columns: 30};
      using streamed = render(<Markdown />, options);
      for (let end = 0; end < source.length + 7; end += 7) {
        streamed.rerender(<Markdown>{source.slice(0, end)}</Markdown>);
      }
      using whole = render(<Markdown>{source}</Markdown>, options);
      expect(streamed.lines()).toEqual(whole.lines());
    }),
    {seed: 8, numRuns: 25},
  );
});

test('a token is parsed with the last two sections at most', () => {
  const before = parseDocument(`${'A paragraph.\n\n'.repeat(100)}The la`);
  const after = parseDocument(`${before.source}st`, before);
  expect(after.sections.filter(section => !before.sections.includes(section))).toHaveLength(2);
});

test('growing code is highlighted again only at its end, and never cut inside a comment', () => {
  const code = `${'const a = 1;\n\n'.repeat(200)}/*\n${'let b;\n\n'.repeat(300)}*/\n\n${'f();\n\n'.repeat(200)}g(`;
  const before = toPassages(code, 'js', []);
  const after = toPassages(`${code})`, 'js', before);
  expect(before.length).toBeGreaterThan(2);
  expect(after.filter(passage => !before.includes(passage))).toHaveLength(1);
  expect(after.flatMap(linesOf)).toEqual(highlight(`${code})`, 'js').lines);
});
