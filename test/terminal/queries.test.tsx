import {createInterface} from 'node:readline';
import {
  Box,
  renderToString,
  Text,
  Transform,
  useApp,
  useInput,
  useTerminal,
  useWindowSize,
} from 'platen';
import {Badge, ThemeProvider, useTheme} from 'platen/ui';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {answering} from '../support/answering.js';
import {FakeTerminal, mount} from '../support/terminal.js';

const DARK = '#101010';
const LIGHT = '#fdf6e3';
const overSsh = {TERM: 'xterm-256color', SSH_TTY: '/dev/pts/1'};

/** Mounts an app that reads keys on a terminal that answers. */
function ask(node, given = {}, options = {}) {
  const terminal = new FakeTerminal();
  const traits = answering(terminal.emulator, given);
  const keys = [];
  function App() {
    useInput((input, key) => keys.push(key.escape ? 'escape' : input));
    return node;
  }
  const app = mount(<App />, {terminal, ...options});
  return {
    ...app,
    traits,
    keys,
    shows: text => expect.poll(() => app.lines()[0]).toBe(text),
    /** Waits until the terminal has been asked all that it will be. */
    async settle() {
      for (let count = -1; count !== terminal.writes.length; ) {
        count = terminal.writes.length;
        for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate);
      }
    },
  };
}

const Show = ({name}) => <Text>{JSON.stringify(useTerminal()[name]) ?? 'unknown'}</Text>;
const scheme = <Show name="colorScheme" />;

describe('a query is sent only for an answer that is needed', () => {
  test('an app that needs none sends none', async () => {
    const app = ask(
      <Box>
        <Show name="ambiguousWidth" />
        <Badge>new</Badge>
        <Text color="#123456">日本</Text>
      </Box>,
      {},
      {env: {TERM: 'xterm-256color'}},
    );
    await app.settle();
    app.unmount();
    expect(app.traits.asked).toEqual([]);
  });

  test('many readers cause one query, for just their answer', async () => {
    const app = ask(
      [1, 2, 3].map(key => <Show key={key} name="colorScheme" />),
      {background: DARK},
    );
    await app.settle();
    expect(app.traits.asked.filter(query => query !== 'attributes')).toEqual([
      'color 11',
      'model',
      'mode 2031',
    ]);
  });

  test.each([
    ['not interactive', {interactive: false}],
    ['in debug mode', {debug: true}],
    ['the Linux console', {env: {TERM: 'linux'}}],
    ['GNU screen', {env: {TERM: 'screen.xterm-256color', STY: '1.pts'}}],
  ])('nothing is asked where the output is %s', async (_, options) => {
    const app = ask(
      <>
        {scheme}
        <Show name="imageProtocols" />
      </>,
      {background: DARK},
      options,
    );
    await app.settle();
    expect(app.traits.asked).toEqual([]);
  });

  test('a string knows nothing', () => {
    expect(renderToString(scheme)).toBe('unknown');
  });

  test.each([
    ['Apple’s Terminal', {TERM: 'xterm-256color', TERM_PROGRAM: 'Apple_Terminal'}, '1;95;0'],
    ['Apple’s Terminal over SSH', overSsh, '1;95;0'],
    ['GNU screen over SSH', {...overSsh, TERM: 'screen'}, '83;40900;0'],
  ])('%s gets no query that it would print', async (_, env, model) => {
    const names = ['imageProtocols', 'colorScheme', 'colorDepth'];
    const app = ask(
      names.map(name => <Show key={name} name={name} />),
      {model},
      {env},
    );
    await app.shows('[]');
    await app.settle();
    expect(app.terminal.output).not.toMatch(/\x1b[P_]|\$p|>q/);
  });

  test('an app that reads stdin itself is not sent replies, but an old prompt is no obstacle', async () => {
    const terminal = new FakeTerminal();
    const traits = answering(terminal.emulator, {background: DARK});
    createInterface({input: terminal.stdin, terminal: true}).close();
    const listener = () => {};
    terminal.stdin.on('data', listener);
    const app = mount(scheme, {terminal, fullscreen: true});
    await app.send('');
    expect(traits.asked).toEqual([]);
    terminal.stdin.off('data', listener);
    app.rerender(<Box>{scheme}</Box>);
    await expect.poll(app.lines).toEqual(['"dark"']);
  });
});

