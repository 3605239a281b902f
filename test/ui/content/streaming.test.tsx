import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import {render} from 'platen/testing';
import {Markdown} from 'platen/ui';
import {expect, test} from 'vitest';
import {highlight} from '../../../src/ui/content/code/highlight.js';
import {Passages} from '../../../src/ui/content/code/passages.js';
import {readLines} from '../../../src/ui/content/lines.js';
import {outline} from '../../../src/ui/content/markdown/outline.js';
import {readLabels} from '../../../src/ui/content/markdown/references.js';
import {range} from '../../support/widgets.js';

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

function read(source, earlier) {
  const text = readLines(source, earlier?.text);
  return {
    text,
    labels: readLabels(outline(text.all, earlier?.labels.outline, text.reused), earlier?.labels),
  };
}
const resultOf = ({labels}) => [labels.outline, labels.references];

test('after each character, a stream has been read as the whole would be', () => {
  fc.assert(
    fc.property(documents, source => {
      let document = read('');
      for (let end = 1; end <= source.length; end++) {
        document = read(source.slice(0, end), document);
        expect(resultOf(document)).toEqual(resultOf(read(source.slice(0, end))));
      }
    }),
    {seed: 8, numRuns: 150},
  );
});

test('so has a document whose middle was replaced', () => {
  fc.assert(
    fc.property(documents, documents, documents, documents, (head, one, other, tail) => {
      const document = read(head + other + tail, read(head + one + tail));
      expect(resultOf(document)).toEqual(resultOf(read(head + other + tail)));
    }),
    {seed: 8, numRuns: 500},
  );
});

test('blocks begin on the lines where markdown-it has them', () => {
  const parser = MarkdownIt({html: true});
  const kinds = {
    h: 'heading',
    hr: 'rule',
    p: 'paragraph',
    li: 'item',
    blockquote: 'quote',
    tr: 'row',
  };
  const theirs = source =>
    parser.parse(source, {}).flatMap(({type, tag, level, map}) => {
      const kind =
        {fence: 'fence', code_block: 'indented', html_block: 'html'}[type] ??
        kinds[tag.replace(/\d/, '')];
      return map && kind && level === ({item: 1, row: 2}[kind] ?? 0) ? `${map[0]} ${kind}` : [];
    });
  const ours = source =>
    outline(source.split('\n')).blocks.map(
      ({start, kind}) => `${start} ${kind.replace('underlined', 'heading')}`,
    );
  // Left out, as they differ on purpose: unused definitions, and a table or an underline that lacks its item's indent.
  const pieces = lines.filter(line => !/\]:|<!--|\||===/.test(line));
  const whole = ['\n| a | b |\n|-|-|', '\ntext\n==='];
  const parts = fc.array(fc.constantFrom(...pieces, ...whole), {maxLength: 12});
  fc.assert(
    fc.property(parts, some => void expect(ours(some.join('\n'))).toEqual(theirs(some.join('\n')))),
    {seed: 8, numRuns: 3000},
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

test.each([
  ['paragraphs', 'A paragraph.\n\n'.repeat(100)],
  ['a list', `${'- item\n'.repeat(100)}- `],
  ['a table', `| a |\n|-|\n${'| b |\n'.repeat(100)}| `],
])('a token after %s makes only the last block anew', (_, source) => {
  const before = read(`${source}The la`);
  const {blocks} = read(`${source}The last`, before).labels.outline;
  expect(blocks.filter(block => !before.labels.outline.blocks.includes(block))).toHaveLength(1);
});

const rolesOf = tokens => tokens.flatMap(({text, role}) => Array.from(text, () => role));

test.each([
  ['js', 'const a = 1;\n\n', '/*', 'let b;\n\n', '*/'],
  ['js', 'f(`x`);\n', 'g(`', 'let b;\n', '`);'],
  ['py', 'def f():\n    """Doc.\n\n    """\n', 'a = """', 'if b:\n\n', '"""'],
  ['html', '<p>a</p>\n', '<!--', '<p>\n', '-->'],
])(
  'a passage of %s has the colours of the whole, wherever reading begins',
  (language, code, open, inside, close) => {
    const source = `${code.repeat(200)}${open}\n${inside.repeat(300)}${close}\n${code.repeat(200)}`;
    const lines = source.split('\n');
    const whole = highlight(source, language).lines.map(rolesOf);
    const inOrder = new Passages(lines, language);
    expect(lines.map((_, at) => rolesOf(inOrder.tokensOf(at)))).toEqual(whole);
    for (const at of range(lines.length).filter(at => at % 37 === 0))
      expect(rolesOf(new Passages(lines, language).tokensOf(at))).toEqual(whole[at]);
  },
);

test('growing code is highlighted again only at its end, and as the whole would be', () => {
  const source = 'const a = 1;\n\n/* b\nc */ d(`\n`);\n'.repeat(30);
  let passages = new Passages([], 'js');
  let drawn = [];
  for (let end = 0; end <= source.length; end += 3) {
    const lines = source.slice(0, end).split('\n');
    const next = new Passages(lines, 'js', passages);
    const kept = next.countUnchanged(passages);
    expect(lines.length - kept).toBeLessThan(60);
    drawn = lines.map((_, at) => (at < kept ? drawn[at] : rolesOf(next.tokensOf(at))));
    expect(drawn).toEqual(highlight(lines.join('\n'), 'js').lines.map(rolesOf));
    passages = next;
  }
});
