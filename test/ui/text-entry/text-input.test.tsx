import {Box, renderToString, Text, useHotkey} from 'platen';
import {render} from 'platen/testing';
import {Button, TextInput} from 'platen/ui';
import {StrictMode, useState} from 'react';
import {expect, test, vi} from 'vitest';
import {mount} from '../../support/terminal.js';

const field = (props = {}, columns = 20) =>
  render(<TextInput plain autoFocus {...props} />, {columns});

function Controlled({change = text => text, ...props}) {
  const [value, setValue] = useState('');
  return (
    <TextInput
      plain
      autoFocus
      value={value}
      onChange={text => setValue(change(text, value))}
      {...props}
    />
  );
}

test('typing replaces the placeholder, the cursor follows, and Enter submits', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = field({plain: false, placeholder: 'Your name, in full please', onChange, onSubmit});
  expect(app.lines()).toEqual([
    '╭──────────────────╮',
    '│ Your name, in f… │',
    '╰──────────────────╯',
  ]);
  await app.type('Ada');
  await app.press('left', 'enter');
  expect(app.lines()[1]).toBe('│ Ada              │');
  expect(app.cursor()).toEqual({x: 4, y: 1});
  expect(onChange.mock.calls).toEqual([['A'], ['Ad'], ['Ada']]);
  expect(onSubmit.mock.calls).toEqual([['Ada']]);
});

test.each([
  [['ctrl+w'], 'cd'],
  [['alt+backspace'], 'cd src/'],
  [['ctrl+a', 'alt+d'], ' src/ui'],
  [['ctrl+a', 'alt+f', 'ctrl+k'], 'cd'],
  [['ctrl+left', 'ctrl+u'], 'ui'],
  [['ctrl+w', 'ctrl+w', 'ctrl+y', 'ctrl+y'], 'cd src/uicd src/ui'],
  [['ctrl+t'], 'cd src/iu'],
  [['home', 'ctrl+d', 'delete'], ' src/ui'],
  [['shift+left', 'shift+left', 'x'], 'cd src/x'],
  [['alt+a', 'backspace'], ''],
  [['ctrl+u', 'ctrl+z'], 'cd src/ui'],
  [['ctrl+w', 'ctrl+_', 'alt+z'], 'cd'],
])('%j edits "cd src/ui" to %j', async (keys, expected) => {
  const app = field({defaultValue: 'cd src/ui'});
  await app.press(...keys);
  expect(app.text()).toBe(expected);
});

test.each(['นี่', 'ทำ', 'स्ते', '🇯🇵', '한', '👩‍💻', '❤️', 'e\u0301', '日'])(
  'the caret and Backspace take %s whole',
  async cluster => {
    const onChange = vi.fn();
    const app = field({defaultValue: `a${cluster}${cluster}b`, onChange});
    await app.press('left', 'left', 'left');
    expect(app.cursor()).toEqual({x: 1, y: 0});
    await app.press('right', 'backspace');
    expect(onChange.mock.calls).toEqual([[`a${cluster}b`]]);
  },
);

test('undo takes typing back a word at a time, and a paste whole', async () => {
  const app = field();
  await app.type('one two');
  await app.paste(' 3\r\n4\x1b[31m\t5\x07\n');
  expect(app.text()).toBe('one two 3 4 5');
  await app.press('ctrl+z');
  expect(app.text()).toBe('one two');
  await app.press('ctrl+z');
  expect(app.text()).toBe('one');
});

test('long text scrolls with the caret, and never shows half a wide character', async () => {
  const app = field({}, 8);
  await app.type('日本語のテキスト');
  expect([app.text(), app.cursor().x]).toEqual(['キスト', 6]);
  await app.press('home');
  expect([app.text(), app.cursor().x]).toEqual(['日本語の', 0]);
  await app.press('end', 'backspace', 'backspace');
  expect(app.text()).toBe('のテキ');
});

test('a click places the caret, and a drag or a double click selects', async () => {
  const app = field({defaultValue: '日本 red fox'});
  await app.click('本');
  await app.type('-');
  await app.doubleClick('ed');
  expect(app.cell('red').inverse).toBe(true);
  await app.type('a');
  expect(app.text()).toBe('日-本 a fox');
  await app.drag('fox', 'x');
  expect(await app.clipboard()).toBe('fo');
});

test('a password shows a dot a character, and gives away neither its words nor a copy', async () => {
  const onSubmit = vi.fn();
  const app = field({type: 'password', onSubmit});
  await app.type('a 👩‍💻b');
  await app.press('alt+b');
  expect([app.text(), app.cursor().x]).toEqual(['••••', 0]);
  await app.press('alt+a', 'alt+w', 'enter');
  expect(await app.clipboard()).toBe('');
  expect(onSubmit).toHaveBeenCalledWith('a 👩‍💻b');
});

