import {splitGraphemes} from '../../../index.js';
import type {TextBuffer} from './text-buffer.js';

/** How far to look for a certain boundary. Only a run of hundreds of flags or marks has none. */
const REACH = 1024;
/** No two characters below this join each other, CR and LF apart. */
const FIRST_JOINER = 0x3_00;

const standsAlone = (code: number): boolean =>
  code < FIRST_JOINER || (code >= 0x4e_00 && code <= 0x9f_ff);

const isCertainBoundary = (text: string, index: number): boolean =>
  standsAlone(text.charCodeAt(index - 1)) && standsAlone(text.charCodeAt(index));

export type Range = {readonly from: number; readonly to: number};

/** The grapheme that holds a code unit, found without reading the rest of a long line. */
function graphemeAt(buffer: TextBuffer, offset: number): Range {
  const base = Math.max(0, offset - REACH);
  const text = buffer.slice(base, offset + REACH);
  let [start, end] = [offset - base, offset - base + 1];
  while (start > 0 && !isCertainBoundary(text, start)) start--;
  while (end < text.length && !isCertainBoundary(text, end)) end++;
  let from = base + start;
  for (const {length} of splitGraphemes(text.slice(start, end))) {
    if (from + length > offset) return {from, to: from + length};
    from += length;
  }
  return {from: offset, to: offset};
}

export const previousBoundary = (buffer: TextBuffer, offset: number): number =>
  offset > 0 ? graphemeAt(buffer, offset - 1).from : 0;

export const nextBoundary = (buffer: TextBuffer, offset: number): number =>
  graphemeAt(buffer, offset).to;

/** The offset, or the end of the grapheme that it lies inside. */
export const snapForward = (buffer: TextBuffer, offset: number): number =>
  offset > 0 ? graphemeAt(buffer, offset - 1).to : 0;

/** What counts as part of a word: readline's Alt keys stop at punctuation, and its Ctrl+W does not. */
const wordCharacter = /[\p{L}\p{N}\p{M}_\p{Emoji_Presentation}]/u;
export const nonSpace = /\S/;

/** Passes over graphemes for as long as they do, or do not, match. */
function skip(
  buffer: TextBuffer,
  start: number,
  step: typeof nextBoundary,
  pattern: RegExp,
  matches: boolean,
): number {
  for (let offset = start; ; ) {
    const next = step(buffer, offset);
    const grapheme = buffer.slice(Math.min(offset, next), Math.max(offset, next));
    if (grapheme === '' || pattern.test(grapheme) !== matches) return offset;
    offset = next;
  }
}

export function previousWord(buffer: TextBuffer, offset: number, word = wordCharacter): number {
  const end = skip(buffer, offset, previousBoundary, word, false);
  return skip(buffer, end, previousBoundary, word, true);
}

export function nextWord(buffer: TextBuffer, offset: number): number {
  const start = skip(buffer, offset, nextBoundary, wordCharacter, false);
  return skip(buffer, start, nextBoundary, wordCharacter, true);
}

export const wordAround = (buffer: TextBuffer, offset: number): Range => ({
  from: skip(buffer, offset, previousBoundary, wordCharacter, true),
  to: skip(buffer, offset, nextBoundary, wordCharacter, true),
});
