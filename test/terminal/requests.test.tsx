import {
  Box,
  renderToString,
  Text,
  useApp,
  useCursorShape,
  useNotify,
  useTabProgress,
  useTerminal,
  useWindowFocus,
} from 'platen';
import {render} from 'platen/testing';
import {ThemeProvider, useTheme} from 'platen/ui';
import {useEffect} from 'react';
import {describe, expect, test} from 'vitest';
import {answering} from '../support/answering.js';
import {FakeTerminal, mount} from '../support/terminal.js';

const Focus = () => <Text>{useWindowFocus() ? 'here' : 'away'}</Text>;

function Shape({shape, blink = false}) {
  useCursorShape(shape, {blink});
  return null;
}

function Progress({value, state = undefined}) {
  useTabProgress(value, {state});
  return null;
}

function Notify({message, title = undefined}) {
  const notify = useNotify();
  useEffect(() => notify(message, {title}), [notify, message, title]);
  return <Text>sent</Text>;
}

/** What the emulator has been told of the cursor's shape, and in OSC 9, 99 and 777. */
function watch(node, options = {}, given = {}) {
  const terminal = new FakeTerminal();
  const traits = answering(terminal.emulator, given);
  const told = [];
  const {parser} = terminal.emulator.terminal;
  parser.registerCsiHandler(
    {intermediates: ' ', final: 'q'},
    ([shape]) => !!told.push(`shape ${shape}`),
  );
  for (const code of [9, 99, 777])
    parser.registerOscHandler(code, text => !!told.push(`${code};${text}`));
  terminal.emulator.terminal.onBell(() => told.push('bell'));
  return {...mount(node, {terminal, ...options}), told, traits};
}

test('focus, shape and progress are restored for a suspension and at exit', async () => {
  let suspendTerminal: ReturnType<typeof useApp>['suspendTerminal'];
  function App() {
    ({suspendTerminal} = useApp());
    return (
      <>
        <Focus />
        <Shape shape="bar" />
        <Progress value={40} />
      </>
    );
  }
  const app = watch(<App />);
  const isReported = () => app.emulator.modes.sendFocusMode;
  const [set, restored] = [
    ['shape 6', '9;4;1;40'],
    ['shape 0', '9;4;0;0'],
  ];
  await expect.poll(isReported).toBe(true);
  await app.send('\x1b[O');
  await expect.poll(app.lines).toEqual(['away']);
  expect(app.told.splice(0)).toEqual(set);
  await suspendTerminal(() => {
    expect([isReported(), app.terminal.isRaw, app.told.splice(0)]).toEqual([
      false,
      false,
      restored,
    ]);
  });
  await expect.poll(() => [isReported(), app.lines().at(-1)]).toEqual([true, 'here']);
  app.unmount();
  await app.waitUntilExit();
  expect([isReported(), app.terminal.isRaw, app.told]).toEqual([
    false,
    false,
    [...set, ...restored],
  ]);
});

test('focus reports and raw mode end with the last component that wants them', async () => {
  const app = watch(<Focus />);
  await expect.poll(() => app.emulator.modes.sendFocusMode).toBe(true);
  app.rerender(<Text>done</Text>);
  await expect
    .poll(() => [app.emulator.modes.sendFocusMode, app.terminal.isRaw])
    .toEqual([false, false]);
  expect(app.terminal.stdin.read()).toBe(null);
});

test('the newest component has the cursor’s shape, and hands it back', async () => {
  const app = watch(null);
  for (const [outer, inner] of [
    ['block'],
    ['block', 'underline'],
    ['bar', 'underline'],
    ['bar'],
    [],
  ]) {
    app.rerender(
      <Box>
        <Shape shape={outer} />
        <Shape shape={inner} blink />
      </Box>,
    );
    await app.waitUntilRenderFlush();
  }
  expect(app.told).toEqual(['shape 2', 'shape 3', 'shape 6', 'shape 0']);
});

