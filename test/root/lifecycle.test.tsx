import {PassThrough, Writable} from 'node:stream';
import {
  Box,
  render,
  Static,
  Text,
  useAnimation,
  useApp,
  useClipboard,
  useInput,
  usePaste,
  useStdin,
  useTerminal,
  useWindowSize,
} from 'platen';
import {useEffect, useState} from 'react';
import {afterEach, describe, expect, test, vi} from 'vitest';
import {FakeTerminal, mount} from '../support/terminal.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const useFakeClock = () =>
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout', 'performance']});

function Keys({onKey = () => {}}) {
  const [typed, setTyped] = useState('');
  useInput((input, key) => {
    setTyped(typed + input);
    onKey(input, key);
  });
  return <Text>typed {typed}</Text>;
}

describe('pacing', () => {
  test('the first change is drawn at once, later ones are merged, and an idle app holds no timer', async () => {
    useFakeClock();
    const app = mount(<Text>0</Text>, {maxFps: 10});
    for (let count = 1; count <= 5; count++) app.rerender(<Text>{count}</Text>);
    await vi.advanceTimersByTimeAsync(99);
    expect(app.lines()).toEqual(['0']);
    await vi.advanceTimersByTimeAsync(1);
    expect([app.lines(), app.terminal.writes.length, vi.getTimerCount()]).toEqual([['5'], 2, 0]);
    await vi.advanceTimersByTimeAsync(1000);
    app.rerender(<Text>6</Text>);
    expect([app.lines(), vi.getTimerCount()]).toEqual([['6'], 0]);
  });

  test('animations share one timer, which stops with the last of them', async () => {
    useFakeClock();
    const Frame = props => <Text>{useAnimation(props).frame}</Text>;
    const page = isActive => (
      <>
        <Frame interval={100} isActive={isActive} />
        <Frame interval={250} isActive={isActive} />
      </>
    );
    const app = mount(page(true));
    await vi.advanceTimersByTimeAsync(520);
    expect([app.lines(), vi.getTimerCount()]).toEqual([['5', '2'], 1]);
    app.rerender(page(false));
    expect([app.lines(), vi.getTimerCount()]).toEqual([['5', '2'], 0]);
    app.rerender(page(true));
    expect(app.lines()).toEqual(['0', '0']);
  });

  test('a slow stream has one frame in flight, keys are still handled, and the last frame is right', async () => {
    const terminal = new FakeTerminal();
    const inFlight = [];
    const slow = new Writable({
      write: (chunk, _, done) => inFlight.push(() => done(terminal.emulator.write(chunk))),
    });
    terminal.stdout = Object.assign(slow, {isTTY: true, columns: 40, rows: 10});
    const onKey = vi.fn();
    const page = count => (
      <>
        <Text>frame {count}</Text>
        <Keys onKey={onKey} />
      </>
    );
    const app = mount(page(0), {terminal});
    const backlog = slow.writableLength;
    for (let count = 1; count <= 1000; count++) app.rerender(page(count));
    terminal.stdin.write('k');
    await expect.poll(() => onKey.mock.calls.length).toBe(1);
    expect(slow.writableLength).toBe(backlog);
    await expect
      .poll(() => {
        inFlight.shift()?.();
        return app.lines();
      })
      .toEqual(['frame 1000', 'typed k']);
  });

  test('an onRender that logs does not keep the app drawing', async () => {
    const onRender = vi.fn(({bytes}) => console.log(bytes > 0));
    const app = mount(<Text>a</Text>, {onRender, patchConsole: true});
    await app.waitUntilRenderFlush();
    await app.send('');
    expect([app.lines(), onRender.mock.calls.length]).toEqual([['true', 'a'], 1]);
  });
});

