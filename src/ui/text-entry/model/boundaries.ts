import {graphemeEnd, isCertainBoundary, LONGEST_GRAPHEME} from './graphemes.js';
import {Search} from './search.js';
import type {TextBuffer} from './text-buffer.js';

const notFlag = /* @__PURE__ */ new Search('\\P{Regional_Indicator}');
const FLAG_LENGTH = 4;

export type Range = {readonly from: number; readonly to: number};

/** The offset, or the one before if it lies between the halves of a surrogate pair. */
export const codePointStart = (buffer: TextBuffer, offset: number): number =>
  /[\udc00-\udfff]/.test(buffer.slice(offset, offset + 1)) ? offset - 1 : offset;

/**
 * Where to start reading so as to be in step with the graphemes at an offset. Reading falls into
 * step by itself after one grapheme, except among flags, whose halves pair off from the first.
 */
function runUp(buffer: TextBuffer, offset: number): number {
  if (offset <= LONGEST_GRAPHEME) return 0;
  const from = codePointStart(buffer, offset - LONGEST_GRAPHEME);
  if (!/^\p{Regional_Indicator}/u.test(buffer.slice(from, from + 2))) return from;
  const other = buffer.findLast(notFlag, from);
  const firstFlag = other < 0 ? 0 : codePointStart(buffer, other + 2);
  return from - ((from - firstFlag) % FLAG_LENGTH);
}

/** The grapheme that holds a code unit, found without reading the rest of a long line. */
export function graphemeAt(buffer: TextBuffer, offset: number): Range {
  if (offset >= buffer.length) return {from: offset, to: offset};
  const base = runUp(buffer, offset);
  const text = buffer.slice(base, offset + LONGEST_GRAPHEME + 2);
  let start = offset - base;
  while (start > 0 && !isCertainBoundary(text, start)) start--;
  for (;;) {
    const end = graphemeEnd(text, start);
    if (base + end > offset) return {from: base + start, to: base + end};
    start = end;
  }
}

export const previousBoundary = (buffer: TextBuffer, offset: number): number =>
  offset > 0 ? graphemeAt(buffer, offset - 1).from : 0;

export const nextBoundary = (buffer: TextBuffer, offset: number): number =>
  graphemeAt(buffer, offset).to;

/** The offset, or the end of the grapheme that it lies inside. */
export const snapForward = (buffer: TextBuffer, offset: number): number =>
  offset > 0 ? graphemeAt(buffer, offset - 1).to : 0;
