import {Box, Overlay, Text} from 'platen';
import {describe, expect, test} from 'vitest';
import {sweepCount} from '../../layout/text/interned.js';
import {Emulator} from '../support/emulator.js';
import {FakeTerminal, mount} from '../support/terminal.js';

/** What one update writes, which must be a single write. */
function written(app, node) {
  app.terminal.writes.length = 0;
  app.rerender(node);
  expect(app.terminal.writes).toHaveLength(1);
  return app.terminal.output;
}

const lineText = number => `${number} ${(number * 7919).toString(36).repeat(12)}`.slice(0, 50);
const log = (first, count) =>
  Array.from({length: count}, (_, index) => (
    <Text key={first + index} color="green">
      {lineText(first + index)}
    </Text>
  ));

describe.each([
  ['fullscreen', {fullscreen: true}],
  ['inline', {}],
])('%s', (_, mode) => {
  test('one changed character of a full screen takes under 40 bytes', () => {
    const page = mark =>
      Array.from({length: 48}, (_, y) => (
        <Text key={y} color="cyan">
          {y === 30 ? `${'x'.repeat(120)}${mark}`.padEnd(160, 'x') : 'x'.repeat(160)}
        </Text>
      ));
    const app = mount(page('a'), {columns: 160, rows: 48, ...mode});
    expect(Buffer.byteLength(written(app, page('b')))).toBeLessThan(40);
    expect(app.emulator.cell(120, 30)).toEqual({text: 'b', fg: 6});
  });

  test('a render that changes nothing writes nothing', () => {
    const app = mount(
      <Box borderStyle="round">
        <Text>same</Text>
      </Box>,
      mode,
    );
    app.terminal.writes.length = 0;
    app.rerender(
      <Box borderStyle="round">
        <Text>
          {'sa'}
          {'me'}
        </Text>
      </Box>,
    );
    expect(app.terminal.writes).toEqual([]);
  });

  test.each([1, 3, -2])(
    'a log that moves by %i beside a sidebar is scrolled, not rewritten',
    by => {
      const page = first => (
        <>
          <Text>header</Text>
          <Box>
            <Box width={8}>
              <Text>menu</Text>
            </Box>
            <Box flexDirection="column">{log(first, 20)}</Box>
          </Box>
          <Text>footer</Text>
        </>
      );
      const app = mount(page(10), {columns: 60, rows: 24, ...mode});
      expect(written(app, page(10 + by)).length).toBeLessThan(90 + 65 * Math.abs(by));
      const rows = Array.from(
        {length: 20},
        (_, y) => (y ? '' : 'menu').padEnd(8) + lineText(10 + by + y),
      );
      expect(app.emulator.history()).toEqual(['header', ...rows, 'footer']);
    },
  );

  test('the bottom-right cell is written with wrapping off, so that nothing can scroll', () => {
    const terminal = new FakeTerminal(6, 3);
    mount(<Box borderStyle="single" height={3} />, {terminal, ...mode});
    const untilCorner = new Emulator(6, 3);
    untilCorner.write(terminal.output.slice(0, terminal.output.indexOf('┘') + 1));
    expect(untilCorner.modes.wraparoundMode).toBe(false);
    expect(terminal.emulator.history()).toEqual(['┌────┐', '│    │', '└────┘']);
  });

  test('a mark over half of a wide glyph blanks the other half, and the glyph comes back', () => {
    const page = left => (
      <Box>
        <Text>日本</Text>
        {left !== undefined && (
          <Box position="absolute" left={left}>
            <Text>#</Text>
          </Box>
        )}
      </Box>
    );
    const app = mount(page(), mode);
    const after = left => written(app, page(left)) && app.lines();
    expect([after(1), after(), after(2), after()]).toEqual([[' #本'], ['日本'], ['日#'], ['日本']]);
  });

  describe.each([1, 2, 4])('where a disputed cluster moves the cursor by %i', advance => {
    const widthOf = code => {
      if (code === 0x20_0d || code === 0xfe_0f) return 0;
      if (code === 0x1_f4_bb) return advance === 4 ? 2 : 0;
      return code === 0x27_64 || code === 0x1_f4_69 ? Math.min(advance, 2) : 1;
    };
    const open = node => {
      const terminal = new FakeTerminal(10, 5);
      terminal.emulator.useWidths(widthOf);
      return mount(node, {terminal, ...mode});
    };
    const boxed = text => (
      <Box borderStyle="single" width={8}>
        <Text>{text}</Text>
      </Box>
    );
    const after = (app, x) =>
      app.emulator
        .cells()[1]
        .slice(x, 8)
        .map(({text}) => text)
        .join('');

    test.each(['❤️', '👩‍💻'])('%s leaves no stale letter, and the border stays', cluster => {
      const app = open(boxed('abcdef'));
      app.rerender(boxed(`${cluster}ok`));
      expect(after(app, 3)).toBe('ok  │');
      expect(app.lines()[1]).not.toMatch(/[a-f]/);
      app.rerender(boxed(`abcd${cluster}`));
      expect(after(app, 7)).toBe('│');
      expect(app.lines()).toHaveLength(3);
    });
  });

  test('Thai, Devanagari, a flag and decomposed Hangul reach the terminal whole', () => {
    const text = 'มา นี่ ทำ नमस्ते 🇮🇹 \u1112\u1161\u11ab';
    const app = mount(
      <Box borderStyle="single">
        <Text>{text}</Text>
      </Box>,
      mode,
    );
    expect(app.lines()[1]).toContain(text);
    expect(app.emulator.cell(39, 1).text).toBe('│');
  });

  test('columns stay aligned where ambiguous characters are wide', () => {
    const terminal = new FakeTerminal(12, 5);
    terminal.emulator.useWidths(code => (code > 0x7f ? 2 : 1));
    mount(
      <Box borderStyle="round">
        <Text wrap="truncate">○→… and more</Text>
      </Box>,
      {terminal, ambiguousWidth: 2, ...mode},
    );
    expect(terminal.emulator.lines()).toEqual(['+----------+', '|○→… a…|', '+----------+']);
  });

  test('links stay right while their table is swept again and again', () => {
    const link = number =>
      `\x1b]8;;https://example.com/${number}/${'x'.repeat(4000)}\x07link\x1b]8;;\x07`;
    const page = number => (
      <>
        <Text>👩‍💻 e{'\u0301'}</Text>
        <Text>{`o\u0302 ${link(number)}`}</Text>
      </>
    );
    const app = mount(page(0), mode);
    const [sweeps, lines] = [sweepCount(), app.lines()];
    for (let number = 1; sweepCount() < sweeps + 2; number++) {
      expect(written(app, page(number))).toContain(`example.com/${number}/`);
    }
    expect(app.lines()).toEqual(lines);
  });
});

