import {Box, Overlay, renderToString, Text, Transform, useInput} from 'platen';
import {describe, expect, test} from 'vitest';
import {answering} from '../support/answering.js';
import {FakeTerminal, mount} from '../support/terminal.js';
import {show} from '../support/widgets.js';

const BLUE = '#0000c8';
const RED = '#c80000';
const GREEN = '#00c800';
const colors = {foreground: '#c8c8c8', background: '#202020', palette: ['#000000', '#a00000']};

/** `top` over a row of green text on blue. */
const over = (top, text = 'abcd') => (
  <Box backgroundColor={BLUE} textColor={GREEN} width={8}>
    <Text>{text}</Text>
    <Box position="absolute">{top}</Box>
  </Box>
);
const cellsOf = (node, options) => show(node, options).cells()[0];

describe('a translucent background', () => {
  test('tints the text and the background beneath it, and nothing beside it', () => {
    const row = cellsOf(over(<Box width={2} height={1} backgroundColor="#c8000080" />));
    expect(row[1]).toEqual({text: 'b', color: '#646400', backgroundColor: '#640064'});
    expect(row[2]).toEqual({text: 'c', color: GREEN, backgroundColor: BLUE});
  });

  test.each([
    ['#f008', '#88005d'],
    ['#ff000000', BLUE],
    ['#ff0000ff', '#ff0000'],
  ])('%s over blue is %s', (tint, mixed) => {
    const [cell] = cellsOf(over(<Box width={1} height={1} backgroundColor={tint} />));
    expect(cell.backgroundColor).toBe(mixed);
  });

  test('is blended once under the text, the transforms and the borders in it', () => {
    const app = show(
      <Box backgroundColor={BLUE}>
        <Box backgroundColor="#c8000080" paddingLeft={1}>
          <Text>a</Text>
          <Transform transform={line => line}>
            <Text>b</Text>
          </Transform>
          <Box borderStyle="single" />
        </Box>
      </Box>,
    );
    const backgrounds = app.cells()[0].map(cell => cell.backgroundColor);
    expect(backgrounds.slice(0, 6)).toEqual([...Array(5).fill('#640064'), BLUE]);
  });

  test('of a span lies on that of its text', () => {
    const [cell] = cellsOf(
      <Text backgroundColor={BLUE}>
        <Text backgroundColor="#c8000080">a</Text>
      </Text>,
    );
    expect(cell).toEqual({text: 'a', backgroundColor: '#640064'});
  });

  test('takes inverse text as it is seen', () => {
    const [cell] = cellsOf(
      over(<Box width={1} height={1} backgroundColor="#00000080" />, <Text inverse>a</Text>),
    );
    expect(cell).toEqual({text: 'a', color: '#000064', backgroundColor: '#006400'});
  });

  test('keeps a wide glyph whole, in the colours of its first cell', () => {
    const row = cellsOf(
      over(<Box marginLeft={1} width={2} height={1} backgroundColor="#00000080" />, '日本語'),
    );
    expect(row.slice(0, 5).map(({text, backgroundColor}) => [text, backgroundColor])).toEqual([
      ['日', BLUE],
      ['', BLUE],
      ['本', '#000064'],
      ['', '#000064'],
      ['語', BLUE],
    ]);
  });
});

describe('opacity', () => {
  const card = (opacity, text = 'x') => (
    <Box opacity={opacity} width={3} backgroundColor={RED}>
      <Text color="#ffffff">{text}</Text>
    </Box>
  );

  test('fades a box as one picture, and lets text show through its blanks', () => {
    expect(cellsOf(over(card(0.5))).slice(0, 2)).toEqual([
      {text: 'x', color: '#8080e4', backgroundColor: '#640064'},
      {text: 'b', color: '#646400', backgroundColor: '#640064'},
    ]);
  });

  test('multiplies when nested', () => {
    const [cell] = cellsOf(over(<Box opacity={0.5}>{card(0.5)}</Box>));
    expect(cell.backgroundColor).toBe('#320096');
  });

  test('does not show a child through the sibling that covers it', () => {
    const [cell] = cellsOf(
      over(
        <Box opacity={0.5}>
          <Box width={1} height={1} backgroundColor="#ffffff" />
          <Box position="absolute" zIndex={1} width={1} height={1} backgroundColor={RED} />
        </Box>,
      ),
    );
    expect(cell.backgroundColor).toBe('#640064');
  });

  test.each([
    [0, 'abcd'],
    [-1, 'abcd'],
    [1, 'x  d'],
    [7, 'x  d'],
  ])('%d shows "%s"', (opacity, line) => {
    expect(show(over(card(opacity))).lines()).toEqual([line]);
    expect(renderToString(over(card(opacity)))).toBe(line);
  });

  test('shows a wide glyph through blanks, but not half of one', () => {
    expect(show(over(card(0.5), '日本語')).lines()).toEqual(['x 本語']);
  });

  test('does not reach an overlay inside the box', () => {
    const app = show(
      <Box opacity={0.5} backgroundColor={BLUE}>
        <Overlay>
          <Text color={RED}>hi</Text>
        </Overlay>
      </Box>,
    );
    expect(app.cell('hi')).toEqual({text: 'h', color: RED, backgroundColor: BLUE});
  });

  test.each(['50%', Number.NaN])('%s is refused', opacity => {
    expect(() => renderToString(<Box opacity={opacity} />)).toThrow(
      /opacity must be a number from 0 to 1, but it is "?(50%|NaN)/,
    );
  });

  test.each([
    [24, {color: '#8080e4', backgroundColor: '#640064'}],
    [8, {color: 'ansi256(105)', backgroundColor: 'ansi256(53)'}],
    [4, {color: 'whiteBright', backgroundColor: 'red', dimColor: true}],
    [1, {dimColor: true}],
  ])('at depth %i', (colorDepth, look) => {
    expect(cellsOf(over(card(0.5)), {colorDepth})[0]).toEqual({text: 'x', ...look});
  });

  test('is blended in a string', () => {
    expect(renderToString(over(card(0.5)), {colorDepth: 24})).toContain('\x1b[48;2;100;0;100m');
  });
});

