import {splitGraphemes, textWidth} from '../../../index.js';

const TAB = '    ';

/** How a field shows its text. */
export type Look = {
  readonly ambiguousWidth: 1 | 2;
  /** What stands for every grapheme, in a field that keeps its text secret. */
  readonly mask?: string;
};

export function shownText(text: string, {mask}: Look): string {
  return mask === undefined ? text.replaceAll('\t', TAB) : mask.repeat(splitGraphemes(text).length);
}

export function widthOf(text: string, look: Look): number {
  if (look.mask === undefined && /^[ -~]*$/.test(text)) return text.length;
  return textWidth(shownText(text, look), look);
}

/** The code units of the graphemes that fit in a width, taken in the given order. */
export function lengthWithin(graphemes: readonly string[], width: number, look: Look): number {
  let [length, used] = [0, 0];
  for (const grapheme of graphemes) {
    used += widthOf(grapheme, look);
    if (used > width) break;
    length += grapheme.length;
  }
  return length;
}

/** The offset in a text of the grapheme that covers a column. */
export const offsetAtColumn = (text: string, column: number, look: Look): number =>
  lengthWithin(splitGraphemes(text), column, look);
