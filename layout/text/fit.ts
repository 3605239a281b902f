import type {ShapedText} from './shape.js';
import {truncateText} from './truncate.js';
import type {AmbiguousWidth} from './width.js';
import {breakAndTrim, breakAnywhere, breakAtWords, wrapText} from './wrap.js';

/** What becomes of a line that is too wide. */
export type WrapMode =
  | 'wrap'
  | 'wrap-trim'
  | 'hard'
  | 'truncate'
  | 'truncate-end'
  | 'truncate-middle'
  | 'truncate-start';

export const isTruncating = (mode: WrapMode | undefined): boolean =>
  mode === 'truncate' ||
  mode === 'truncate-end' ||
  mode === 'truncate-middle' ||
  mode === 'truncate-start';

/** Wraps text, or truncates it to a whole number of cells. With no room to wrap in, it overflows. */
export function fitText(
  text: ShapedText,
  width: number,
  mode: WrapMode | undefined,
  ambiguousWidth: AmbiguousWidth,
): ShapedText {
  if (text.width <= width) return text;
  switch (mode) {
    case 'truncate':
    case 'truncate-end':
      return truncateText(text, width, 'end', ambiguousWidth);
    case 'truncate-middle':
      return truncateText(text, width, 'middle', ambiguousWidth);
    case 'truncate-start':
      return truncateText(text, width, 'start', ambiguousWidth);
    default: {
      const breakLines =
        mode === 'hard' ? breakAnywhere : mode === 'wrap-trim' ? breakAndTrim : breakAtWords;
      return width <= 0 ? text : wrapText(text, Math.max(width, 1), breakLines);
    }
  }
}
