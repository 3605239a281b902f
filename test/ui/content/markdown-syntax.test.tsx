import {stripVTControlCharacters} from 'node:util';
import {renderToString} from 'platen';
import {render} from 'platen/testing';
import {Code, Markdown} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {randomMarkdown, wordsOf} from '../../support/documents.js';
import {randomFrom} from '../../support/random.js';
import {range, spoken} from '../../support/widgets.js';

const textOf = (node, columns) =>
  stripVTControlCharacters(renderToString(node, {columns, colorDepth: 4})).replace(/ +$/gm, '');
const shown = (source, columns = 40) => textOf(<Markdown>{source}</Markdown>, columns).split('\n');

test.each([
  ['Wait 3~5 days or 7~9 days.'],
  ['Vec<T>, Box<B>, Option<S> and List<Table>'],
  ['git add <source> into <table>, or </div>'],
  ['a regex [^a-z] and &nothing;'],
  ['Replace <b> with <strong>, and </b> with </strong>.'],
  ['Wrap it in a <div class="a"> and close it with </div>.'],
  ['Change <a href="/x"> to <hr> or <source>a.pdf</source>'],
  ['$$\na \\\\\n* b\n$$'],
  ['[error]: timeout'],
  ['<thinking>\none\ntwo\n</thinking>'],
  ['<!-- never closed\n\nwords'],
  ['<?php echo 1; ?>'],
])('%j is shown as written', source => {
  expect(shown(source, 60).join('\n')).toBe(source);
});

test.each([
  ['&check; &copy; &#x41; &amp;amp; `&lt;` \\&lt;', ['✓ © A &amp; &lt; &lt;']],
  ['![Q&amp;A *now*](a.png)', ['[image: Q&A now]']],
  ['\ufeff## Title ##', ['## Title']],
  ['**注意：**先备份，请**（务必）**看', ['注意：先备份，请（务必）看']],
  ['10<sup>-3</sup> 5<sup>1.5</sup> x<sub>i+1</sub>', ['10⁻³ 5^1.5 x_(i+1)']],
  ['命令，\n第二', ['命令，第二']],
  ['```Output\nx\n```', ['Output', ' x']],
  ['[a]\n\n[a]: /1\n[a]: /2', ['a (/1)', '', '[a]: /2']],
  ['> [!WARNING]\n> Hot.', ['┃ Warning', '┃ Hot.']],
  ['Press <kbd>Ctrl</kbd>+<KBD>C</KBD><br/>now', ['Press Ctrl+C', 'now']],
  ['x<sup>2</sup> <a href="/a?b&amp;c">go</a>', ['x² go (/a?b&c)']],
  ['[//]: # (note)\n\n<!--\n\nnote\n-->\n\nonly', ['only']],
  ['[a] [b][]\n\n[A]: /1\n[b]:\n  </2> "t"\n[c]: /3', ['a (/1) b (/2)', '', '[c]: /3']],
  ['```js title="a.js"\nx\n```', ['title="a.js"', ' x']],
  ['<pre><code>a &lt; <b>b</b>\n\n  c</code></pre>', [' a < b', '', '   c']],
  ['<ol start="3"><li>a<ul><li>b</ul><li>c</ol>', ['3. a', '  • b', '4. c']],
  ['<table><tr><th>A<th>B<tr><td>1<td><b>2</b></table>', ['A  B', '─  ─', '1  2']],
  ['|a|b|\n|-|-|\n|`x|y`|2|\n|1|2|3|', ['a    b', '───  ─  ─', 'x|y  2', '1    2  3']],
  ['- a\nlazy\n\t- b\n\t\t- c', ['• a lazy', '  ◦ b', '    ▪ c']],
])('%j is drawn', (source, expected) => {
  expect(shown(source)).toEqual(expected);
});

test('footnotes are numbered as they are referred to, and stay where they are written', () => {
  expect(shown('Quick.[^b] Fox.[^a]\n\n[^a]: Jones (2019)\n[^b]: One\n\n    Two\n\nEnd')).toEqual([
    ...['Quick.[1] Fox.[2]', '', '[2] Jones (2019)', '[1] One', '', '    Two', '', 'End'],
  ]);
});

test("a README's head is drawn", () => {
  const readme = `<h1 align="center">
  <img src="logo.png" alt="Logo"> Name
</h1>
<p align="center">
  <b>Fast</b> and <i>small</i><br>
  really
</p>

<details>
<summary>More</summary>

Hidden *words*.

</details>

End`;
  expect(shown(readme, 24)).toEqual([
    ...['   [image: Logo] Name', `   ${'━'.repeat(18)}`, ''],
    ...['     Fast and small', '         really', ''],
    ...['▾ More', '', 'Hidden words.', '', 'End'],
  ]);
});

