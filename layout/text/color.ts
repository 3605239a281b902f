/** A colour as one integer: its kind in the top byte, and its index or RGB value below. */
export type Color = number;

/** Bits of colour that a terminal can show, as Node's `getColorDepth` counts them. */
export type ColorDepth = 1 | 4 | 8 | 24;

/** No colour of its own: that of the enclosing element, and in a cell the terminal's. */
export const NO_COLOR: Color = 0;
export const NAMED = 1 << 24;
export const INDEXED = 2 << 24;
export const RGB = 3 << 24;
export const COLOR_KIND = 3 << 24;

const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const;
type Hue = (typeof hues)[number];

/** A colour name, `#rgb`, `#rrggbb`, `rgb(r, g, b)` or `ansi256(n)`. */
export type ColorName = Hue | `${Hue}Bright` | 'gray' | 'grey' | (string & Record<never, never>);

const named = new Map<string, Color>([
  ...hues.map((hue, index): [string, Color] => [hue, NAMED | index]),
  ...hues.map((hue, index): [string, Color] => [`${hue}Bright`, NAMED | (index + 8)]),
  ['gray', NAMED | 8],
  ['grey', NAMED | 8],
]);

const toByte = (value: number): number => Math.min(255, value);

export const rgb = (red: number, green: number, blue: number): Color =>
  RGB | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);

export const indexed = (index: number): Color => INDEXED | toByte(index);

function parseHex(name: string): Color {
  const digits = /^#([\da-f]{6}|[\da-f]{3})/i.exec(name)?.[1];
  if (!digits) return NO_COLOR;
  return RGB | Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
}

/** Reads a colour prop. One that is not understood is no colour, as in Ink. */
export function parseColor(name: string | undefined): Color {
  if (!name) return NO_COLOR;
  const known = named.get(name);
  if (known !== undefined) return known;
  if (name[0] === '#') return parseHex(name);
  const channels = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(name);
  if (channels) return rgb(Number(channels[1]), Number(channels[2]), Number(channels[3]));
  const index = /^ansi256\(\s*(\d+)\s*\)$/.exec(name);
  return index ? indexed(Number(index[1])) : NO_COLOR;
}

/** The colour prop that gives a colour. */
export function colorName(color: Color): string | undefined {
  const value = color & ~COLOR_KIND;
  if (color === NO_COLOR) return undefined;
  if (color === (NAMED | 8)) return 'gray';
  if (color < INDEXED) return hues[value & 7] + (value < 8 ? '' : 'Bright');
  return color < RGB ? `ansi256(${value})` : `#${value.toString(16).padStart(6, '0')}`;
}