describe('output that is not a terminal', () => {
  const Job = ({items}) => (
    <>
      <Static items={items}>{item => <Text key={item}>{item}</Text>}</Static>
      <Text bold>
        {items.length} of 2, {useWindowSize().columns} wide
      </Text>
    </>
  );

  test.each([
    ['a pipe', {}, {}],
    [
      'a terminal of 0 x 0 in CI',
      {isTTY: true, columns: 0, rows: 0},
      {CI: 'true', FORCE_COLOR: '0'},
    ],
    ['a dumb terminal', {isTTY: true}, {TERM: 'dumb', CI: ''}],
  ])('%s gets static output as it comes and the last frame once', async (_, traits, env) => {
    for (const [name, value] of Object.entries({FORCE_COLOR: undefined, ...env}))
      vi.stubEnv(name, value);
    const stdout = Object.assign(new PassThrough({encoding: 'utf8'}), traits);
    const app = render(<Job items={['a']} />, {
      stdout,
      fullscreen: true,
      kittyKeyboard: {},
      patchConsole: false,
    });
    expect(stdout.read()).toBe('a\n');
    app.rerender(<Job items={['a', 'b']} />);
    app.unmount();
    await app.waitUntilExit();
    expect(stdout.read()).toBe('b\n2 of 2, 80 wide\n');
  });

  test('an absurd size is clamped', () => {
    const terminal = new FakeTerminal();
    Object.assign(terminal.stdout, {columns: 2 ** 32, rows: 2 ** 32});
    const Size = () => <Text>{JSON.stringify(useWindowSize())}</Text>;
    expect(mount(<Size />, {terminal}).lines()).toEqual(['{"columns":2000,"rows":1000}']);
  });
});

describe('ending', () => {
  const Exits = ({value}) => {
    const {exit} = useApp();
    const [text, setText] = useState('working');
    useEffect(() => {
      setText('done');
      exit(value);
    }, [exit, value]);
    return <Text>{text}</Text>;
  };

  test('exit() settles waitUntilExit, and the last frame has the state set beside it', async () => {
    const app = mount(<Exits value={42} />);
    expect([await app.waitUntilExit(), app.lines()]).toEqual([42, ['done']]);
    await expect(mount(<Exits value={new Error('no')} />).waitUntilExit()).rejects.toThrow('no');
  });

  test('a throw shows its message and source line on the main screen, and rejects', async () => {
    function Broken() {
      throw new Error('the \x1b[2Jreason');
    }
    const app = mount(<Box />, {fullscreen: true, columns: 120, rows: 40});
    app.rerender(<Broken />);
    await expect(app.waitUntilExit()).rejects.toThrow('reason');
    expect(app.emulator.isAlternate).toBe(false);
    expect(app.emulator.text()).toMatch(
      /ERROR {2}the reason\n\n test\/root\/lifecycle.test.tsx:\d+:\d+\n[\s\S]*> +\d+ \| +throw new Error/,
    );
  });

  test('Ctrl+C exits unless the app has asked for it', async () => {
    const onKey = vi.fn();
    const app = mount(<Keys onKey={onKey} />);
    await app.send('\x03');
    await app.waitUntilExit();
    expect([onKey.mock.calls, app.terminal.isRaw]).toEqual([[], false]);
    await mount(<Keys onKey={onKey} />, {exitOnCtrlC: false}).send('\x03\x1a');
    expect(onKey.mock.calls.map(([input, key]) => [input, key.ctrl])).toEqual([
      ['c', true],
      ['z', true],
    ]);
  });

  test('suspendTerminal lends a restored terminal, and takes it back even after a throw', async () => {
    let controls;
    function Editor() {
      controls = useApp();
      usePaste(() => {});
      return <Text>frame</Text>;
    }
    const app = mount(<Editor />, {fullscreen: true});
    const state = () => [
      app.terminal.isRaw,
      app.emulator.isAlternate,
      app.emulator.modes.bracketedPasteMode,
      app.lines(),
    ];
    const lent = controls.suspendTerminal(() => {
      app.terminal.stdout.write('child\r\n');
      expect(state()).toEqual([false, false, false, ['child']]);
      throw new Error('editor failed');
    });
    await expect(lent).rejects.toThrow('editor failed');
    expect(state()).toEqual([true, true, true, ['frame']]);
  });
});

