import {Box, Static, Text, useApp, useInput, usePaste, useSession, useWindowSize} from 'platen';
import {render} from 'platen/testing';
import {useEffect, useState} from 'react';
import {expect, test, vi} from 'vitest';

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <Box gap={1}>
      <Text>日本 {count}</Text>
      <Text color="green" bold onPress={() => setCount(count + 1)}>
        more
      </Text>
    </Box>
  );
}

test('a click on some text lands on its cell, past wide characters', async () => {
  const app = render(<Counter />);
  expect(app.find('more')).toEqual({x: 7, y: 0});
  await app.click('more');
  await app.click({x: 8, y: 0});
  await app.press('enter');
  expect(app.lines()).toEqual(['日本 3 more']);
  expect(app.cell('more')).toEqual({text: 'm', color: 'green', bold: true});
});

test('inline, a click does nothing unless the app has asked for the mouse', async () => {
  const [without, asked] = [{}, {mouse: true}].map(options =>
    render(<Counter />, {fullscreen: false, ...options}),
  );
  await without.click('more');
  await asked.click('more');
  expect([without.text(), asked.text()]).toEqual(['日本 0 more', '日本 1 more']);
});

test('each named key reaches the app as that key', async () => {
  const keys = [
    'up',
    'ctrl+left',
    'pagedown',
    'f5',
    'escape',
    'shift+enter',
    'shift+tab',
    'alt+b',
    'ctrl+k',
    'G',
    '?',
    'space',
    'backspace',
    'ctrl+_',
  ];
  const seen = [];
  const app = render(
    <Box autoFocus onKey={event => seen.push(keys.filter(key => event.is(key)))} />,
  );
  await app.press(...keys);
  expect(seen).toEqual(keys.map(key => [key]));
});

test('typing sends characters one by one, and a paste arrives whole', async () => {
  const seen = [];
  function Listener() {
    useInput((input, key) => seen.push(key.return ? 'enter' : input));
    usePaste(text => seen.push(`pasted ${text}`));
  }
  const app = render(<Listener />);
  await app.type('a👩‍💻\n');
  await app.paste('x\ny');
  expect(seen).toEqual(['a', '👩‍💻', 'enter', 'pasted x\ny']);
});

test('the app has the size and the session that it is given', async () => {
  const Facts = () => (
    <Text>
      {useSession().user} {Object.values(useWindowSize()).join('x')}
    </Text>
  );
  const app = render(<Facts />, {columns: 30, rows: 5, session: {user: 'ada'}});
  expect(app.text()).toBe('ada 30x5');
  await app.resize(50, 9);
  expect(app.text()).toBe('ada 50x9');
});

test('waitFor waits for text, and a failed wait prints the screen, even under fake timers', async () => {
  function Late() {
    const [text, setText] = useState('loading');
    useEffect(() => void setTimeout(setText, 20, 'ready'), []);
    return <Text>{text}</Text>;
  }
  await render(<Late />).waitFor('ready');
  vi.useFakeTimers();
  const wait = render(<Late />, {timeout: 30}).waitFor(/ready/);
  await expect(wait).rejects.toThrow('Waited 30 ms for /ready/. The screen shows:\n│loading');
  vi.useRealTimers();
});

test('what the app throws comes out of the action that caused it', async () => {
  const fail = () => {
    throw new Error('broken');
  };
  await expect(
    render(
      <Text autoFocus onPress={fail}>
        x
      </Text>,
    ).press('enter'),
  ).rejects.toThrow('broken');
  expect(() => render(<Box>bare</Box>)).toThrow('must be rendered inside <Text>');
});

test('the last screen, the static output and the result outlive the app', async () => {
  function Job() {
    const {exit} = useApp();
    useInput(() => exit(7));
    return (
      <>
        <Static items={['built']}>
          {item => (
            <Text key={item} bold>
              {item}
            </Text>
          )}
        </Static>
        <Text>waiting</Text>
      </>
    );
  }
  const app = render(<Job />, {fullscreen: false});
  await app.press('q');
  expect([app.printed(), app.text(), await app.waitUntilExit()]).toEqual(['built\n', 'waiting', 7]);
});

test('the picture holds the text, escaped, in its colours', () => {
  const svg = render(
    <Text color="#123456" backgroundColor="ansi256(196)">
      {'<a&b>'}
    </Text>,
    {columns: 10, rows: 1},
  ).svg();
  expect(svg).toContain('fill="#123456">&#60;a&#38;b&#62;</text>');
  expect(svg).toContain('width="45" height="18" fill="#ff0000"');
});

test('a colour depth of undefined is the default, truecolor', () => {
  using app = render(<Text color="#0b4a2f">felt</Text>, {colorDepth: undefined});
  expect(app.cell('felt').color).toBe('#0b4a2f');
});

const selectable = lines => (
  <Box flexDirection="column" onWheel={() => {}}>
    {lines.map(line => (
      <Text key={line}>{line}</Text>
    ))}
  </Box>
);

test('a drag can be held while the app changes', async () => {
  const app = render(selectable(['one', 'two!']));
  await app.mouseDown('one');
  app.rerender(selectable(['new', 'one', 'two!']));
  await app.hover('!');
  expect([app.cell('one').inverse, await app.clipboard()]).toEqual([true, '']);
  await app.mouseUp();
  expect(await app.clipboard()).toBe('one\ntwo!');
  await expect(app.mouseUp()).rejects.toThrow('no button is down');
});

test('three clicks take a line', async () => {
  const app = render(selectable(['one two three', 'four']));
  await app.click('two', {times: 3});
  expect(await app.clipboard()).toBe('one two three');
});

test('keys that are pressed at once arrive in one read', async () => {
  const seen = [];
  function Keys() {
    useInput((_, key) => {
      seen.push(key.escape ? 'escape' : 'down');
      queueMicrotask(() => seen.push('pause'));
    });
    return null;
  }
  await render(<Keys />).pressAtOnce('escape', 'down');
  expect(seen).toEqual(['escape', 'down', 'pause', 'pause']);
});
