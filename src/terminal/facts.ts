import {type Dialect, dialectOfModel} from './dialect.js';
import {SCHEME_REPORTS} from './modes.js';
import {BACKGROUND_SLOT, FOREGROUND_SLOT} from './questions.js';
import type {WindowSize} from './streams.js';

export type ColorScheme = 'light' | 'dark';

/** The colours that the user has chosen for the terminal, each as `#rrggbb` if it has been given. */
export type TerminalColors = {
  /** That of text with no colour of its own. */
  readonly foreground: string | undefined;
  /** What is behind everything. */
  readonly background: string | undefined;
  /** The 16 named colours, from `black` to `whiteBright`. */
  readonly palette: readonly (string | undefined)[];
};

export type PixelSize = {readonly width: number; readonly height: number};

/** What a terminal has said about itself. What it has not said is missing. */
export type Facts = {
  readonly dialect?: Dialect;
  /** With its version, such as `kitty(0.38.1)`. */
  readonly name?: string;
  readonly colors?: TerminalColors;
  readonly colorScheme?: ColorScheme;
  readonly hasTruecolor?: boolean;
  /** Curly, dotted and dashed ones, and those with a colour of their own. */
  readonly hasStyledUnderlines?: boolean;
  readonly hasKittyKeys?: boolean;
  readonly hasKittyImages?: boolean;
  readonly hasSixel?: boolean;
  readonly cellSize?: PixelSize;
  /** The size in the last report of mode 2048. */
  readonly size?: WindowSize;
  /** By its number, whether a mode is there and off, so that Platen may switch it on and back. */
  readonly offers?: Readonly<Record<number, boolean>>;
};

export const schemeReport = /^\x1b\[\?997;([12])n$/;
const colorReply =
  /^\x1b\](?:4;(\d+)|(\d+));rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})\b/i;
const MODE_IS_ON = 1;
const MODE_IS_OFF = 2;
const SIXEL_ATTRIBUTE = '4';

const noColors: TerminalColors = {
  foreground: undefined,
  background: undefined,
  palette: Array(16).fill(undefined),
};

function learnColor(reply: RegExpExecArray, colors = noColors): Facts {
  const [, index, slot, ...digits] = reply;
  const channels = digits.map(hex =>
    Math.round((Number.parseInt(hex, 16) / (16 ** hex.length - 1)) * 255),
  );
  const color = `#${Buffer.from(channels).toString('hex')}`;
  if (+index < 16) return {colors: {...colors, palette: colors.palette.with(+index, color)}};
  if (+slot === FOREGROUND_SLOT) return {colors: {...colors, foreground: color}};
  if (+slot !== BACKGROUND_SLOT) return {};
  const [red, green, blue] = channels;
  const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
  return {colors: {...colors, background: color}, colorScheme: brightness < 128 ? 'dark' : 'light'};
}

/** Scheme reports may be on because Platen has switched them on without asking. */
const isOffered = (mode: number, state: number): boolean =>
  state === MODE_IS_OFF || (state === MODE_IS_ON && mode === SCHEME_REPORTS);

function learnTerminfo(name: string, value = ''): Facts {
  const [key, text] = [name, value].map(hex => Buffer.from(hex, 'hex').toString());
  if (key === 'Smulx') return {hasStyledUnderlines: true};
  // An xterm that has direct colour switched off still knows the name.
  return (key === 'RGB' || key === 'Tc') && text !== '-1' ? {hasTruecolor: true} : {};
}

function cellIn(pixels: PixelSize, {columns, rows}: WindowSize): Facts {
  const width = Math.floor(pixels.width / columns);
  const height = Math.floor(pixels.height / rows);
  return width > 0 && height > 0 ? {cellSize: {width, height}} : {};
}

function learnSize([kind, ...values]: number[], window: WindowSize): Facts {
  const [height, width] = values.slice(-2);
  if (kind === 4) return cellIn({width, height}, window);
  if (kind === 6) return cellIn({width, height}, {columns: 1, rows: 1});
  const size = {rows: values[0], columns: values[1]};
  const isReport = kind === 48 && values.length === 4 && size.rows > 0 && size.columns > 0;
  return isReport ? {size, ...cellIn({width, height}, size)} : {};
}

/** What a reply adds to the facts. One that is not understood adds nothing. */
export function learn(reply: string, known: Facts, window: WindowSize): Facts {
  const read = (pattern: RegExp): string[] | undefined => pattern.exec(reply)?.slice(1);

  const color = colorReply.exec(reply);
  if (color) return learnColor(color, known.colors);
  const scheme = read(schemeReport);
  if (scheme) return {colorScheme: scheme[0] === '1' ? 'dark' : 'light'};
  const mode = read(/^\x1b\[\?(2027|2031|2048);(\d)\$y$/);
  if (mode) return {offers: {...known.offers, [mode[0]]: isOffered(+mode[0], +mode[1])}};
  const size = read(/^\x1b\[((?:\d{1,9};){2,4}\d{1,9})t$/);
  if (size) return learnSize(size[0].split(';').map(Number), window);
  const model = read(/^\x1b\[>(\d+);(\d+)[\d;]*c$/);
  if (model) return {dialect: dialectOfModel(+model[0], +model[1])};
  const attributes = read(/^\x1b\[\?([\d;]*)c$/);
  if (attributes) return {hasSixel: attributes[0].split(';').includes(SIXEL_ATTRIBUTE, 1)};
  const terminfo = read(/^\x1bP1\+r([\da-f]+)(?:=([\da-f]*))?/i);
  if (terminfo) return learnTerminfo(terminfo[0], terminfo[1]);
  const name = read(/^\x1bP>\|([ -~]*)/);
  if (name) return {name: name[0]};

  if (read(/^\x1bP\d\$r.*48[:;]2[:;].*1[:;]2[:;]3m/)) return {hasTruecolor: true};
  if (read(/^\x1bP\d\$r(.*;)?4:3/)) return {hasStyledUnderlines: true};
  if (read(/^\x1b\[\?\d+u$/)) return {hasKittyKeys: true};
  return read(/^\x1b_Gi=31;OK/) ? {hasKittyImages: true} : {};
}
