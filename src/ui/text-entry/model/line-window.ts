import {splitGraphemes} from '../../../index.js';
import {type Range, snapForward} from './boundaries.js';
import {type Look, lengthWithin, offsetAtColumn} from './cells.js';
import type {TextBuffer} from './text-buffer.js';

/** More code units than any real grapheme spends on a cell. It keeps a huge line from being read whole. */
const UNITS_PER_CELL = 16;

/** Where the most text that ends at an offset and fits in a width begins. */
function startBefore(buffer: TextBuffer, end: number, width: number, look: Look): number {
  const from = snapForward(buffer, Math.max(0, end - width * UNITS_PER_CELL));
  return end - lengthWithin(splitGraphemes(buffer.slice(from, end)).reverse(), width, look);
}

/** The part of a one-line text to show: as near to `start` as holds the caret and wastes no room. */
export function lineWindow(
  buffer: TextBuffer,
  start: number,
  caret: number,
  width: number,
  look: Look,
): Range {
  const room = Math.max(0, width - 1);
  let from = snapForward(buffer, Math.min(start, caret));
  if (from > 0) from = Math.min(from, startBefore(buffer, buffer.length, room, look));
  from = Math.max(from, startBefore(buffer, caret, room, look));
  const rest = buffer.slice(from, from + width * UNITS_PER_CELL);
  return {from, to: from + offsetAtColumn(rest, width, look)};
}