describe('the colour scheme', () => {
  test.each([
    [DARK, '"dark"'],
    [LIGHT, '"light"'],
    ['#0000aa', '"dark"'],
    [undefined, 'unknown'],
  ])('of a background of %s is %s', async (background, shown) => {
    const app = ask(scheme, {background});
    expect(app.lines()).toEqual(['unknown']);
    await app.settle();
    await app.shows(shown);
  });

  test('follows changes, which renew the colours too, until exit', async () => {
    const Both = () => (
      <Text>{`${useTerminal().colorScheme} ${useTerminal().colors?.palette[1]}`}</Text>
    );
    const app = ask(<Both />, {background: DARK, palette: {1: '#ff0000'}, offers: [2031]});
    await app.shows('dark #ff0000');
    await app.settle();
    expect(app.traits.on).toContain(2031);
    Object.assign(app.traits, {background: LIGHT, palette: {1: '#880000'}});
    await app.send('\x1b[?997;2n');
    await app.shows('light #880000');
    app.unmount();
    await app.waitUntilExit();
    expect([app.traits.on.has(2031), app.keys, app.terminal.stdin.read()]).toEqual([
      false,
      [],
      null,
    ]);
  });

  test('is asked for again after a suspension, during which nothing is reported', async () => {
    let suspendTerminal: ReturnType<typeof useApp>['suspendTerminal'];
    function App() {
      ({suspendTerminal} = useApp());
      return scheme;
    }
    const app = ask(<App />, {background: DARK, offers: [2031]});
    await app.shows('"dark"');
    await suspendTerminal(async () => {
      await app.settle();
      expect([app.traits.on.has(2031), app.terminal.stdin.read()]).toEqual([false, null]);
      app.traits.background = LIGHT;
    });
    await expect.poll(() => app.lines().at(-1)).toBe('"light"');
  });

  test('a reply that is cut anywhere is understood, and the keys around it arrive', async () => {
    const reply = '\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1b[?2031;2$y\x1b[?62c';
    for (let cut = 1; cut < reply.length; cut++) {
      const app = ask(scheme, {}, {escapeTimeout: 10_000});
      await app.settle();
      // A terminal does not begin one reply in the middle of another.
      app.emulator.terminal.input = () => {};
      await app.send(`a${reply.slice(0, cut)}`);
      await app.send(`${reply.slice(cut)}b`);
      expect([app.lines(), app.keys]).toEqual([['"light"'], ['a', 'b']]);
      app.unmount();
    }
  });

  test('an app that reads no keys has raw mode only until it is answered', async () => {
    const terminal = new FakeTerminal();
    answering(terminal.emulator, {background: LIGHT});
    const app = mount(scheme, {terminal});
    await expect
      .poll(() => [app.lines(), terminal.stdin.rawModes])
      .toEqual([['"light"'], [true, false]]);
    const later = new Promise(resolve => terminal.stdin.on('data', resolve));
    terminal.stdin.write('x');
    expect(await later).toEqual(Buffer.from('x'));
  });
});

test('a prompt that opens while an answer is awaited gets the stream, and keeps raw mode', async () => {
  const terminal = new FakeTerminal();
  terminal.emulator.terminal.parser.registerCsiHandler({final: 'c'}, () => true);
  const refs = [];
  Object.assign(terminal.stdin, {ref: () => refs.push('ref'), unref: () => refs.push('unref')});
  mount(scheme, {terminal});
  await expect.poll(() => terminal.isRaw).toBe(true);
  await new Promise(setImmediate);
  const prompt = createInterface({input: terminal.stdin, terminal: true});
  const line = new Promise(resolve => prompt.on('line', resolve));
  terminal.stdin.write('yes\r');
  expect([await line, terminal.isRaw, refs]).toEqual(['yes', true, ['unref', 'ref']]);
});

