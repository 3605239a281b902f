import {
  BLINK,
  BOLD,
  type CellStyle,
  CONCEALED,
  DIM,
  FLAGS,
  INVERSE,
  ITALIC,
  LINK_SHIFT,
  OVERLINE,
  STRIKETHROUGH,
  UNDERLINE,
} from './cell-style.js';
import {COLOR_KIND, type Color, INDEXED, indexed, NAMED, NO_COLOR, RGB, rgb} from './color.js';
import {links} from './interned.js';
import {
  colorOfUnderline,
  DOUBLE,
  NO_SHAPE,
  PLAIN_UNDERLINE,
  SINGLE,
  shapeOfUnderline,
  type Underline,
  underlineStyles,
  withColor,
  withShape,
} from './underline.js';

const UNDERLINE_ON = 4;
export const UNDERLINE_OFF = 24;

/** Each flag with the SGR parameters that turn it on and off. Bold and dim go off together. */
export const flagCodes: readonly {flag: number; on: number; off: number}[] = [
  {flag: BOLD, on: 1, off: 22},
  {flag: DIM, on: 2, off: 22},
  {flag: ITALIC, on: 3, off: 23},
  {flag: UNDERLINE, on: UNDERLINE_ON, off: UNDERLINE_OFF},
  {flag: BLINK, on: 5, off: 25},
  {flag: INVERSE, on: 7, off: 27},
  {flag: CONCEALED, on: 8, off: 28},
  {flag: STRIKETHROUGH, on: 9, off: 29},
  {flag: OVERLINE, on: 53, off: 55},
];

export const FOREGROUND = 30;
export const BACKGROUND = 40;
const EXTENDED = 8;
const DEFAULT = 9;
const BRIGHT = 60;
const UNDERLINE_COLOR = 58;
export const UNDERLINE_COLOR_OFF = 59;
const DOUBLE_UNDERLINE = 21;

export const sgr = (parameters: string | number): string => `\x1b[${parameters}m`;

/** Opens the link in a style's attributes, or closes the open one if they hold none. */
export const linkSequence = (attrs: number): string =>
  `\x1b]8;${links.textOf(attrs >> LINK_SHIFT)}\x07`;

/** The SGR parameters that select a colour for the `FOREGROUND` or the `BACKGROUND`. */
export function colorParameters(color: Color, ground: number): string {
  if (color === NO_COLOR) return `${ground + DEFAULT}`;
  const value = color & ~COLOR_KIND;
  const kind = color & COLOR_KIND;
  if (kind === NAMED) return `${value < 8 ? ground + value : ground + BRIGHT + value - 8}`;
  if (kind === INDEXED) return `${ground + EXTENDED};5;${value}`;
  return `${ground + EXTENDED};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
}

/** The SGR parameter that turns an underline on in its shape. */
export function underlineShapeParameter(underline: Underline): string {
  const shape = shapeOfUnderline(underline);
  return shape > SINGLE ? `${UNDERLINE_ON}:${shape}` : `${UNDERLINE_ON}`;
}

/**
 * The SGR parameter for an underline's colour, if it has one. With semicolons, a terminal that does
 * not know it would take the channels for other styles.
 */
export function underlineColorParameter(underline: Underline): string | undefined {
  const color = colorOfUnderline(underline);
  const value = color & ~COLOR_KIND;
  if (color === NO_COLOR) return undefined;
  if (color < RGB) return `${UNDERLINE_COLOR}:5:${value}`;
  return `${UNDERLINE_COLOR}:2::${value >> 16}:${(value >> 8) & 255}:${value & 255}`;
}

/** Reads `5, n` or `2, r, g, b`. The colon form may put a colour space before the channels. */
function extendedColor(values: number[]): Color {
  if (values[0] === 5) return indexed(values[1] ?? 0);
  const [red = 0, green = 0, blue = 0] = values.slice(values.length > 4 ? 2 : 1);
  return values[0] === 2 ? rgb(red, green, blue) : NO_COLOR;
}

function basicColor(code: number, ground: number): Color | undefined {
  const offset = code - ground;
  if (offset >= 0 && offset < 8) return NAMED | offset;
  if (offset >= BRIGHT && offset < BRIGHT + 8) return NAMED | (offset - BRIGHT + 8);
  return offset === DEFAULT ? NO_COLOR : undefined;
}

function applyFlag(attrs: number, code: number): number {
  let result = attrs;
  for (const {flag, on, off} of flagCodes) {
    if (code === on) result |= flag;
    else if (code === off) result &= ~flag;
  }
  return result;
}

/** The shape that a parameter gives the underline, or `undefined` if it is about something else. */
function shapeSetBy(code: number, shape = SINGLE): number | undefined {
  if (code === UNDERLINE_ON) return shape <= underlineStyles.length ? shape : SINGLE;
  if (code === DOUBLE_UNDERLINE) return DOUBLE;
  return code === UNDERLINE_OFF ? NO_SHAPE : undefined;
}

/** The style after an SGR sequence with these parameters. */
export function applySgr(style: CellStyle, parameters: string): CellStyle {
  let {fg, bg, attrs, underline} = style;
  const fields = parameters.split(';');
  for (let index = 0; index < fields.length; index++) {
    let [code, ...values] = fields[index].split(':').map(Number);
    const shape = shapeSetBy(code, values[0]);
    if (code === 0) {
      fg = bg = NO_COLOR;
      attrs &= ~FLAGS;
      underline = PLAIN_UNDERLINE;
    } else if (shape !== undefined) {
      attrs = shape === NO_SHAPE ? attrs & ~UNDERLINE : attrs | UNDERLINE;
      // As with the `underline` prop, a plain line takes the shape of the element round it.
      underline = withShape(underline, shape === SINGLE ? NO_SHAPE : shape);
    } else if (code === UNDERLINE_COLOR_OFF) {
      underline = withColor(underline, NO_COLOR);
    } else if ([FOREGROUND + EXTENDED, BACKGROUND + EXTENDED, UNDERLINE_COLOR].includes(code)) {
      if (values.length === 0) {
        values = fields.slice(index + 1, index + (fields[index + 1] === '5' ? 3 : 5)).map(Number);
        index += values.length;
      }
      if (code === FOREGROUND + EXTENDED) fg = extendedColor(values);
      if (code === BACKGROUND + EXTENDED) bg = extendedColor(values);
      if (code === UNDERLINE_COLOR) underline = withColor(underline, extendedColor(values));
    } else {
      fg = basicColor(code, FOREGROUND) ?? fg;
      bg = basicColor(code, BACKGROUND) ?? bg;
      attrs = applyFlag(attrs, code);
    }
  }
  return {fg, bg, attrs, underline};
}
