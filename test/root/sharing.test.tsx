import {Box, Static, Text, useApp, useInput, useStdout, useWindowSize} from 'platen';
import {TextInput} from 'platen/ui';
import {useLayoutEffect} from 'react';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {randomFrom} from '../support/random.js';
import {FakeTerminal, mount} from '../support/terminal.js';

function after(text, node, {columns = 40, rows = 10, ...options} = {}) {
  const terminal = new FakeTerminal(columns, rows);
  terminal.emulator.write(text.replaceAll('\n', '\r\n'));
  return mount(node, {terminal, ...options});
}

let controls;
function Keys({children = 'frame'}) {
  controls = useApp();
  useInput(() => {});
  return <Text>{children}</Text>;
}

describe('raw mode', () => {
  test('that was on before is off for a child, and on after the exit', async () => {
    const terminal = new FakeTerminal();
    terminal.stdin.isRaw = false;
    terminal.stdin.setRawMode(true);
    const app = mount(<Keys />, {terminal});
    await controls.suspendTerminal(() => expect(terminal.isRaw).toBe(false));
    app.unmount();
    await app.waitUntilExit();
    expect(terminal.isRaw).toBe(true);
  });

  test('that two apps share goes off with the last of them', () => {
    const terminal = new FakeTerminal();
    const apps = [terminal.stdout, terminal.stderr].map(stdout =>
      mount(<Keys />, {terminal, stdout}),
    );
    const modes = apps.map(app => {
      app.unmount();
      return terminal.isRaw;
    });
    expect(modes).toEqual([true, false]);
  });
});

test.each([1, 2, 38, 39, 40, 41])('an unfinished line of %i cells is kept', length => {
  const app = after(`$ app\n${'x'.repeat(length)}`, <Text>one</Text>);
  app.rerender(<Text>two</Text>);
  expect(app.lines()).toEqual(['$ app', ...'x'.repeat(length).match(/.{1,40}/g), 'two']);
});

test('a child that leaves its line unfinished keeps it', async () => {
  const app = after('$ app\n', <Keys />);
  await controls.suspendTerminal(() => app.emulator.write('no line end'));
  expect(app.lines()).toEqual(['$ app', 'no line end', 'frame']);
});

test('static output that waited for a child leaves no gap at exit', async () => {
  const log = items => (
    <>
      <Static items={items}>{item => <Text key={item}>{item}</Text>}</Static>
      <Keys />
    </>
  );
  const app = after('$ app\n', log([]));
  await controls.suspendTerminal();
  app.rerender(log(['late']));
  app.unmount();
  app.emulator.write('$');
  expect(app.emulator.history()).toEqual(['$ app', 'late', '$']);
});

test.each([{fullscreen: true}, {alternateScreen: true}])(
  'a pipe never gets the alternate screen, with %j',
  options => {
    const terminal = new FakeTerminal();
    terminal.stdout.isTTY = false;
    const app = mount(<Text>shown</Text>, {terminal, interactive: true, ...options});
    app.unmount();
    expect(terminal.output).not.toMatch(/\x1b\[(\?1049|2J)/);
    expect(terminal.emulator.history()).toEqual(['shown']);
  },
);

test.each([
  [{COLUMNS: '50', LINES: '9'}, '50x9'],
  [{COLUMNS: '0', LINES: 'many'}, '80x24'],
])('a stream with no size takes it from %j', (env, size) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const terminal = new FakeTerminal();
  Object.assign(terminal.stdout, {columns: undefined, rows: undefined});
  const Size = () => <Text>{Object.values(useWindowSize()).join('x')}</Text>;
  expect(mount(<Size />, {terminal}).lines()).toEqual([size]);
});