test('marks reach the spaces between their words, and addresses become links', () => {
  const source = '<u>a\nb</u> c www.example.com. me@example.com https://example.com/a_b_c';
  using app = render(<Markdown>{source}</Markdown>);
  expect(
    app
      .cells()[0]
      .slice(0, 4)
      .map(({underline}) => underline),
  ).toEqual([true, true, true, undefined]);
  expect(['www', 'me@', 'https'].map(text => app.cell(text).link)).toEqual([
    'http://www.example.com',
    'mailto:me@example.com',
    'https://example.com/a_b_c',
  ]);
});

test('a screen reader is told of lists and tables', () => {
  expect(spoken(<Markdown>{'- a\n- b\n\n|x|y|\n|-|-|\n|1|2|'}</Markdown>)).toEqual([
    ...['list: listitem: a', 'listitem: b', 'table: x y', '1 2'],
  ]);
});

describe('a table', () => {
  const table = (columns, rows) =>
    [range(columns).map(at => `Q${at}`), range(columns).map(() => '-'), ...rows]
      .map(cells => `| ${cells.join(' | ')} |`)
      .join('\n');

  test('that cannot fit becomes records, and a table again when it can', async () => {
    const source = table(8, [range(8).map(at => 12_500 + at), ['x']]);
    using app = render(<Markdown>{source}</Markdown>, {columns: 40, rows: 30});
    expect(app.lines().slice(0, 11)).toEqual([
      ...range(8).map(at => `Q${at}: ${12_500 + at}`),
      '',
      'Q0: x',
      'Q1:',
    ]);
    await app.resize(54, 30);
    expect(app.lines()[2]).toBe(
      range(8)
        .map(at => 12_500 + at)
        .join('  '),
    );
  });

  test('breaks no value in a row far down, or behind an indent', () => {
    const rows = [
      ...range(150).map(() => ['a b c d e f g h i j', '1']),
      ['unbreakable-value', '2'],
    ];
    expect(shown(table(2, rows), 21).at(-1)).toBe('unbreakable-value  2');
    expect(shown(table(2, rows.slice(-1)).replace(/^/gm, '> '), 20)).toEqual([
      '┃ Q0:',
      '┃ unbreakable-value',
      '┃ Q1: 2',
    ]);
  });
});

test.each([
  ['quotes', `${'> '.repeat(20_000)}deep`],
  ['lists', `${'- '.repeat(20_000)}deep`],
  [
    'indents',
    `${range(400)
      .map(at => `${'  '.repeat(at)}- a\n`)
      .join('')}deep`,
  ],
  ['emphasis', `${'*a '.repeat(10_000)}deep${' b*'.repeat(10_000)}`],
  ['brackets', `${'['.repeat(20_000)}deep${'](a)'.repeat(20_000)}`],
  ['images', `${'!['.repeat(10_000)}deep${'](a)'.repeat(10_000)}`],
  ['tags', `${'<div><b>'.repeat(10_000)}deep`],
])('deep %s overflow no stack and lose no word', (_, source) => {
  expect(shown(source, 80).join('').replace(/[┃ ]/g, '')).toContain('deep');
});

test('a pasted log and a very long line are shown whole', () => {
  expect(shown('wrote out/_x1 fine\n'.repeat(5000), 80).join(' ').match(/_x1/g)).toHaveLength(5000);
  expect(textOf(<Code>{`\t${'x'.repeat(100_000)}`}</Code>, 80).match(/x/g)).toHaveLength(100_000);
});

test.each(range(Number(process.env.SEEDS ?? 20)))(
  'every word shows, streamed or whole: seed %i',
  async seed => {
    const source = randomMarkdown(seed, 6);
    const {int} = randomFrom(seed);
    const options = {columns: seed % 2 ? int(20, 40) : int(20, 200), rows: 1500};
    using whole = render(<Markdown>{source}</Markdown>, options);
    using streamed = render(<Markdown />, options);
    for (let end = 0; end < source.length; end += int(1, 120))
      streamed.rerender(<Markdown>{source.slice(0, end)}</Markdown>);
    streamed.rerender(<Markdown>{source}</Markdown>);
    expect(streamed.lines()).toEqual(whole.lines());

    // Cells that wrap side by side are read row by row, so the words of a table's row may come in any order.
    const rowOf = new Map(
      source
        .split('\n')
        .flatMap(line =>
          wordsOf(line).map((word, _, all) => [
            word,
            line.includes(' | ') || line.includes('<td>') ? all[0] : word,
          ]),
        ),
    );
    const seen = wordsOf(
      whole
        .lines()
        .map(row => row.replace(/^[┃ ]+/, ''))
        .join(''),
    );
    expect(seen.toSorted()).toEqual(wordsOf(source).toSorted());
    expect(seen.map(word => rowOf.get(word))).toEqual(wordsOf(source).map(word => rowOf.get(word)));
  },
);
