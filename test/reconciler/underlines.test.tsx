import {Box, renderToString, Text, Transform} from 'platen';
import {describe, expect, test} from 'vitest';
import {answering} from '../support/answering.js';
import {FakeTerminal, mount} from '../support/terminal.js';
import {show} from '../support/widgets.js';

const curlyRed = {underline: true, underlineStyle: 'curly', underlineColor: '#ff0000'};
const typo = (
  <Text underlineStyle="curly" underlineColor="#ff0000">
    x
  </Text>
);

async function firstRow(node, options) {
  const app = mount(node, options);
  await app.waitUntilRenderFlush();
  return app.emulator.cells()[0];
}

describe('in a string', () => {
  test.each([
    ['4', {underline: true}],
    ['4:1', {underline: true}],
    ['4:2', {underline: true, underlineStyle: 'double'}],
    ['21', {underline: true, underlineStyle: 'double'}],
    ['4:4', {underline: true, underlineStyle: 'dotted'}],
    ['4:5', {underline: true, underlineStyle: 'dashed'}],
    ['4:99', {underline: true}],
    ['4:3;58;2;255;0;0', curlyRed],
    ['58:2::255:0:0;4:3', curlyRed],
    ['4:3;58:2:255:0:0', curlyRed],
    ['4;58;5;200;1', {underline: true, underlineColor: 200, bold: true}],
    ['4;58:5:200', {underline: true, underlineColor: 200}],
    ['4:3;58:5:200;59', {underline: true, underlineStyle: 'curly'}],
    ['4:3;4', {underline: true}],
    ['4:3;24;4', {underline: true}],
    ['4:3;58:5:200;0;4', {underline: true}],
    ['4:3;4:0', {}],
    ['58:5:200', {}],
  ])('SGR %s reaches the screen', async (parameters, look) => {
    const [cell] = await firstRow(<Text>{`\x1b[${parameters}mx`}</Text>);
    expect(cell).toEqual({text: 'x', ...look});
  });

  test.each(['24', '4:0', '59'])('SGR %s goes back to the line of the element', async off => {
    const row = await firstRow(
      <Text>
        <Text {...curlyRed}>{`a\x1b[${off}mb`}</Text>
      </Text>,
    );
    expect(row[1]).toEqual({text: 'b', ...curlyRed});
  });

  test('a transform keeps it', async () => {
    const [cell] = await firstRow(
      <Transform transform={line => line.replace('x', 'y')}>{typo}</Transform>,
    );
    expect(cell).toEqual({text: 'y', ...curlyRed});
  });
});

describe('as props', () => {
  test('the shape and the colour are each handed down, and `underline={false}` turns them off', () => {
    const app = show(
      <Box>
        <Text underlineStyle="curly" underlineColor="red">
          a<Text underlineColor="blue">b</Text>
          <Text underlineStyle="single">c</Text>
        </Text>
        <Text underline={false} underlineStyle="curly">
          d
        </Text>
      </Box>,
    );
    expect(app.cells()[0].slice(0, 4)).toEqual([
      {text: 'a', underline: true, underlineStyle: 'curly', underlineColor: 'red'},
      {text: 'b', underline: true, underlineStyle: 'curly', underlineColor: 'blue'},
      {text: 'c', underline: true, underlineColor: 'red'},
      {text: 'd'},
    ]);
  });

  test('a change of the colour alone is drawn, and its neighbours keep theirs', async () => {
    const line = color => (
      <Text underline>
        a<Text underlineColor={color}>b</Text>c<Text underlineColor={color}>d</Text>
      </Text>
    );
    const app = mount(line('#000001'), {fullscreen: true});
    for (const color of ['#000002', undefined, '#000003']) {
      app.rerender(line(color));
      await app.waitUntilRenderFlush();
      const colors = app.emulator.cells()[0].map(cell => cell.underlineColor);
      expect(colors.slice(0, 4)).toEqual([undefined, color, undefined, color]);
    }
  });

  test('nothing is left on for the shell', async () => {
    const app = mount(typo);
    await app.waitUntilRenderFlush();
    app.unmount();
    app.emulator.write('\x1b[4m$');
    expect(app.emulator.cell(0, 1)).toEqual({text: '$', underline: true});
  });

  test('a shape that there is not is refused', () => {
    expect(() => renderToString(<Text underlineStyle="wavy">x</Text>)).toThrow(
      'underlineStyle "wavy" is not one of single, double, curly, dotted, dashed.',
    );
  });

  test.each([
    [24, '\x1b[4:3m\x1b[58:2::255:0:0mx\x1b[59m\x1b[24m'],
    [8, '\x1b[4:3m\x1b[58:5:196mx\x1b[59m\x1b[24m'],
    [1, '\x1b[4:3mx\x1b[24m'],
  ])('they are written to a string at depth %i', (colorDepth, written) => {
    expect(renderToString(typo, {colorDepth})).toBe(written);
  });

  test('neighbours that differ only in their lines are written apart', () => {
    expect(renderToString(<Text>{'\x1b[4:3ma\x1b[4:4mb'}</Text>, {colorDepth: 24})).toBe(
      '\x1b[4:3ma\x1b[4:4mb\x1b[24m',
    );
  });

  test('a picture draws the wave in its colour', () => {
    expect(show(typo).svg()).toMatch(/<path d="M0 16q[^"]+" fill="none" stroke="#ff0000"/);
  });
});

describe('on a terminal that might garble them', () => {
  test.each([
    {TERM: 'xterm-256color'},
    {TERM: 'xterm-256color', COLORTERM: 'truecolor', XTERM_VERSION: 'XTerm(390)'},
    {TERM: 'xterm-256color', COLORTERM: 'truecolor', TERM_PROGRAM: 'Apple_Terminal'},
    {TERM: 'screen', STY: '1.pts', COLORTERM: 'truecolor'},
    {TERM: 'linux'},
  ])('the line is plain: %j', async env => {
    expect((await firstRow(typo, {env}))[0]).toEqual({text: 'x', underline: true});
  });

  test('the line changes once the terminal confirms them', async () => {
    const terminal = new FakeTerminal();
    answering(terminal.emulator, {style: '0;4:3'});
    const app = mount(typo, {terminal, env: {TERM: 'xterm-256color'}, colorDepth: 24});
    await expect.poll(() => app.emulator.cell(0, 0)).toEqual({text: 'x', ...curlyRed});
  });
});
