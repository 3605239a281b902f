import {Box, FocusScope, Text, useActiveHotkeys, useHotkey, useInput, usePaste} from 'platen';
import {render} from 'platen/testing';
import {useState} from 'react';
import {expect, test, vi} from 'vitest';
import {mount} from '../support/terminal.js';

function Field({onKey}) {
  const [text, setText] = useState('');
  const type = event => {
    onKey?.(event);
    if (event.text === '') return;
    setText(text + event.text);
    event.consume();
  };
  return (
    <Box autoFocus acceptsText onKey={type}>
      <Text>[{text}]</Text>
    </Box>
  );
}

function Hotkey({keys, onPress = () => {}, children, ...options}) {
  useHotkey(keys, onPress, options);
  return children;
}

function Input({onInput}) {
  useInput(onInput);
}

test('keys in one read are handled in order, each on the state that the last one left', async () => {
  function Menu() {
    const [index, setIndex] = useState(0);
    const [chosen, setChosen] = useState('');
    const [typed, setTyped] = useState('');
    useInput((input, key) => {
      if (key.downArrow) setIndex(index + 1);
      else if (key.return) setChosen(`${chosen}${index}${typed};`);
      else setTyped(key.backspace ? typed.slice(0, -1) : typed + input);
    });
    return <Text>{chosen}</Text>;
  }
  const app = mount(<Menu />);
  for (const read of ['\x1b[B\x1b[B\r', 'hi\r', 'a\bâ\r']) await app.send(read);
  expect(app.lines()).toEqual(['2;2hi;2hiâ;']);
});

test('a key goes to the focused element, then outwards, then to useInput, until it is consumed', async () => {
  const seen = [];
  const hear = (name, consumes) => event => {
    seen.push(name);
    if (event.is(consumes)) event.consume();
  };
  const app = render(
    <Box onKey={hear('outer', 'right')}>
      <Input onInput={() => seen.push('useInput')} />
      <Text autoFocus onKey={hear('inner', 'a')}>
        one
      </Text>
      <Text focusable onFocus={() => seen.push('moved')}>
        two
      </Text>
    </Box>,
  );
  const after = async key => {
    await app.press(key);
    return seen.splice(0).join(' ');
  };
  expect([await after('a'), await after('right'), await after('tab')]).toEqual([
    'inner',
    'inner outer',
    'inner outer useInput moved',
  ]);
});

test('a global Ctrl+K runs while a field has focus, and no k is typed', async () => {
  const [open, onKey, onInput] = [vi.fn(), vi.fn(), vi.fn()];
  const app = mount(
    <Hotkey keys="ctrl+k" onPress={open}>
      <Field onKey={onKey} />
      <Input onInput={onInput} />
    </Hotkey>,
  );
  await app.send('\x0b\x1b[107;5u\x1b[107;5:3u\x1b[1083::107;5u');
  expect([open.mock.calls.length, onKey.mock.calls, app.lines()]).toEqual([3, [], ['[]']]);
});

test('a plain character is a hotkey, except while a text field has focus', async () => {
  const quit = vi.fn();
  const app = render(
    <Hotkey keys={['q', '?', 'G']} onPress={quit}>
      <Field />
      <Text focusable>button</Text>
    </Hotkey>,
  );
  await app.type('q?G');
  await app.press('tab', 'q', '?', 'G', 'g', 'alt+q');
  expect([app.lines()[0], quit.mock.calls.map(([event]) => event.text)]).toEqual([
    '[q?G]',
    ['q', '?', 'G'],
  ]);
});

test('characters that arrive together are each a hotkey, and useInput gets the runs between them', async () => {
  const onInput = vi.fn();
  function Search() {
    const [moves, setMoves] = useState(0);
    const [isOpen, setIsOpen] = useState(false);
    useHotkey('j', () => setMoves(moves + 1));
    useHotkey('/', () => setIsOpen(true));
    useInput(onInput);
    return (
      <Box>
        <Text>{moves}</Text>
        {isOpen && <Field />}
      </Box>
    );
  }
  const app = mount(<Search />);
  await app.send('jxyjzj/jam');
  expect([app.lines(), onInput.mock.calls.map(([input]) => input)]).toEqual([
    ['3[jam]'],
    ['xy', 'z'],
  ]);
});

test('the innermost hotkey wins, and only those in force are listed', async () => {
  const ran = [];
  const Help = () => (
    <Text>
      {useActiveHotkeys()
        .map(({keys, description}) => `${keys}=${description}`)
        .join(' ')}
    </Text>
  );
  const page = isActive => (
    <Hotkey keys={['escape', 'q']} description="quit" onPress={() => ran.push('quit')}>
      <Hotkey
        keys="escape"
        description="close"
        isActive={isActive}
        onPress={() => ran.push('close')}
      />
      <Help />
    </Hotkey>
  );
  const app = render(page(true));
  await app.press('escape');
  expect(app.text()).toBe('q=quit escape=close');
  app.rerender(page(false));
  await app.press('escape');
  expect([ran, app.text()]).toEqual([['close', 'quit'], 'escape,q=quit']);
});

