import {fitText, type WrapMode} from '../layout/text/fit.js';
import {shapeString} from '../layout/text/shape.js';
import {styledLines} from '../layout/text/styled-string.js';
import type {AmbiguousWidth} from '../layout/text/width.js';

export type TextOptions = {
  /** The cells that characters such as `○` take. `useTerminal` has the root's. @default 1 */
  readonly ambiguousWidth?: AmbiguousWidth;
};

/** The cells that a string's widest line takes in a `Text`. */
export const textWidth = (text: string, {ambiguousWidth = 1}: TextOptions = {}): number =>
  shapeString(text, ambiguousWidth).width;

/** The lines that a `Text` of this width would show, each with its own SGR styles. */
export function fitLines(
  text: string,
  width: number,
  {wrap, ambiguousWidth = 1}: TextOptions & {readonly wrap?: WrapMode} = {},
): string[] {
  const cells = Math.max(0, Math.floor(width));
  const fitted = fitText(shapeString(text, ambiguousWidth), cells, wrap, ambiguousWidth);
  return styledLines(fitted, {colorDepth: 24, hasStyles: true});
}
