import {Box, renderToString, Text} from 'platen';
import {render} from 'platen/testing';
import {Button, TextArea} from 'platen/ui';
import {expect, test, vi} from 'vitest';
import {mount} from '../../support/terminal.js';

const area = (props = {}, columns = 12) =>
  render(<TextArea plain autoFocus {...props} />, {columns});
const numbered = count => Array.from({length: count}, (_, index) => `line ${index}`).join('\n');
const withoutBar = app => app.lines().map(line => line.replace(/\s*[▁-█]?$/, ''));

test('it wraps between words and grows, and wraps again when the window changes', async () => {
  const app = area({plain: false}, 20);
  await app.type('the quick brown fox 日本語のテキスト');
  expect(app.lines()).toEqual([
    '╭──────────────────╮',
    '│ the quick brown  │',
    '│ fox 日本語のテ   │',
    '│ キスト           │',
    '╰──────────────────╯',
  ]);
  expect(app.cursor()).toEqual({x: 8, y: 3});
  await app.resize(50, 10);
  expect(app.lines()).toHaveLength(3);
});

test('past maxRows it scrolls with the caret, and shrinks again', async () => {
  const app = area({maxRows: 2});
  await app.type('a\nb\nc');
  expect(withoutBar(app)).toEqual(['b', 'c']);
  await app.press('up', 'up');
  expect(withoutBar(app)).toEqual(['a', 'b']);
  await app.press('ctrl+end', 'ctrl+u', 'ctrl+u', 'ctrl+u', 'ctrl+u');
  expect(app.lines()).toEqual(['a']);
});

test('Up and Down keep their column through a short line and wide characters', async () => {
  const app = area({defaultValue: '日本語x\n\nabcde'});
  const columns = [];
  for (const key of ['up', 'up', 'down', 'down']) {
    await app.press(key);
    columns.push(app.cursor().x);
  }
  expect(columns).toEqual([0, 4, 0, 5]);
});

test('Down on the last row moves focus', async () => {
  const app = render(
    <Box flexDirection="column">
      <TextArea plain autoFocus defaultValue={'a\nb'} />
      <Button>Send</Button>
    </Box>,
  );
  await app.press('up', 'down');
  expect(app.lines()[2]).toBe('[ Send ]');
  await app.press('down');
  expect([app.lines()[2], app.cursor()]).toEqual(['❯ Send ❮', undefined]);
});

test.each(['\x1b[13;2u', '\x1b[27;2;13~', '\x1b\r', '\n'])(
  'with submitOnEnter, %j begins a line and Enter submits',
  async newLine => {
    const onSubmit = vi.fn();
    const app = mount(<TextArea autoFocus submitOnEnter onSubmit={onSubmit} />);
    await app.send(`a${newLine}b\r`);
    expect(onSubmit.mock.calls).toEqual([['a\nb']]);
  },
);

test('without submitOnEnter, Alt+Enter submits', async () => {
  const onSubmit = vi.fn();
  const app = area({onSubmit});
  await app.press('a', 'enter', 'b', 'alt+enter');
  expect(onSubmit.mock.calls).toEqual([['a\nb']]);
});

test('a paste is one edit, with CR and CR LF as LF and no control sequence', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = area({onChange, onSubmit, submitOnEnter: true});
  await app.paste('a\r\n\tb\rc\x1b]0;title\x07\0');
  expect(onChange.mock.calls).toEqual([['a\n\tb\nc']]);
  expect(app.lines()).toEqual(['a', '    b', 'c']);
  await app.press('ctrl+z');
  expect(app.text()).toBe('');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('in 10,000 lines the wheel scrolls, a click places the caret and pages move it', async () => {
  const onChange = vi.fn();
  const text = numbered(10_000);
  const app = area({defaultValue: text, maxRows: 3, onChange}, 20);
  await app.scroll('up');
  expect(withoutBar(app)).toEqual(['line 9994', 'line 9995', 'line 9996']);
  expect(app.cursor()).toBeUndefined();
  await app.click('9995');
  await app.type('#');
  expect(onChange).toHaveBeenLastCalledWith(text.replace('9995', '#9995'));
  await app.press('ctrl+home', 'pagedown', 'pagedown');
  expect(withoutBar(app)).toEqual(['line 2', 'line 3', 'line 4']);
});

test('a selection spans rows, and is copied with its line ends', async () => {
  const app = area({defaultValue: 'one\ntwo'});
  await app.press('left', 'shift+up', 'alt+w');
  expect(await app.clipboard()).toBe('e\ntw');
  expect(['n', 'e', 'w'].map(text => app.cell(text).inverse)).toEqual([undefined, true, true]);
});

test('with flexGrow it fills its parent, and in a small one it shrinks', async () => {
  const tree = (
    <Box flexDirection="column" height="100%">
      <TextArea plain autoFocus flexGrow={1} defaultValue={numbered(50)} />
      <Box flexShrink={0}>
        <Text>status</Text>
      </Box>
    </Box>
  );
  const app = render(tree, {rows: 15});
  expect(withoutBar(app).slice(-2)).toEqual(['line 49', 'status']);
  expect(withoutBar(app)[0]).toBe('line 36');
  await app.resize(80, 3);
  expect(withoutBar(app)).toEqual(['line 48', 'line 49', 'status']);
});

test('a value with CR LF shows as lines, in a string and to a screen reader', () => {
  const node = <TextArea plain aria-label="Note" value={'one two three\r\nfour'} />;
  expect(renderToString(node, {columns: 10})).toBe('one two\nthree\nfour');
  expect(render(node, {isScreenReaderEnabled: true}).lines()).toEqual([
    'textbox: (multiline) Note: one two three',
    'four',
  ]);
});
