import {Text} from 'platen';
import {render} from 'platen/testing';
import {ThemeProvider, themes, useTheme} from 'platen/ui';
import {expect, test} from 'vitest';

function Switch({to = 'paper'}) {
  const {name, colors, setTheme} = useTheme();
  return (
    <Text onPress={() => setTheme(to)}>
      {name} <Text color={colors.accent}>accent</Text>
    </Text>
  );
}

const themed = theme => (
  <ThemeProvider theme={theme}>
    <Switch />
  </ThemeProvider>
);

/** Relative luminance and contrast as WCAG 2 defines them. */
function luminance(hex) {
  const [red, green, blue] = hex.match(/\w\w/g).map(pair => {
    const value = Number.parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...colors) {
  const [darker, lighter] = colors.map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

const painted = Object.values(themes).filter(({name}) => name !== 'default');

test('there are six themes beside the default, two of them light', () => {
  expect(painted.length).toBeGreaterThanOrEqual(6);
  expect(painted.filter(({colors}) => luminance(colors.background) > 0.5)).toHaveLength(2);
});

test.each(painted)('all text in $name has a contrast of 4.5 or better', ({colors, syntax}) => {
  const {background, surface, border, onAccent, ...inks} = colors;
  const pairs = [
    ...Object.values(inks).map(ink => [ink, background]),
    ...[colors.text, colors.muted, ...Object.values(syntax)].map(ink => [ink, surface]),
    [onAccent, colors.accent],
  ];
  expect(pairs.filter(pair => contrast(...pair) < 4.5)).toEqual([]);
});

test("the default theme leaves the terminal's own colours", () => {
  using app = render(themed(undefined));
  expect(app.cell('default')).toEqual({text: 'd'});
  expect(app.cell('accent').color).toBe('magenta');
});

test('a descendant switches the whole screen, and no other terminal', async () => {
  using app = render(themed('nord'));
  using other = render(themed('nord'));
  await app.click('nord');
  expect(app.cell('paper').color).toBe(themes.paper.colors.text);
  expect(app.cell({x: 79, y: 23}).backgroundColor).toBe(themes.paper.colors.background);
  expect(other.text()).toBe('nord accent');
});

test('a switch outlasts a render with an equal theme, but not with another', async () => {
  using app = render(themed({colors: {accent: 'red'}}));
  expect(app.cell('accent').color).toBe('red');
  await app.click('custom');
  app.rerender(themed({colors: {accent: 'red'}}));
  expect(app.text()).toBe('paper accent');
  app.rerender(themed('mocha'));
  expect(app.text()).toBe('mocha accent');
});

test('in 16 colours a pastel keeps its hue', () => {
  using app = render(themed('mocha'), {colorDepth: 4});
  expect(app.cell('accent')).toMatchObject({color: 'blueBright', backgroundColor: 'black'});
});

test('an unknown name and a missing provider each say what to do', async () => {
  expect(() => render(themed('nrod'))).toThrow(/no theme named "nrod". Use one of default, nord/);
  using app = render(<Switch />);
  await expect(app.click('default')).rejects.toThrow('Put a <ThemeProvider> around the app');
});
