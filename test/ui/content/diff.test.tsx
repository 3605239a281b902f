import {ScrollView, Static} from 'platen';
import {render} from 'platen/testing';
import {Diff, ThemeProvider} from 'platen/ui';
import {expect, test} from 'vitest';

const texts = {before: 'one\nlet size = 10;\nend\n', after: 'one\nlet size = 20;\nnew\nend\n'};
const numbered = (count, line) => Array.from({length: count}, (_, at) => `${line(at)}\n`).join('');

test('a unified diff marks the words that changed, without colour too', () => {
  using app = render(<Diff {...texts} />, {colorDepth: 1});
  expect(app.lines()).toEqual([
    '1 1   one',
    '2   - let size = 10;',
    '  2 + let size = 20;',
    '  3 + new',
    '3 4   end',
  ]);
  expect(['10', '20', 'size', 'new'].map(word => app.cell(word).inverse)).toEqual([
    true,
    true,
    undefined,
    undefined,
  ]);
});

test('a theme tints changed lines, and their changed words more', () => {
  using app = render(
    <ThemeProvider theme="paper">
      <Diff {...texts} language="js" />
    </ThemeProvider>,
  );
  const tints = ['one', 'size = 10', '10', 'size = 20', '20'].map(
    text => app.cell(text).backgroundColor,
  );
  expect(new Set(tints).size).toBe(5);
  expect(app.cell('let').color).not.toBe(app.cell('size').color);
});

test('the auto view splits where there is room, and drops numbers where there is none', async () => {
  using app = render(<Diff {...texts} view="auto" />, {columns: 100});
  expect(app.lines().map(line => line.split(/ *│/))).toEqual([
    ['1   one', '1   one'],
    ['2 - let size = 10;', '2 + let size = 20;'],
    ['', '3 + new'],
    ['3   end', '4   end'],
  ]);
  await app.resize(20, 10);
  expect(app.lines()).toEqual(['  one', '- let size = 10;', '+ let size = 20;', '+ new', '  end']);
});

test('wide characters wrap within their side', () => {
  using app = render(<Diff before={'日本語日本語\n'} after={'👍\n'} view="split" />, {columns: 20});
  expect(app.lines()).toEqual(['- 日本語日│+ 👍', '  本語    │']);
});

test('it wraps to the window in a Static of full width', async () => {
  using app = render(
    <Static items={['one two three four five\n']} style={{width: '100%'}}>
      {text => <Diff key={text} before="" after={text} />}
    </Static>,
    {columns: 20, fullscreen: false},
  );
  await app.waitFor(() => app.printed());
  expect(app.printed().trimEnd().split('\n')).toEqual(['  1 + one two three', '      four five']);
});

test('distant changes are shown apart, with their context', () => {
  const before = numbered(12, at => `l${at}`);
  const after = before.replace('l0', 'A').replace('l11', 'B');
  using app = render(<Diff before={before} after={after} context={1} />, {columns: 30});
  expect(app.lines()).toEqual([
    ' 1    - l0',
    '    1 + A',
    ' 2  2   l1',
    '─'.repeat(30),
    '11 11   l10',
    '12    - l11',
    '   12 + B',
  ]);
  app.rerender(<Diff before={before} after={after} context={Number.POSITIVE_INFINITY} />);
  expect(app.lines()).toHaveLength(14);
});

test('a patch names its files, and is highlighted by their extensions', () => {
  const patch =
    '--- a/a.py\n+++ b/a.py\n@@ -7,2 +7,2 @@\n def f():\n-  x\n+  y\n--- /dev/null\n+++ b/new.txt\n@@ -0,0 +1 @@\n+hi\n';
  using app = render(<Diff patch={patch} />);
  expect(app.lines()).toEqual([
    'a.py',
    '7 7   def f():',
    '8   -   x',
    '  8 +   y',
    '',
    'new.txt',
    '  1 + hi',
  ]);
  expect(app.cell('def').color).toBe('magenta');
});

test('what is no unified diff is shown as it is', () => {
  using app = render(<Diff patch={'3c3\n< a\n---\n> b\nOnly in old: notes.txt'} />);
  expect(app.lines()).toEqual(['3c3', '< a', '---', '> b', 'Only in old: notes.txt']);
  expect([app.cell('< a').color, app.cell('> b').color]).toEqual(['red', 'green']);
});

test('a change of the last line end shows, and no change says so', () => {
  using app = render(<Diff before="a" after={'a\n'} lineNumbers={false} />);
  expect(app.lines()).toEqual(['- a (no line end)', '+ a']);
  app.rerender(<Diff before="" after="" />);
  expect(app.lines()).toEqual(['No changes']);
});

test('a rewrite with no line in common is shown as one replacement', () => {
  const text = letter => `a\nb\n${numbered(1100, at => letter + at)}y\nz\n`;
  using app = render(<Diff before={text('o')} after={text('n')} context={1} />, {
    fullscreen: false,
    rows: 3000,
  });
  const lines = app.lines();
  expect(lines).toHaveLength(2202);
  expect([lines[0], lines[1], lines.at(-1)]).toEqual([
    '   2    2   b',
    '   3      - o0',
    '1103 1103   y',
  ]);
});

test('a drag in the split view copies one half', async () => {
  const [before, after] = ['old', 'new'].map(word => numbered(3, at => word + at));
  using app = render(
    <ScrollView>
      <Diff before={before} after={after} view="split" />
    </ScrollView>,
  );
  for (const [from, x, text] of [
    ['old0', 30, before],
    ['new0', 70, after],
  ]) {
    await app.drag(from, {x, y: 2});
    expect(await app.clipboard()).toBe(text.trimEnd());
  }
});

test('the split view loses no character at any width', async () => {
  const [before, after] = ['o', 'x'].map(letter => numbered(3, at => letter.repeat(150 + at)));
  using app = render(
    <ScrollView scrollbar={false}>
      <Diff before={before} after={after} view="split" />
    </ScrollView>,
  );
  for (let columns = 20; columns <= 200; columns += 3) {
    await app.resize(columns, 100);
    expect([/o/g, /x/g].map(letter => app.text().match(letter).length)).toEqual([453, 453]);
  }
});