test('closing an overlay rewrites only the cells that it covered', () => {
  const page = isOpen => (
    <>
      {log(0, 9)}
      {isOpen && (
        <Overlay>
          <Text>hello</Text>
        </Overlay>
      )}
    </>
  );
  const app = mount(page(true), {columns: 60, fullscreen: true});
  const blank = new Emulator(60, 10);
  blank.write(written(app, page(false)));
  expect(blank.text().replace(/\s/g, '')).toBe(lineText(4).slice(27, 32));
});

test.each([
  [
    {TERM: 'xterm-256color', COLORTERM: 'truecolor'},
    {fg: '#ff8700', bold: true},
  ],
  [{TERM: 'xterm-kitty'}, {fg: '#ff8700', bold: true}],
  [{TERM: 'xterm-256color'}, {fg: 208, bold: true}],
  [
    {TERM: 'xterm-256color', TERM_PROGRAM: 'Apple_Terminal', COLORTERM: 'truecolor'},
    {fg: 208, bold: true},
  ],
  [{TERM: 'xterm'}, {fg: 11, bold: true}],
  [
    {TERM: 'xterm', FORCE_COLOR: '3', NO_COLOR: '1'},
    {fg: '#ff8700', bold: true},
  ],
  [{TERM: 'xterm-256color', NO_COLOR: '1'}, {bold: true}],
  [{TERM: 'xterm-256color', FORCE_COLOR: '0'}, {}],
])('colour is reduced for %j, in props and in strings alike', (env, style) => {
  const {emulator} = mount(
    <Text bold>
      <Text color="#ff8700">a</Text>
      {'\x1b[38;2;255;135;0ma'}
    </Text>,
    {env},
  );
  expect([emulator.cell(0, 0), emulator.cell(1, 0)]).toEqual([
    {text: 'a', ...style},
    {text: 'a', ...style},
  ]);
});