describe('progress', () => {
  test.each([
    [33.4, undefined, '1;33'],
    [250, 'error', '2;100'],
    [Number.NaN, 'paused', '4;0'],
    ['indeterminate', undefined, '3;0'],
  ])('%s in state %s is %s', async (value, state, sent) => {
    const app = watch(<Progress value={value} state={state} />);
    await expect.poll(() => app.told).toEqual([`9;4;${sent}`]);
  });

  test.each([
    ['kitty(0.26.5)', []],
    ['kitty(0.39.1)', ['9;4;1;5']],
  ])('on %s, which may take it for a notification, is %j', async (name, told) => {
    const app = watch(<Progress value={5} />, {env: {TERM: 'xterm-kitty'}}, {name});
    await expect.poll(() => app.terminal.stdin.rawModes).toEqual([true, false]);
    await app.waitUntilRenderFlush();
    expect(app.told).toEqual(told);
  });
});

test.each([
  [{TERM: 'xterm-256color'}, undefined, '4;1;50', ['9; 4;1;50']],
  [{TERM: 'xterm-256color'}, 'CI', 'a\x07\x1b]2;b\x9c\nc', ['9;CI: a]2;b c']],
  [{TERM: 'foot'}, 'a;b', 'c', ['777;notify;a；b;c']],
  [{TERM: 'xterm-kitty'}, 'é', 'b', ['99;i=platen:e=1:d=0;w6k=', '99;i=platen:e=1:p=body;Yg==']],
  [{TERM: 'linux'}, undefined, 'done', ['bell']],
])('a notification in %j, with the title %j and the text %j', async (env, title, message, told) => {
  const app = watch(<Notify message={message} title={title} />, {env});
  await expect.poll(() => [app.told, app.lines()]).toEqual([told, ['sent']]);
});

test('none of it is in a string, and a bad value is named', () => {
  const all = (
    <>
      <Focus />
      <Shape shape="bar" />
      <Progress value={1} />
      <Notify message="a" />
    </>
  );
  expect(renderToString(all)).toBe('here\nsent');
  expect(() => renderToString(<Shape shape="beam" />)).toThrow(
    'block, underline, bar or undefined, but got "beam"',
  );
  expect(() => renderToString(<Progress value="5" />)).toThrow('but got "5"');
  expect(() => renderToString(<Progress value={5} state="done" />)).toThrow('but it is "done"');
});

describe('the test driver', () => {
  test('plays a light terminal that turns dark', async () => {
    const Name = () => <Text>{useTheme().name}</Text>;
    using app = render(
      <ThemeProvider theme={{light: 'paper', dark: 'nord'}}>
        <Name />
      </ThemeProvider>,
      {colorScheme: 'light'},
    );
    await app.press();
    expect(app.text()).toBe('paper');
    await app.setColorScheme('dark');
    expect(app.text()).toBe('nord');
  });

  test('plays its colours, cells and pictures', async () => {
    function Facts() {
      const {colors, colorScheme, cellSize, imageProtocols} = useTerminal();
      return (
        <Text>{`${colorScheme} ${colors?.palette[1]} ${cellSize?.height} ${imageProtocols}`}</Text>
      );
    }
    using app = render(<Facts />, {
      colors: {background: '#ffffff', palette: ['#000000', '#cc0000']},
      cellSize: {width: 8, height: 16},
      imageProtocols: ['sixel', 'kitty', 'iterm2'],
    });
    await app.press();
    expect(app.text()).toBe('light #cc0000 16 kitty,iterm2,sixel');
    expect(() => render(null, {colors: {background: 'red'}})).toThrow('#rrggbb, but one is "red"');
  });

  test('shows what the app has asked for', async () => {
    using app = render(
      <>
        <Focus />
        <Shape shape="underline" />
        <Progress value={7} state="paused" />
        <Notify message="done" />
      </>,
    );
    await app.setWindowFocus(false);
    expect([app.lines()[0], app.cursorShape(), app.tabProgress(), app.notifications()]).toEqual([
      'away',
      'underline',
      {value: 7, state: 'paused'},
      [{message: 'done'}],
    ]);
  });
});
