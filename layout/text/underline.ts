import {type Color, NO_COLOR} from './color.js';

/**
 * How an underline is drawn, as one integer. Zero is a single line in the colour of the text.
 *
 *     bits 26 to 28: the shape, as in SGR 4:n    bits 0 to 25: the colour
 */
export type Underline = number;

export const PLAIN_UNDERLINE: Underline = 0;

/** The shape of an underline. */
export type UnderlineStyle = 'single' | 'double' | 'curly' | 'dotted' | 'dashed';

/** In the order of their numbers, which begin at 1. */
export const underlineStyles: readonly UnderlineStyle[] = [
  'single',
  'double',
  'curly',
  'dotted',
  'dashed',
];

export const NO_SHAPE = 0;
export const SINGLE = 1;
export const DOUBLE = 2;
const SHAPE_SHIFT = 26;

export const underlineOf = (shape: number, color: Color): Underline =>
  (shape << SHAPE_SHIFT) | color;

export const shapeOfUnderline = (underline: Underline): number => underline >> SHAPE_SHIFT;

export const colorOfUnderline = (underline: Underline): Color =>
  underline & ((1 << SHAPE_SHIFT) - 1);

export const withShape = (underline: Underline, shape: number): Underline =>
  underlineOf(shape, colorOfUnderline(underline));

export const withColor = (underline: Underline, color: Color): Underline =>
  underlineOf(shapeOfUnderline(underline), color);

/** `inner` laid over `outer`: its shape and its colour each win where it has one. */
export function overlayUnderline(outer: Underline, inner: Underline): Underline {
  const color = colorOfUnderline(inner);
  return underlineOf(
    shapeOfUnderline(inner) || shapeOfUnderline(outer),
    color === NO_COLOR ? colorOfUnderline(outer) : color,
  );
}
