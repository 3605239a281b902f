import {stripVTControlCharacters} from 'node:util';
import {evaluate} from '@mdx-js/mdx';
import {Box, renderToString, ScrollView, Static, Text} from 'platen';
import {render} from 'platen/testing';
import {Badge, Markdown, mdxComponents} from 'platen/ui';
import * as runtime from 'react/jsx-runtime';
import remarkGfm from 'remark-gfm';
import {describe, expect, test, vi} from 'vitest';

const guide = `# Guide

Some **bold**, *slanted*
and ~~struck~~ text with \`code\` &amp; a [link](/next).\\
A new line.

## Lists

- one
  - **inner** *words*
- [x] done
- [ ] open

9. nine

10. ten

> quoted
>
> - item

| Name | Size |
| --- | ---: |
| 日本語 | 1 |
| b | 200 |

---

\`\`\`js
const a = 1;

a++;
\`\`\`

![a cat](cat.png)
`;

const show = (source, options, props) =>
  render(<Markdown {...props}>{source}</Markdown>, {fullscreen: false, columns: 30, ...options});

describe('Markdown', () => {
  test('draws each kind of block', () => {
    using app = show(guide);
    expect(app.lines()).toEqual([
      'Guide',
      '━━━━━',
      '',
      'Some bold, slanted and struck',
      'text with code & a link',
      '(/next).',
      'A new line.',
      '',
      '## Lists',
      '',
      '• one',
      '  ◦ inner words',
      '[✓] done',
      '[ ] open',
      '',
      ' 9. nine',
      '',
      '10. ten',
      '',
      '┃ quoted',
      '┃',
      '┃ • item',
      '',
      'Name    Size',
      '──────  ────',
      '日本語     1',
      'b        200',
      '',
      '──────────────────────────────',
      '',
      ' const a = 1;',
      '',
      ' a++;',
      '',
      '[image: a cat]',
    ]);
    expect(app.cell('bold').bold).toBe(true);
    expect(app.cell('slanted').italic).toBe(true);
    expect(app.cell('struck').strikethrough).toBe(true);
    expect(app.cell('const').color).toBe('magenta');
  });

  test('a link is followed by Tab and Enter, or by a click', async () => {
    const onLinkPress = vi.fn();
    using app = show('See [one](/1) or [two][b].\n\n[b]: /2', {fullscreen: true}, {onLinkPress});
    expect(app.lines()).toEqual(['See one or two.']);
    await app.press('tab');
    expect(app.cell('one').inverse).toBe(true);
    await app.press('enter');
    await app.click('two');
    expect(onLinkPress.mock.calls).toEqual([['/1'], ['/2']]);
  });

  test('a web address is a link for the terminal too, and a pipe shows it', () => {
    const source = '[**site**](https://example.com) [file](file:///a) end';
    using app = show(source, {}, {onLinkPress() {}});
    expect(['site', 'file', 'end'].map(text => app.cell(text).link)).toEqual([
      'https://example.com',
      undefined,
      undefined,
    ]);
    expect(renderToString(<Markdown onLinkPress={() => {}}>[a](/b)</Markdown>)).toContain('(/b)');
  });

  test('a link keeps focus while text streams in after it', async () => {
    const page = source => (
      <ScrollView>
        <Markdown onLinkPress={() => {}}>{source}</Markdown>
      </ScrollView>
    );
    using app = render(page('[one](/1)'));
    await app.press('tab');
    app.rerender(page(`[one](/1)${'\n\nmore'.repeat(600)}`));
    await app.waitFor('more');
    expect(app.cell('one').inverse).toBe(true);
  });

  test('a table narrows its widest column, and widens it again', async () => {
    using app = show('| Id | Note |\n|-|-|\n| 👍1 | one two three four five |', {columns: 20});
    expect(app.lines()).toEqual([
      'Id   Note',
      '───  ───────────────',
      '👍1  one two three',
      '     four five',
    ]);
    await app.resize(40, 10);
    expect(app.lines()[2]).toBe('👍1  one two three four five');
  });

  test('a table fits in a quote, and in Static, where nothing is measured first', () => {
    const table = '| Id | Note |\n|-|-|\n| abc | one two three four five |';
    using quoted = show(table.replace(/^/gm, '> '), {columns: 20});
    expect(quoted.lines().slice(2)).toEqual(['┃ abc  one two three', '┃      four five']);
    const printed = renderToString(
      <Static items={[table]}>
        {source => (
          <Markdown key="only" paddingLeft={2}>{`one two three four five\n\n${source}`}</Markdown>
        )}
      </Static>,
      {columns: 20},
    );
    expect(stripVTControlCharacters(printed).trimEnd().split('\n')).toEqual([
      '  one two three four',
      '  five',
      '',
      '  Id   Note',
      '  ───  ─────────────',
      '  abc  one two three',
      '       four five',
    ]);
  });

  test('renderToString gives the same text as a terminal', () => {
    using app = show(guide, {colorDepth: 1});
    const text = renderToString(<Markdown>{guide}</Markdown>, {columns: 30, colorDepth: 1});
    expect(stripVTControlCharacters(text).replace(/ +$/gm, '')).toBe(app.text());
    expect(text).toContain('`code`');
  });

  test('escape sequences and tags in the source stay text', () => {
    using app = show('a \x1b[31mb &#27;[1m Array<string><!-- gone -->', {columns: 40});
    expect(app.lines()).toEqual(['a ␛[31mb ␛[1m Array<string>']);
  });

  test('an empty document takes no room', () => {
    using app = render(
      <Box flexDirection="column">
        <Markdown />
        <Markdown>{'\n\n<!-- note -->\n'}</Markdown>
        <Text>after</Text>
      </Box>,
    );
    expect(app.lines()).toEqual(['after']);
  });

  test('nesting deeper than layout allows is shown as source', () => {
    using app = show(`${'> '.repeat(300)}deep`, {columns: 80});
    expect(app.text()).toContain('deep');
  });
});

describe('mdxComponents', () => {
  const compile = async source =>
    (await evaluate(source, {...runtime, remarkPlugins: [remarkGfm]})).default;

  test('draw every cell as Markdown does', async () => {
    const Content = await compile(guide);
    using mdx = render(<Content components={mdxComponents} />, {fullscreen: false, columns: 30});
    using markdown = show(guide);
    expect(mdx.lines()).toEqual(markdown.lines());
    expect(mdx.cells()).toEqual(markdown.cells());
  });

  test('hold components, footnotes and links', async () => {
    const Content = await compile(
      '<Badge>new</Badge>\n\n- is <Badge>ok</Badge>\n\n[go](/x)[^1]\n\n[^1]: A note.',
    );
    const onLinkPress = vi.fn();
    using app = render(
      <Content components={{...mdxComponents, Badge}} onLinkPress={onLinkPress} />,
    );
    expect(app.lines().slice(0, 5)).toEqual([' new', '', '• is  ok', '', 'go[1]']);
    expect(app.text()).toContain('1. A note.');
    await app.click('go');
    expect(onLinkPress).toHaveBeenCalledWith('/x');
  });
});
