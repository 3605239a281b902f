import {render} from 'platen/testing';
import {Code, ThemeProvider, themes} from 'platen/ui';
import {expect, test} from 'vitest';

test('code is highlighted in the theme, across lines too', () => {
  using app = render(
    <ThemeProvider theme="nord">
      <Code language="ts">{'/* one\ntwo */\nconst a = "<&\'>";\n'}</Code>
    </ThemeProvider>,
  );
  const {colors, syntax} = themes.nord;
  expect(app.lines()).toEqual([' /* one', ' two */', ' const a = "<&\'>";']);
  expect(app.cell('two').color).toBe(colors.muted);
  expect(app.cell('const')).toMatchObject({color: syntax.keyword, backgroundColor: colors.surface});
  expect(app.cell('<&').color).toBe(syntax.string);
});

test('a long line wraps beside its number, or is cut', () => {
  const code = wrap => (
    <Code lineNumbers startLine={9} wrap={wrap}>
      {'日本語日本語日本語 👍\r\n\r\nend'}
    </Code>
  );
  using app = render(code(), {columns: 20});
  expect(app.lines()).toEqual(['  9  日本語日本語日', '     本語 👍', ' 10', ' 11  end']);
  app.rerender(code('truncate'));
  expect(app.lines()).toEqual(['  9  日本語日本語…', ' 10', ' 11  end']);
});

test('tabs reach their stops, controls show, and an unknown language is plain', () => {
  using app = render(<Code language="nothing">{'\tif\n日\tb\x1b[31m'}</Code>);
  expect(app.lines()).toEqual(['     if', ' 日  b␛[31m']);
  expect(app.cell('if')).toEqual({text: 'i'});
});

test('a change of language highlights the same code anew', () => {
  using app = render(<Code language="js">def f</Code>);
  expect(app.cell('def').color).toBeUndefined();
  app.rerender(<Code language="py">def f</Code>);
  expect(app.cell('def').color).toBe('magenta');
});

test('no code draws nothing', () => {
  using app = render(<Code language="js" lineNumbers />);
  expect(app.lines()).toEqual([]);
});
