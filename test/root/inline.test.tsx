import {Box, Static, Text, useApp, useCursor, useInput, useStderr, useStdout} from 'platen';
import {useEffect, useLayoutEffect} from 'react';
import {expect, test} from 'vitest';
import {FakeTerminal, mount} from '../support/terminal.js';

const history = ['$ one', '$ two', '$ app'];
const numbered = (count, name = 'row') =>
  Array.from({length: count}, (_, index) => `${name} ${index}`);
const rows = lines => <Text>{lines.join('\n')}</Text>;

function underPrompt(node, {columns = 40, rows: height = 10, ...options} = {}) {
  const terminal = new FakeTerminal(columns, height);
  terminal.emulator.write(`${history.join('\r\n')}\r\n`);
  return mount(node, {terminal, ...options});
}

const Log = ({items, children}) => (
  <>
    <Static items={items}>{item => <Text key={item}>{item}</Text>}</Static>
    {children}
  </>
);

test('the app draws below the prompt, and leaves its last frame with the cursor under it', () => {
  const app = underPrompt(rows(['a', 'b', 'c']));
  expect(app.emulator.cursor.isVisible).toBe(false);
  app.rerender(rows(['done']));
  app.unmount();
  expect(app.emulator.history()).toEqual([...history, 'done']);
  expect(app.emulator.cursor).toEqual({x: 0, y: 4, isVisible: true});
});