describe('themes', () => {
  const Name = () => <Text>{useTheme().name}</Text>;
  const Muted = () => <Text color={useTheme().colors.muted}>hint</Text>;

  test.each([
    [LIGHT, 'paper'],
    [DARK, 'nord'],
    [undefined, 'nord'],
  ])('{light, dark} on a background of %s is %s', async (background, name) => {
    const pair = {light: 'paper', dark: 'nord'} as const;
    const app = ask(
      <ThemeProvider theme={pair}>
        <Name />
      </ThemeProvider>,
      {background},
    );
    await app.settle();
    await app.shows(name);
  });

  test('half a pair is refused', () => {
    expect(() => renderToString(<ThemeProvider theme={{light: 'paper'} as never} />)).toThrow(
      'A {light, dark} theme needs both, but dark is missing.',
    );
  });

  test.each([
    ['Solarized Dark', {background: '#002b36', palette: {8: '#002b36'}}, {}, '#668086'],
    ['Solarized Dark with a secret palette', {background: '#002b36'}, {}, '#668086'],
    ['Solarized Dark in 16 colours', {background: '#002b36'}, {colorDepth: 4}, 7],
    [
      'a light terminal with a pale grey',
      {background: '#ffffff', palette: {8: '#eeeeee'}},
      {},
      '#808080',
    ],
    [
      '16 colours, with a grey among them',
      {background: '#002b36', palette: {1: '#ff6666', 7: '#eee8d5', 12: '#839496'}},
      {colorDepth: 4},
      12,
    ],
    ['xterm', {background: '#000000', palette: {8: '#7f7f7f'}}, {}, 8],
  ])('muted text is readable in %s', async (_, traits, options, color) => {
    const app = ask(<Muted />, traits, options);
    await app.settle();
    expect(app.emulator.cell(0, 0).fg).toBe(color);
  });

  test('muted text does not take the keyboard from the shell', async () => {
    vi.useFakeTimers({toFake: ['setTimeout']});
    onTestFinished(() => vi.useRealTimers());
    const {terminal} = mount(<Muted />);
    await vi.advanceTimersByTimeAsync(1000);
    expect(terminal.stdin.rawModes).toEqual([]);
  });

  test('a theme that paints its own background asks nothing', async () => {
    const app = ask(
      <ThemeProvider theme="nord">
        <Muted />
      </ThemeProvider>,
    );
    await app.settle();
    expect(app.traits.asked).toEqual([]);
  });
});

describe('truecolor over SSH', () => {
  const confirms = {style: '0;48:2::1:2:3'};
  const sample = (
    <Box backgroundColor="#654321">
      <Text color="#123456">a</Text>
      <Transform transform={line => line}>
        <Text color="#123456">b</Text>
      </Transform>
    </Box>
  );

  test.each([false, true])(
    'repaints everything once confirmed (fullscreen: %s)',
    async fullscreen => {
      const app = ask(sample, confirms, {env: overSsh, fullscreen});
      await app.settle();
      const cell = {fg: '#123456', bg: '#654321'};
      expect([0, 1].map(x => app.emulator.cell(x, 0))).toMatchObject([cell, cell]);
    },
  );

  test('the query leaves the style as the frame left it', async () => {
    const Line = ({text}) => <Text color="#123456">{text}</Text>;
    const terminal = new FakeTerminal();
    const traits = answering(terminal.emulator);
    const app = mount(<Line text="a" />, {terminal, env: overSsh, fullscreen: true});
    await expect.poll(() => traits.asked).toContain('style');
    app.rerender(<Line text="ab" />);
    await app.waitUntilRenderFlush();
    expect(app.emulator.cell(1, 0)).toEqual({...app.emulator.cell(0, 0), text: 'b'});
  });

  test.each([
    ['it is not confirmed', {style: '0;48:5:16'}, {env: overSsh}, '8'],
    ['it is confirmed', confirms, {env: overSsh}, '24'],
    ['NO_COLOR is set', confirms, {env: {...overSsh, NO_COLOR: '1'}}, '1'],
    ['FORCE_COLOR is set', confirms, {env: {...overSsh, FORCE_COLOR: '2'}}, '8'],
    ['colorDepth is given', confirms, {env: overSsh, colorDepth: 4}, '4'],
  ])('the depth when %s', async (_, traits, options, depth) => {
    const app = ask(<Show name="colorDepth" />, traits, options);
    await app.settle();
    await app.shows(depth);
  });
});