test('a hidden field shows nothing, and its cursor stays put', async () => {
  const onSubmit = vi.fn();
  const app = field({type: 'hidden', prefix: 'PIN: ', onSubmit});
  await app.type('1234\n');
  expect([app.text(), app.cursor().x]).toEqual(['PIN:', 5]);
  expect(onSubmit).toHaveBeenCalledWith('1234');
});

test('Up and Down go through history and back to the draft', async () => {
  const app = field({history: ['first', 'second'], defaultValue: 'draft'});
  const seen = [];
  for (const key of ['up', 'up', 'up', 'down', 'down']) {
    await app.press(key);
    seen.push(app.text());
  }
  expect(seen).toEqual(['second', 'first', 'first', 'second', 'draft']);
});

test('a suggestion shows after the text, and is the value only once accepted', async () => {
  const onSubmit = vi.fn();
  const app = field({suggestions: ['Lisbon', 'London'], onSubmit});
  await app.type('lo\n');
  expect([app.text(), app.cell('ndon').color]).toEqual(['london', 'gray']);
  await app.press('tab', 'enter');
  expect(onSubmit.mock.calls).toEqual([['lo'], ['London']]);
});

test('a parent may reformat or refuse an edit, and the caret and undo still work', async () => {
  const change = (text, old) => (/\d/.test(text) ? old : text.toUpperCase());
  const app = render(
    <StrictMode>
      <Controlled change={change} />
    </StrictMode>,
  );
  await app.type('ad');
  await app.press('left');
  await app.type('b1c');
  expect([app.text(), app.cursor().x]).toEqual(['ABCD', 3]);
  await app.press('ctrl+z');
  expect(app.text()).toBe('ABD');
});

test('a field that its parent clears on submit is ready for the next entry', async () => {
  const sent = [];
  function Prompt() {
    const [value, setValue] = useState('');
    const send = text => {
      sent.push(text);
      setValue('');
    };
    return <TextInput plain autoFocus value={value} onChange={setValue} onSubmit={send} />;
  }
  const app = mount(<Prompt />);
  await app.send('hi\rhi\ra\bâ\r');
  expect(sent).toEqual(['hi', 'hi', 'â']);
});

test('a global Ctrl+K runs and types nothing, while a plain hotkey is typed', async () => {
  const onHotkey = vi.fn();
  function App() {
    useHotkey(['ctrl+k', 'q'], onHotkey);
    return <Controlled />;
  }
  const app = render(<App />);
  await app.press('q', 'home', 'ctrl+k');
  expect(app.text()).toBe('q');
  expect(onHotkey).toHaveBeenCalledOnce();
});

test('0x7f and 0x08 erase backwards, and CSI 3~ forwards', async () => {
  const app = mount(<TextInput plain autoFocus defaultValue="abcde" />);
  await app.send('\x7f\x08\x1b[H\x1b[3~');
  await expect.poll(app.lines).toEqual(['bc']);
});

test('a paste of 1 MB in 4 kB reads is one change', async () => {
  const onChange = vi.fn();
  const app = mount(<TextInput plain autoFocus onChange={onChange} />, {columns: 10});
  const bytes = `\x1b[200~${'0123456789'.repeat(100_000)}\x1b[201~`;
  for (let at = 0; at < bytes.length; at += 4096)
    app.terminal.stdin.write(bytes.slice(at, at + 4096));
  await expect.poll(app.lines).toEqual(['123456789']);
  expect(onChange.mock.calls.map(([text]) => text.length)).toEqual([1_000_000]);
});

test('arrows that the field has no use for move focus, past a disabled field', async () => {
  const app = render(
    <Box flexDirection="column">
      <Box>
        <Text>Name: </Text>
        <TextInput plain autoFocus defaultValue="x" />
        <Button>Go</Button>
      </Box>
      <TextInput plain disabled defaultValue="off" />
      <TextInput plain defaultValue="last" />
    </Box>,
    {columns: 20},
  );
  await app.press('right');
  expect(app.lines()[0]).toBe('Name: x       ❯ Go ❮');
  await app.press('left', 'down');
  await app.click('off');
  await app.type('!');
  expect(app.lines().slice(1)).toEqual(['off', 'last!']);
});

test('a screen reader gets the name and the value, and a string gets the text', () => {
  const app = render(<TextInput aria-label="PIN" type="password" defaultValue="12" />, {
    isScreenReaderEnabled: true,
  });
  expect(app.text()).toBe('textbox: PIN: ••');
  expect(renderToString(<TextInput plain value="hello" />)).toBe('hello');
});

test('Ctrl+D reaches the app only from an empty field', async () => {
  const keys = [];
  const app = render(
    <Box onKey={key => keys.push(key.name)}>
      <Controlled />
    </Box>,
  );
  await app.press('a', 'ctrl+d', 'home', 'ctrl+d');
  expect(keys).toEqual([]);
  await app.press('ctrl+d');
  expect(keys).toEqual(['d']);
});
