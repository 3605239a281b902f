import {previousBoundary, type Range, snapForward} from './boundaries.js';
import {cellsOf, type Look, offsetAtColumn} from './cells.js';
import {graphemeEnds} from './graphemes.js';
import type {TextBuffer} from './text-buffer.js';

/** More code units than any real grapheme spends on a cell. It keeps a huge line from being read whole. */
const UNITS_PER_CELL = 16;

/** Where the most text that ends at an offset and fits in a width begins. */
function startBefore(buffer: TextBuffer, end: number, width: number, look: Look): number {
  const earliest = Math.max(0, end - width * UNITS_PER_CELL);
  let [start, used] = [end, 0];
  while (start > earliest) {
    const from = previousBoundary(buffer, Math.max(earliest, start - width - 1) + 1);
    const text = buffer.slice(from, start);
    const ends = graphemeEnds(text);
    for (let index = ends.length - 1; index >= 0; index--) {
      used += cellsOf(text, index > 0 ? ends[index - 1] : 0, ends[index], look);
      if (used > width) return from + ends[index];
    }
    start = from;
  }
  return start;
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