describe('modes', () => {
  test('raw mode is on while anything wants it, and does not blink between components', async () => {
    function Raw() {
      const {setRawMode} = useStdin();
      useEffect(() => {
        setRawMode(true);
        return () => setRawMode(false);
      }, [setRawMode]);
    }
    const app = mount(<Text>no keys</Text>);
    for (const node of [<Keys key="a" />, <Raw key="b" />, <Keys key="c" />, null]) {
      app.rerender(node);
      await app.waitUntilRenderFlush();
    }
    expect(app.terminal.stdin.rawModes).toEqual([true, false]);
  });

  test('setRawMode shares its count with the key hooks, and the count stops at 0', async () => {
    let setRawMode: (isEnabled: boolean) => void;
    function App({hooks}) {
      ({setRawMode} = useStdin());
      return hooks.map(key => <Keys key={key} />);
    }
    const app = mount(<App hooks={['a', 'b']} />);
    const steps = [
      [() => setRawMode(false), true],
      [() => setRawMode(false), false],
      [() => setRawMode(false), false],
      [() => setRawMode(true), true],
      [() => app.rerender(<App hooks={[]} />), false],
      [() => app.rerender(<App hooks={['c']} />), true],
    ] as const;
    await app.waitUntilRenderFlush();
    for (const [step, isRaw] of steps) {
      step();
      await app.waitUntilRenderFlush();
      expect(app.terminal.stdin.rawModes.at(-1)).toBe(isRaw);
    }
  });

  test('kitty flags are pushed on each screen, and popped before leaving it', async () => {
    const app = mount(<Keys />, {kittyKeyboard: {mode: 'enabled'}});
    app.terminal.stdout.write('\x1b[?1049h');
    app.terminal.stdout.write('\x1b[?1049l');
    app.unmount();
    const own = mount(<Keys />, {kittyKeyboard: {mode: 'enabled'}, fullscreen: true});
    own.unmount();
    const switches = ({terminal}) =>
      terminal.output.match(/(?<=\x1b\[)(>1u|<u|\?1049.)/g).join(' ');
    expect(switches(app)).toBe('>1u <u ?1049h >1u <u ?1049l >1u <u');
    expect(switches(own)).toBe('?1049h >1u <u ?1049l');
  });

  test('kitty support is asked about, and the answer is never seen as keys', async () => {
    const onKey = vi.fn();
    const app = mount(<Keys onKey={onKey} />, {kittyKeyboard: {}});
    app.terminal.stdin.write('\x1b[?0u');
    await expect.poll(() => app.terminal.output).toContain('\x1b[>1u');
    expect(onKey).not.toHaveBeenCalled();
  });

  test('an answer that is due at exit is read before the terminal is handed back', async () => {
    const app = mount(<Keys />, {kittyKeyboard: {}});
    app.unmount();
    expect(app.terminal.isRaw).toBe(true);
    await app.waitUntilExit();
    expect([app.terminal.isRaw, app.terminal.stdin.read()]).toEqual([false, null]);
  });

  test('an Ink app is sent no query, and loses neither the mouse nor pastes', () => {
    const {terminal} = mount(<Keys />, {alternateScreen: true});
    expect(terminal.output.match(/\x1b\[(\?\d+h|\d*[cnu])/g)).toEqual(['\x1b[?1049h']);
  });

  test('the title is text, the bell rings, and a copy goes to the terminal', async () => {
    let read;
    function Talks() {
      const {setTitle, bell} = useTerminal();
      const clipboard = useClipboard();
      read = clipboard.read;
      useEffect(() => {
        setTitle('a\x07\x1b[2Jb');
        bell();
        clipboard.copy('héllo');
      }, [setTitle, bell, clipboard]);
    }
    const terminal = new FakeTerminal();
    const events = [];
    terminal.emulator.terminal.onTitleChange(title => events.push(title));
    terminal.emulator.terminal.onBell(() => events.push('bell'));
    terminal.emulator.terminal.parser.registerOscHandler(
      52,
      data => events.push(Buffer.from(data.slice(2), 'base64').toString()) > 0,
    );
    terminal.emulator.terminal.options.windowOptions = {pushTitle: true, popTitle: true};
    terminal.emulator.write('\x1b]2;shell\x07');
    mount(<Talks />, {terminal}).unmount();
    expect([events, await read()]).toEqual([['shell', 'bell', 'héllo', 'a[2Jb', 'shell'], 'héllo']);
  });
});