describe('a window that narrows while the cursor is inside the frame', () => {
  test('leaves one text input', async () => {
    const app = after('$ one\n$ app\n', <TextInput autoFocus defaultValue="hi" />, {columns: 80});
    await app.waitUntilRenderFlush();
    expect(app.emulator.cursor.isVisible).toBe(true);
    for (const columns of [60, 45]) await app.resize(columns, 10);
    expect(app.emulator.history().map(line => line.replace(/(.)\1{9,}/, '$1'))).toEqual([
      '$ one',
      '$ app',
      '╭─╮',
      '│ hi │',
      '╰─╯',
    ]);
  });

  test.each(Array.from({length: 40}, (_, seed) => seed))(
    'leaves one frame, seed %i',
    async seed => {
      const random = randomFrom(seed);
      const lengths = Array.from({length: random.int(1, 5)}, () => random.pick([3, 50, 80]));
      const cursor = {x: random.int(0, 2) * 25, y: random.int(0, lengths.length - 1)};
      const lines = columns => lengths.map((length, y) => `${y}`.repeat(Math.min(length, columns)));
      const Frame = () => (
        <Box cursor={cursor}>
          <Text>{lines(useWindowSize().columns).join('\n')}</Text>
        </Box>
      );
      const history = Array.from({length: random.pick([2, 40])}, (_, index) => `$ ${index}`);
      const app = after(`${history.join('\n')}\n`, <Frame />, {columns: 80, rows: 24});
      for (let step = 0; step < 4; step++) {
        const columns = random.int(30, 80);
        await app.resize(columns, 24);
        expect(app.emulator.history()).toEqual([...history, ...lines(columns)]);
      }
    },
  );

  test('and gets shorter erases no history', async () => {
    const history = Array.from({length: 20}, (_, index) => `$ ${index}`);
    const app = after(`${history.join('\n')}\n`, <TextInput autoFocus />, {columns: 80});
    await app.waitUntilRenderFlush();
    await app.resize(60, 8);
    expect(app.emulator.history().slice(0, -3)).toEqual(history);
  });
});

describe('an app that draws on its own frame', () => {
  const drawing = (up, text) => ['\x1b7', `\x1b[${up}A`, '\r', '\x1b[4C', text, '\x1b8'];

  /** Draws on the frame's first row, and wipes that as it goes. */
  function Picture({up}) {
    const {stdout} = useStdout();
    useLayoutEffect(() => {
      for (const part of drawing(up, 'IMG')) stdout.write(part);
      return () => {
        for (const part of drawing(up, '   ')) stdout.write(part);
      };
    }, [stdout, up]);
    return <Text>{'a\nb'}</Text>;
  }

  test('in an effect finds the frame of that commit, however frames are throttled', async () => {
    const app = after('$ one\n$ app\n', <Text>loading</Text>, {maxFps: 1});
    app.rerender(<Picture up={2} />);
    await app.waitUntilRenderFlush();
    expect(app.lines()).toEqual(['$ one', '$ app', 'a   IMG', 'b']);
    app.rerender(<Text>{'a longer row\nb'}</Text>);
    await app.waitUntilRenderFlush();
    expect(app.lines()).toEqual(['$ one', '$ app', 'a longer row', 'b']);
  });

  test('may take its time, while frames go on', () => {
    const app = after('$ app\n', <Text>{'a\nb'}</Text>);
    for (const [index, part] of drawing(2, 'IMG').entries()) {
      app.rerender(<Text>{`a\n${index}`}</Text>);
      app.terminal.stdout.write(part);
    }
    expect(app.lines()).toEqual(['$ app', 'a   IMG', '5']);
  });

  test("starts below the frame, and not at a field's caret", async () => {
    const app = after('$ app\n', <Box cursor={{x: 1, y: 0}} height={2} />);
    app.terminal.stdout.write(`before\n${drawing(2, 'IMG').join('')}`);
    await app.waitUntilRenderFlush();
    expect(app.lines()).toEqual(['$ app', 'before', '    IMG']);
    expect(app.emulator.cursor).toEqual({x: 1, y: 2, isVisible: true});
  });

  test('fullscreen, starts from the last row and leaves the main screen alone', () => {
    const history = ['$ the first command', '$ app'];
    const app = after(`${history.join('\n')}\n`, <Picture up={9} />, {fullscreen: true});
    expect(app.lines()).toEqual(['a   IMG', 'b']);
    app.unmount();
    expect(app.lines()).toEqual(history);
  });

  test('is not waited for while the terminal is lent', async () => {
    const app = after('$ app\n', <Keys />);
    await controls.suspendTerminal();
    app.terminal.stdout.write('\x1b7child');
    expect(app.lines()).toEqual(['$ app', 'child']);
  });

  test('loses no text if it never restores the cursor', async () => {
    const app = after('$ app\n', <Text>frame</Text>);
    app.terminal.stdout.write('\x1b7note\n');
    await expect.poll(app.lines).toEqual(['$ app', 'note', 'frame']);
  });
});