test('a modal scope turns off the plain hotkeys from before it, and not those that come with it', async () => {
  const ran = [];
  const onPress = event => ran.push(event.name);
  const page = isOpen => (
    <Hotkey keys={['d', 'ctrl+s']} onPress={onPress}>
      <Hotkey keys="y" isActive={isOpen} onPress={onPress} />
      {isOpen && <FocusScope modal />}
    </Hotkey>
  );
  const app = render(page(false));
  for (const isOpen of [true, false]) {
    app.rerender(page(isOpen));
    await app.press('d', 'ctrl+s', 'y');
  }
  expect(ran).toEqual(['s', 'y', 'd', 's']);
});

test('a hotkey that cannot be pressed is an error', () => {
  expect(() => render(<Hotkey keys="ctrl+enterr" />)).toThrow('"ctrl+enterr" is not a key');
  expect(() => render(<Hotkey keys="hyperr+a" />)).toThrow('"hyperr" in "hyperr+a" is not one of');
});

test('a handler that consumes everything keeps Ctrl+L, but cannot keep Ctrl+C', async () => {
  const app = mount(
    <Box autoFocus onKey={event => event.consume()}>
      <Text>mine</Text>
    </Box>,
  );
  app.terminal.writes.length = 0;
  await app.send('\x0c');
  expect(app.terminal.writes).toEqual([]);
  await app.send('\x1b[1089::99;5u');
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});

test('a megabyte pasted in small reads is one event and one frame, and runs no hotkey', async () => {
  const [onRender, quit] = [vi.fn(), vi.fn()];
  function Pasted() {
    const [lengths, setLengths] = useState([]);
    usePaste(text => setLengths([...lengths, text.length]));
    return (
      <Hotkey keys="q" onPress={quit}>
        <Text>{lengths.join()}</Text>
      </Hotkey>
    );
  }
  const app = mount(<Pasted />, {onRender});
  const bytes = `\x1b[200~${'q'.repeat(2 ** 20 - 9)}\x1b[201~`;
  for (let start = 0; start < bytes.length; start += 4096)
    app.terminal.stdin.write(bytes.slice(start, start + 4096));
  await expect.poll(app.lines).toEqual([`${2 ** 20 - 9}`]);
  expect([onRender.mock.calls.length, quit.mock.calls.length]).toEqual([2, 0]);
});

test('a paste goes to the focused element first, and with no listener to useInput', async () => {
  const seen = [];
  const onPaste = event => {
    seen.push(`field ${event.text}`);
    if (event.text === 'mine') event.consume();
  };
  const app = render(
    <Box autoFocus onPaste={onPaste}>
      <Input onInput={input => seen.push(input)} />
    </Box>,
  );
  await app.paste('mine');
  await app.paste('a\nb');
  expect(seen).toEqual(['field mine', 'field a\nb', 'a\nb']);
});

test('keys typed before anything listens are delivered once something does', async () => {
  const app = mount(<Text>loading</Text>, {fullscreen: true});
  await app.send('early');
  app.rerender(<Field />);
  await expect.poll(app.lines).toEqual(['[early]']);
});

test('a hotkey takes over from one that spells the same key another way', () => {
  const Help = () => (
    <Text>
      {useActiveHotkeys()
        .map(({description}) => description)
        .join()}
    </Text>
  );
  const app = render(
    <Hotkey keys="Esc" description="back">
      <Hotkey keys="escape" description="close" />
      <Help />
    </Hotkey>,
  );
  return app.waitFor(/^close$/);
});

test.each([
  ['a hotkey', log => <Hotkey keys="x" onPress={() => log('x!')} />, 'x'],
  [
    'onKey',
    log => <Box autoFocus onKey={event => event.is('x') && event.consume(log('x!'))} />,
    'x',
  ],
  ['onPress', log => <Box autoFocus onPress={() => log('x!')} />, ' '],
])('useInput and %s get the keys of one read in order', async (_, taker, key) => {
  const seen = [];
  const app = mount(
    <>
      <Input onInput={input => input !== ' ' && seen.push(input)} />
      {taker(name => seen.push(name))}
    </>,
  );
  await app.send(`j${key}k${key}`);
  expect(seen).toEqual(['j', 'x!', 'k', 'x!']);
});

test('a hotkey sees the state that useInput set earlier in the same read', async () => {
  const deleted = [];
  function Rows() {
    const [row, setRow] = useState(0);
    useInput(input => setRow(row + input.length));
    useHotkey('x', () => deleted.push(row));
  }
  await mount(<Rows />).send('jxjjx');
  expect(deleted).toEqual([1, 3]);
});
