// Where a row begins depends on all of the line before it, so an edit at the start of a megabyte
// would move every row. A very long line is therefore wrapped in sections, each of which begins a
// row. Their places follow from the text alone, and never from how it was edited or scrolled.
import {type Range, snapForward} from './boundaries.js';
import type {TextBuffer} from './text-buffer.js';

/** In code units. Any paragraph that a person writes is shorter. */
const LONGEST_WHOLE_LINE = 8000;
const SECTION_LENGTH = 4000;
/** How far a cut moves back to fall between words. */
const LONGEST_WORD = 40;

/** A line, or a part of a very long one, that is wrapped by itself. */
export type Section = Range & {readonly endsLine: boolean};

function cutNear(buffer: TextBuffer, offset: number): number {
  const from = offset - LONGEST_WORD;
  const space = buffer.slice(from, offset).lastIndexOf(' ');
  return snapForward(buffer, space < 0 ? offset : from + space + 1);
}

/** The section that holds an offset. The end of one belongs to the next, unless it ends the line. */
export function sectionAt(buffer: TextBuffer, offset: number, width: number): Section {
  const [start, end] = [buffer.lineStart(offset), buffer.lineEnd(offset)];
  if (end - start <= LONGEST_WHOLE_LINE) return {from: start, to: end, endsLine: true};
  // A whole number of rows, so that a key or a dump with no spaces shows no seam.
  const length =
    width < SECTION_LENGTH ? SECTION_LENGTH - (SECTION_LENGTH % width) : SECTION_LENGTH;
  const cut = (index: number): number => {
    if (index === 0) return start;
    return start + index * length < end ? cutNear(buffer, start + index * length) : end;
  };
  // A cut lies a little to either side of its multiple, so the guess may be one out.
  const index = Math.floor((offset - start) / length);
  let [from, to] = [cut(index), cut(index + 1)];
  if (offset < from || from === end) [from, to] = [cut(index - 1), from];
  else if (offset >= to && to < end) [from, to] = [to, cut(index + 2)];
  return {from, to, endsLine: to === end};
}
