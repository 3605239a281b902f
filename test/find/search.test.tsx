import {Box, ScrollView, Text, useHotkey} from 'platen';
import {Code, Dialog, Diff, Markdown, TextInput} from 'platen/ui';
import {createRef} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {numberedLines, randomMarkdown, wordsOf} from '../support/documents.js';
import {openPages} from '../support/pages.js';
import {range, show} from '../support/widgets.js';

const textWhere = (app, test) =>
  app
    .cells()
    .flat()
    .filter(test)
    .map(({text}) => text)
    .join('');
const current = app => textWhere(app, ({backgroundColor}) => backgroundColor === 'cyanBright');
const others = app => textWhere(app, ({backgroundColor}) => backgroundColor === 'yellow');
const settled = app => app.waitFor(() => true);

function open(draw, options) {
  const ref = createRef();
  const onMatchesChange = vi.fn();
  const page = props => <ScrollView autoFocus>{draw({ref, onMatchesChange, ...props})}</ScrollView>;
  const app = show(page(), {columns: 40, ...options});
  const after = async action => {
    action(ref.current);
    await settled(app);
  };
  return {
    app,
    ref,
    after,
    told: () => onMatchesChange.mock.lastCall?.[0],
    set: props => after(() => app.rerender(page(props))),
  };
}

const code = numberedLines(3000).join('\n');

describe('search', () => {
  test('counts what is not mounted, steps both ways, and wraps', async () => {
    const {app, after, told} = open(props => (
      <Code {...props} lineNumbers search="000">
        {code}
      </Code>
    ));
    expect(told()).toEqual({count: 3, index: undefined});
    for (const [step, line, index] of [
      ['nextMatch', 1000, 0],
      ['nextMatch', 2000, 1],
      ['previousMatch', 1000, 0],
      ['previousMatch', 3000, 2],
      ['nextMatch', 1000, 0],
    ]) {
      await after(handle => handle[step]());
      expect(app.text()).toContain(`line${line};`);
      // The line's number has the same digits, and is no match.
      expect([current(app), others(app), told()]).toEqual(['000', '', {count: 3, index}]);
    }
  });

  test('begins at the view, and follows a query that is set in the same turn', async () => {
    const {app, ref, after, set} = open(props => <Code {...props}>{code}</Code>);
    await after(handle => handle.scrollToLine(1500));
    ref.current.nextMatch();
    await set({search: /e\d000/});
    expect(current(app)).toBe('e2000');
    await set({search: ''});
    expect([current(app), ref.current.matchCount]).toEqual(['', 0]);
  });

  test('ignores case unless it has a capital, and crosses styles, wraps and forms of an accent', async () => {
    const source = 'Café **au** lait, cafe\u0301 au *lait*, 日本語 (a+b)';
    const {app, ref, set} = open(props => <Markdown {...props}>{source}</Markdown>, {columns: 12});
    for (const [search, count] of [
      ['café au lait', 2],
      ['Café', 1],
      ['(a+b)', 1],
      ['**', 0],
      [/x*/, 0],
      ['本', 1],
    ]) {
      await set({search});
      expect([search, ref.current.matchCount]).toEqual([search, count]);
    }
    expect(others(app)).toBe('本');
  });

  test('goes to the row of a match in a line that is taller than the view', async () => {
    const {app, after} = open(props => (
      <Code
        {...props}
        search="needle"
      >{`${code}\n${'hay '.repeat(900)}needle ${'hay '.repeat(900)}`}</Code>
    ));
    await after(handle => handle.nextMatch());
    expect(current(app)).toBe('needle');
  });

  test('shows without colour, and counts a line in both halves of a split diff once', async () => {
    const {app, ref} = open(
      props => (
        <Diff {...props} view="split" search="same" before={'same\na\n'} after={'same\nb\n'} />
      ),
      {colorDepth: 1},
    );
    expect([ref.current.matchCount, textWhere(app, ({inverse}) => inverse)]).toEqual([
      1,
      'samesame',
    ]);
  });

  test.each(range(Number(process.env.SEEDS ?? 4)))(
    'visits each word of Markdown in turn: seed %i',
    async seed => {
      const source = randomMarkdown(seed, 25);
      const {app, ref, after} = open(
        props => (
          <Markdown {...props} search={/w\d*7x/}>
            {source}
          </Markdown>
        ),
        {columns: 30 + 17 * (seed % 6)},
      );
      const words = wordsOf(source).filter(word => word.endsWith('7x'));
      expect(ref.current.matchCount).toBe(words.length);
      for (const word of words.toReversed()) {
        await after(handle => handle.previousMatch());
        expect(current(app)).toBe(word);
      }
    },
  );
});