describe('modes that a terminal offers', () => {
  test.each([
    ['offered', [2027], false, true],
    ['unknown', [], false, false],
    ['on already', [2027], true, true],
  ])('grapheme clustering, if %s, is left as it was found', async (_, offers, wasOn, isOn) => {
    const app = ask(<Text>👩‍💻</Text>, {offers});
    if (wasOn) app.traits.on.add(2027);
    await app.settle();
    expect(app.traits.on.has(2027)).toBe(isOn);
    app.unmount();
    expect(app.traits.on.has(2027)).toBe(wasOn);
  });

  test('a size that comes in band is used, with no signal', async () => {
    const Size = () => <Text>{`${useWindowSize().columns} ${useTerminal().cellSize?.width}`}</Text>;
    const app = ask(<Size />, {offers: [2048]}, {fullscreen: true});
    await app.settle();
    expect(app.traits.on).toContain(2048);
    app.emulator.resize(30, 8);
    await app.send('\x1b[48;8;30;160;270t');
    await app.shows('30 9');
    app.unmount();
    expect(app.traits.on).not.toContain(2048);
  });
});

describe('pictures', () => {
  test.each([
    ['it gives that', {14: '\x1b[4;205;409t', 16: '\x1b[6;19;9t'}, '{"width":9,"height":19}'],
    ['it gives the window’s', {14: '\x1b[4;200;400t'}, '{"width":10,"height":20}'],
    ['it gives zeroes', {16: '\x1b[6;0;0t'}, 'unknown'],
  ])('the size of a cell, if %s', async (_, sizes, shown) => {
    const app = ask(<Show name="cellSize" />, {sizes});
    await app.settle();
    await app.shows(shown);
  });

  test('the protocols are known together', async () => {
    const app = ask(<Show name="imageProtocols" />, {hasSixel: true, name: 'WezTerm 20240203'});
    await app.shows('["iterm2","sixel"]');
  });
});

describe('keys that terminals spell alike', () => {
  function keysOf(env, options = {}) {
    const seen = [];
    function App() {
      return (
        <Box
          autoFocus
          onKey={key =>
            seen.push(
              ['shift', 'alt', 'super']
                .filter(name => key[name])
                .concat(key.name)
                .join('+'),
            )
          }
        />
      );
    }
    return {...mount(<App />, {env, ...options}), seen};
  }

  test.each([
    ['linux', {}, '\x1b\t', 'shift+tab'],
    ['xterm', {}, '\x1b\t', 'alt+tab'],
    ['xterm', {}, '\x1b[1;10D', 'shift+alt+left'],
    ['xterm', {}, '\x1b[3;9~', 'alt+delete'],
    ['xterm', {}, '\x1b[97;9u', 'super+a'],
    ['xterm', {kittyKeyboard: {mode: 'enabled'}}, '\x1b[1;10D', 'shift+super+left'],
    ['xterm-kitty', {}, '\x1b[1;9D', 'super+left'],
  ])('on %s with %j, %j is %s', async (TERM, options, bytes, key) => {
    const app = keysOf({TERM}, options);
    await app.send(bytes);
    expect(app.seen).toEqual([key]);
  });

  function clicks() {
    const seen = [];
    function App() {
      useInput(input => seen.push(input));
      return <Box flexGrow={1} onMouseDown={({x, y}) => seen.push([x, y])} />;
    }
    return {...mount(<App />, {columns: 223, rows: 120, fullscreen: true}), seen};
  }
  const oldStyle = (x, y) => Buffer.from([0x1b, 0x5b, 0x4d, 32, x + 33, y + 33]);

  test('an old-style mouse report is a click in every column, and text stays UTF-8', async () => {
    const app = clicks();
    const points = [
      [94, 0],
      [95, 1],
      [130, 2],
      [162, 110],
      [222, 3],
    ];
    await app.waitUntilRenderFlush();
    for (const [x, y] of points) await app.send(oldStyle(x, y));
    await app.send('é日');
    expect(app.seen).toEqual([...points, 'é日']);
  });

  test('where the app reads stdin too, it gets strings, and such a report types nothing', async () => {
    const app = clicks();
    const own = [];
    await app.waitUntilRenderFlush();
    app.terminal.stdin.on('data', text => own.push(text));
    await app.send('é');
    await app.send(oldStyle(130, 2));
    expect([own[0], app.seen]).toEqual(['é', ['é']]);
  });
});