test('a frame that outgrows the window keeps the history, and has every row once', () => {
  const app = underPrompt(rows(numbered(3)));
  for (let tick = 0; tick < 20; tick++) app.rerender(rows([...numbered(24), `last ${tick}`]));
  app.unmount();
  app.emulator.write('$ next');
  expect(app.emulator.history()).toEqual([...history, ...numbered(24), 'last 19', '$ next']);
  expect(app.terminal.output).not.toMatch(/\x1b\[[23]J/);
});

test('rows that have scrolled off are not written again, until the frame fits and is drawn whole', () => {
  const app = underPrompt(rows(numbered(25)));
  app.rerender(rows(numbered(22, 'new')));
  expect(app.emulator.history()).toEqual([
    ...history,
    ...numbered(15),
    ...numbered(22, 'new').slice(15),
  ]);
  app.rerender(rows(numbered(4, 'fit')));
  expect(app.lines()).toEqual(numbered(4, 'fit'));
  expect(app.emulator.history().slice(0, 18)).toEqual([...history, ...numbered(15)]);
});

test('a full-width box stays one box while the window narrows, widens and gets shorter', async () => {
  const app = underPrompt(
    <Box borderStyle="single">
      <Text>inside</Text>
    </Box>,
    {columns: 100, rows: 20},
  );
  for (const [columns, height] of [
    [60, 20],
    [100, 20],
    [33, 20],
    [100, 5],
    [100, 3],
    [100, 20],
  ]) {
    await app.resize(columns, height);
    const line = '─'.repeat(columns - 2);
    expect(app.emulator.history()).toEqual([
      ...history,
      `┌${line}┐`,
      `│${'inside'.padEnd(columns - 2)}│`,
      `└${line}┘`,
    ]);
  }
});

test('a static item taller than the window is printed once, with the prompt below', () => {
  const tall = numbered(15).join('\n');
  const app = underPrompt(<Log items={[]}>{rows(['> a', 'hint'])}</Log>);
  app.rerender(<Log items={[tall]}>{rows(['> b', 'hint'])}</Log>);
  app.rerender(<Log items={[tall, 'more']}>{rows(['> c', 'hint'])}</Log>);
  expect(app.emulator.history()).toEqual([...history, ...numbered(15), 'more', '> c', 'hint']);
});

test('a tall live message that becomes static is not repeated', () => {
  const app = underPrompt(<Log items={[]}>{rows([...numbered(18), '>'])}</Log>);
  app.rerender(<Log items={[numbered(20).join('\n')]}>{rows(['>'])}</Log>);
  expect(app.emulator.history()).toEqual([...history, ...numbered(20), '>']);
});

test('no static item is lost between throttled frames', () => {
  const app = underPrompt(null, {maxFps: 1});
  for (let count = 1; count <= 30; count++)
    app.rerender(<Log items={numbered(count)}>{rows([`${count} done`])}</Log>);
  app.unmount();
  expect(app.emulator.history()).toEqual([...history, ...numbered(30), '30 done']);
});

test('console output and partial writes land above the frame, in order', () => {
  const app = underPrompt(rows(['spinner']), {patchConsole: true});
  console.log('first');
  app.terminal.stderr.write('par');
  expect(app.lines().slice(3)).toEqual(['first', 'par', 'spinner']);
  app.terminal.stderr.write(Buffer.from('tial é').subarray(0, -1));
  app.terminal.stderr.write(Buffer.from('é\n').subarray(1));
  app.terminal.stdout.write('10%\r');
  app.terminal.stdout.write('99%\n');
  console.error('last');
  expect(app.lines()).toEqual([...history, 'first', 'partial é', '99%', 'last', 'spinner']);
});

test('the console is put back at exit, and left alone with patchConsole off', () => {
  const {log} = console;
  const [first, second] = [1, 2].map(() => underPrompt(null, {patchConsole: true}));
  expect(console.log).not.toBe(log);
  first.unmount();
  second.unmount();
  underPrompt(null, {patchConsole: false});
  expect(console.log).toBe(log);
});

test('fullscreen, other output is held within a bound and printed at exit', () => {
  function Chatty() {
    const [{write}, {write: warn}] = [useStdout(), useStderr()];
    useEffect(() => {
      write('x'.repeat(3_000_000));
      write('\nout\n');
      warn('err');
    }, [write, warn]);
    return <Log items={[]}>{rows(['frame'])}</Log>;
  }
  const app = underPrompt(<Chatty />, {fullscreen: true, columns: 200});
  expect(app.lines()).toEqual(['frame']);
  app.unmount();
  const shown = app.emulator.history();
  expect(shown.slice(0, 3)).toEqual(history);
  expect(shown[3]).toMatch(/^\[\d+ earlier characters were dropped\]$/);
  expect(shown.slice(-2)).toEqual(['out', 'err']);
  expect(app.terminal.output.length).toBeLessThan(1_100_000);
});

test.each([
  ['passive', useEffect],
  ['layout', useLayoutEffect],
])(
  'an app that takes the alternate screen in a %s effect draws there',
  async (_, useWhenMounted) => {
    function Own({text}) {
      const {stdout} = useStdout();
      useWhenMounted(() => {
        stdout.write('\x1b[?1049h\x1b[H');
        return () => stdout.write('\x1b[?1049l');
      }, [stdout]);
      return rows(['title', text]);
    }
    const app = underPrompt(<Own text="one" />);
    await app.waitUntilRenderFlush();
    app.rerender(<Own text="two" />);
    expect([app.emulator.isAlternate, app.lines()]).toEqual([true, ['title', 'two']]);
    app.unmount();
    expect([app.emulator.isAlternate, app.lines()]).toEqual([false, history]);
  },
);

test('alternateScreen keeps the natural height, where fullscreen fills the window', () => {
  const heightWith = options => {
    const app = underPrompt(<Box borderStyle="single" flexGrow={1} />, options);
    const seen = [app.emulator.isAlternate, app.lines().length];
    app.unmount();
    expect(app.lines()).toEqual(history);
    return seen;
  };
  expect([heightWith({alternateScreen: true}), heightWith({fullscreen: true})]).toEqual([
    [true, 2],
    [true, 10],
  ]);
});

test.each([{}, {fullscreen: true}])(
  'redraw() and Ctrl+L repaint a screen that was cleared, with %j',
  async options => {
    function Redraws() {
      const {redraw} = useApp();
      useInput(input => input === 'r' && redraw());
      return rows(['a', 'b']);
    }
    const app = underPrompt(<Redraws />, options);
    for (const key of ['r', '\x0c']) {
      app.emulator.write('\x1b[2J\x1b[Hjunk');
      await app.send(key);
      expect(app.lines()).toEqual(['a', 'b']);
    }
  },
);

test('clear() erases the frame until it changes', () => {
  const app = underPrompt(rows(['a']));
  app.clear();
  expect(app.lines()).toEqual(history);
  app.rerender(rows(['b']));
  expect(app.lines()).toEqual([...history, 'b']);
  app.clear();
  app.unmount();
  expect(app.lines()).toEqual(history);
});

test('useCursor and the cursor prop show the real cursor, and it goes when they do', () => {
  function Typing({x}) {
    useCursor().setCursorPosition({x, y: 1});
    return rows(['a', 'bcd']);
  }
  const app = underPrompt(<Typing x={2} />);
  expect(app.emulator.cursor).toEqual({x: 2, y: 4, isVisible: true});
  app.rerender(<Box margin={2} height={1} cursor={{x: 1, y: 0}} />);
  expect(app.emulator.cursor).toEqual({x: 3, y: 5, isVisible: true});
  app.rerender(rows(['none']));
  expect(app.emulator.cursor.isVisible).toBe(false);
});