describe('the handle', () => {
  test('of Markdown goes to a line of its source, inside a fence, a quote or a paragraph', async () => {
    const lines = numberedLines(900).map(line => `${line} is here with some more`);
    const parts = [
      lines.slice(0, 300),
      ['```', ...lines.slice(301, 599), '```'],
      lines.slice(600).map(line => `> - ${line}`),
    ];
    const {app, after} = open(props => <Markdown {...props}>{parts.flat().join('\n')}</Markdown>);
    for (const line of [777, 150, 450, 1, 601]) {
      await after(handle => handle.scrollToLine(line));
      expect(app.lines()[0]).toContain(`line${line};`);
    }
  });

  test('of Diff goes by file, by hunk and by line', async () => {
    const hunk = start =>
      `@@ -${start},0 +${start},40 @@ at ${start}\n${range(40)
        .map(at => `+l${start + at}\n`)
        .join('')}`;
    const patch = range(9)
      .map(file => `--- a/f${file}\n+++ b/f${file}\n${hunk(100)}${hunk(500)}`)
      .join('');
    const {app, ref, after} = open(props => <Diff {...props} patch={patch} />);
    expect(ref.current.files).toEqual(range(9).map(file => `f${file}`));
    for (const [step, top] of [
      [diff => diff.nextHunk(), '── at 500'],
      [diff => diff.nextHunk(), 'f1'],
      [diff => [diff.nextFile(), diff.nextFile()], 'f3'],
      [diff => diff.scrollToLine(120), '+ l120'],
      [diff => diff.previousFile(), 'f3'],
      [diff => diff.previousHunk(), '── at 500'],
      [diff => diff.scrollToLine(300, 'f7'), '+ l500'],
      [diff => diff.previousFile(), 'f7'],
      [diff => diff.scrollToFile(0), 'f0'],
    ]) {
      await after(step);
      expect(app.lines()[0]).toContain(top);
    }
  });
});

describe('a findable ScrollView', () => {
  const page = (props, beside) => (
    <Box flexDirection="column" flexGrow={1}>
      {beside}
      <ScrollView findable {...props}>
        <Text>a needle first</Text>
        <Code>{code.replace('line2000', 'needle')}</Code>
        {range(40).map(row => (
          <Text key={row}>{row === 30 ? 'last Needle' : 'hay'}</Text>
        ))}
      </ScrollView>
    </Box>
  );
  const bar = app => app.lines()[11].replace(/ +/g, ' ');

  test.each([[true], [false]])(
    'finds text, mounted or not, and with autoFocus %s',
    async autoFocus => {
      const app = show(page({autoFocus}), {columns: 30});
      await app.type('/needlx');
      expect(bar(app)).toBe('/needlx no matches');
      await app.press('backspace', 'e', 'enter');
      expect(bar(app)).toBe('/needle 1/3');
      await app.press('n');
      expect([bar(app), current(app)]).toEqual(['/needle 2/3', 'needle']);
      expect(app.text()).toContain('line2001');
      await app.pressAtOnce('N', 'N');
      expect([bar(app), current(app)]).toEqual(['/needle 3/3', 'Needle']);
      const seen = app
        .lines()
        .slice(0, 2)
        .map(row => row.slice(0, 20));
      await app.press('escape');
      expect([app.text().includes('/needle'), current(app)]).toEqual([false, '']);
      expect(
        app
          .lines()
          .slice(0, 2)
          .map(row => row.slice(0, 20)),
      ).toEqual(seen);
      await app.press('g');
      expect(app.text()).toContain('a needle first');
    },
  );

  test('takes a whole search in one read, and a paste as text', async () => {
    const app = show(page(), {columns: 30});
    await app.pressAtOnce(...'/needle', 'enter', 'n');
    expect(bar(app)).toBe('/needle 2/3');
    await app.press('/');
    await app.paste('last\nneedle\n');
    expect([bar(app), current(app)]).toEqual(['/last needle 1/1', 'last Needle']);
  });

  test('counts from the view, however the keys are grouped', async () => {
    const app = show(page({autoFocus: true}), {columns: 30});
    await app.press('end');
    await app.pressAtOnce(...'/needle');
    expect(bar(app)).toBe('/needle 3/3');
    await app.press('escape', 'home');
    await app.pressAtOnce(...'/line15');
    expect(bar(app)).toBe('/line15 1/111');
  });

  test('shows its bar where the view has had to give way', async () => {
    const dialog = (
      <Dialog open>
        <ScrollView findable autoFocus>
          <Code>{code}</Code>
        </ScrollView>
      </Dialog>
    );
    const app = show(dialog, {columns: 40, rows: 20});
    await app.type('/line2000');
    expect(app.text()).toMatch(/line2000;.*\/line2000 +1\/1/s);
  });

  test('leaves the slash to a field, and to a hotkey of the app', async () => {
    const app = show(page({}, <TextInput autoFocus />), {columns: 30});
    await app.type('a/b');
    expect(app.text()).toContain('a/b');
    const handler = vi.fn();
    const Keys = () => useHotkey('/', handler);
    const other = show(page({autoFocus: true}, <Keys />));
    await other.press('/');
    expect([handler.mock.calls.length, other.text().includes('/')]).toEqual([1, false]);
  });

  test.each(['md', 'mdx'])('is what a .%s page is in', async extension => {
    const app = openPages(
      {[`pages/index.${extension}`]: numberedLines(200).join('\n\n')},
      {fullscreen: true},
    );
    await expect.poll(() => app.emulator.text()).toContain('line1;');
    await app.send('/line150');
    await expect.poll(() => app.emulator.text()).toContain('line150;');
  });
});