describe('`opaque`', () => {
  const box = props => <Box opaque width={2} height={1} {...props} />;

  test.each([
    ['a tint', box({backgroundColor: '#c8000080'})],
    ['an opacity', box({backgroundColor: RED, opacity: 0.5})],
    [
      'a faded parent',
      <Box key="parent" opacity={0.5}>
        {box({backgroundColor: RED})}
      </Box>,
    ],
  ])('with %s, hides the characters and blends the background', (_name, top) => {
    expect(cellsOf(over(top)).slice(1, 3)).toEqual([
      {text: ' ', backgroundColor: '#640064'},
      {text: 'c', color: GREEN, backgroundColor: BLUE},
    ]);
  });

  test('leaves no half of a wide glyph', () => {
    expect(show(over(box({marginLeft: 1, opacity: 0.5}), '日本語')).lines()).toEqual(['    語']);
  });
});

describe('with 16 colours', () => {
  const palette =
    '000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff'
      .split(' ')
      .map(hex => `#${hex}`);
  const light = {foreground: '#000000', background: '#ffffff', palette};
  const dark = {foreground: '#ffffff', background: '#000000', palette};
  const faded = (opacity, props) => (
    <Box opacity={opacity}>
      <Text {...props}>a</Text>
    </Box>
  );
  const beneath = backdrop => (
    <Box height={3}>
      <Text bold>a</Text>
      <Overlay placement="bottom-right" backdrop={backdrop}>
        <Text>top</Text>
      </Overlay>
    </Box>
  );

  async function firstCell(node, colors) {
    const app = show(node, {colorDepth: 4, colors});
    await app.press('x');
    return app.cell({x: 0, y: 0});
  }

  test.each([
    ['half-faded black is grey', light, faded(0.5), {color: 'gray'}],
    ['a little fading changes nothing', light, faded(0.9, {bold: true}), {bold: true}],
    ['faint black is not an unreadable white', light, faded(0.15), {color: 'gray'}],
    ['white fades by steps', dark, faded(0.85), {color: 'white'}],
    ['faint white is not black', dark, faded(0.05), {color: 'gray'}],
    ['faint red is not a brighter grey', dark, faded(0.15, {color: 'red'}), {color: 'red'}],
    ['hidden text stays hidden', dark, faded(0.5, {color: 'black'}), {color: 'black'}],
    ['a backdrop greys a light page', light, beneath('#00000080'), {color: 'gray'}],
    ['a backdrop greys a dark page', dark, beneath('#00000080'), {color: 'gray'}],
    [
      'text can be read on a tint that shows as solid',
      light,
      beneath('#000000e0'),
      {color: 'gray', backgroundColor: 'black'},
    ],
    ['without the palette, text is dim', {...light, palette: []}, faded(0.5), {dimColor: true}],
  ])('%s', async (_name, colors, node, look) => {
    expect(await firstCell(node, colors)).toEqual({text: 'a', ...look});
  });
});

describe("the terminal's own colours", () => {
  const faded = (
    <Box opacity={0.5}>
      <Text>a</Text>
      <Text color="red">b</Text>
    </Box>
  );

  function onTerminal(node, given = colors) {
    const terminal = new FakeTerminal();
    const traits = answering(terminal.emulator, {...given, offers: [2031]});
    function App() {
      useInput(() => {});
      return node;
    }
    return {...mount(<App />, {terminal}), traits};
  }

  test('are mixed once they arrive, and again when they change', async () => {
    const app = onTerminal(faded);
    await expect.poll(() => app.emulator.cell(0, 0)).toEqual({text: 'a', fg: '#747474'});
    expect(app.emulator.cell(1, 0)).toEqual({text: 'b', fg: '#601010'});
    await expect.poll(() => app.traits.on.has(2031)).toBe(true);
    Object.assign(app.traits, {foreground: '#000000', background: '#fefefe'});
    await app.send('\x1b[?997;2n');
    await expect.poll(() => app.emulator.cell(0, 0)).toEqual({text: 'a', fg: '#7f7f7f'});
  });

  test('are not asked for where every colour is given', async () => {
    const app = onTerminal(over(<Box width={2} height={1} backgroundColor="#c8000080" />));
    await app.send('x');
    expect(app.emulator.cell(0, 0).bg).toBe('#640064');
    expect(app.traits.asked.filter(query => query.startsWith('color'))).toEqual([]);
  });

  test('where they are not known, text is dimmed and no colour is guessed', () => {
    expect(cellsOf(faded).slice(0, 2)).toEqual([
      {text: 'a', dimColor: true},
      {text: 'b', color: 'red', dimColor: true},
    ]);
    const shaded = tint => (
      <Box>
        <Text bold>a</Text>
        <Box position="absolute" width={2} height={1} backgroundColor={tint} />
      </Box>
    );
    expect(cellsOf(shaded('#00000080')).slice(0, 2)).toEqual([
      {text: 'a', dimColor: true},
      {text: ' '},
    ]);
    expect(cellsOf(shaded('#c80000e0'))[1]).toEqual({text: ' ', backgroundColor: RED});
  });
});
