/**
 * A colour as one integer: its kind in the top byte, and its index or RGB value below. In a
 * background, a top byte past the kinds is how clear an RGB value is, out of 255. No cell holds one.
 */
export type Color = number;

/** Bits of colour that a terminal can show, as Node's `getColorDepth` counts them. */
export type ColorDepth = 1 | 4 | 8 | 24;

/** No colour of its own: that of the enclosing element, and in a cell the terminal's. */
export const NO_COLOR: Color = 0;
export const NAMED = 1 << 24;
export const INDEXED = 2 << 24;
export const RGB = 3 << 24;
export const COLOR_KIND = 3 << 24;

const RGB_VALUE = 0xff_ff_ff;
/** A background that leaves the one beneath as it is. */
export const CLEAR: Color = 255 << 24;

export const isTranslucent = (color: Color): boolean => color >>> 26 !== 0;

/** How much of what is beneath a background hides, from 0 to 1. */
export const alphaOf = (color: Color): number =>
  isTranslucent(color) ? 1 - (color >>> 24) / 255 : 1;

export const withoutAlpha = (color: Color): Color =>
  isTranslucent(color) ? RGB | (color & RGB_VALUE) : color;

export function withAlpha(color: Color, alpha: number): Color {
  const translucent = (Math.round(255 * (1 - alpha)) << 24) | (color & RGB_VALUE);
  // The top bytes that name a kind are as good as opaque.
  return isTranslucent(translucent) ? translucent : color;
}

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

const HASH = 0x23;

/** The value of a hexadecimal digit, or -1. */
function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
}

/** Reads the first six digits, or failing that three. An animation makes too many to remember. */
function parseHex(name: string): Color {
  const end = Math.min(name.length, 7);
  let value = 0;
  let count = 0;
  for (; count + 1 < end; count++) {
    const digit = hexDigit(name.charCodeAt(count + 1));
    if (digit < 0) break;
    value = (value << 4) | digit;
  }
  if (count === 6) return RGB | value;
  if (count < 3) return NO_COLOR;
  value >>= 4 * (count - 3);
  return rgb((value >> 8) * 0x11, ((value >> 4) & 15) * 0x11, (value & 15) * 0x11);
}

/** Reads a colour prop. One that is not understood is no colour, as in Ink. */
export function parseColor(name: string | undefined): Color {
  if (!name || typeof name !== 'string') return NO_COLOR;
  if (name.charCodeAt(0) === HASH) return parseHex(name);
  const known = named.get(name);
  if (known !== undefined) return known;
  const channels = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(name);
  if (channels) return rgb(Number(channels[1]), Number(channels[2]), Number(channels[3]));
  const index = /^ansi256\(\s*(\d+)\s*\)$/.exec(name);
  return index ? indexed(Number(index[1])) : NO_COLOR;
}

const hexWithAlpha = /^#(?:[\da-f]{4}){1,2}$/i;

/** Reads a prop for a background, which may also be `#rgba` or `#rrggbbaa`. */
export function parseBackground(name: string | undefined): Color {
  const color = parseColor(name);
  if (color < RGB || (name?.length !== 5 && name?.length !== 9) || !hexWithAlpha.test(name))
    return color;
  const alpha = Number.parseInt(name.length === 5 ? name[4] + name[4] : name.slice(7), 16);
  return withAlpha(color, alpha / 255);
}

/** The colour prop that gives a colour. */
export function colorName(color: Color): string | undefined {
  const value = color & ~COLOR_KIND;
  if (color === NO_COLOR) return undefined;
  if (color === (NAMED | 8)) return 'gray';
  if (color < INDEXED) return hues[value & 7] + (value < 8 ? '' : 'Bright');
  return color < RGB ? `ansi256(${value})` : `#${value.toString(16).padStart(6, '0')}`;
}
