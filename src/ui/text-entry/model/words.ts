import {graphemeAt, type Range} from './boundaries.js';
import {Search} from './search.js';
import type {TextBuffer} from './text-buffer.js';
import {isUnspaced, UNSPACED, unspacedWordAt} from './unspaced.js';

/** A run of graphemes of one kind, which a move passes over. */
type Run = {
  readonly holds: (grapheme: string) => boolean;
  /** Finds a code point of every grapheme that ends the run, and of as few others as it can. */
  readonly mayEnd: Search;
};

const WORD = '\\p{L}\\p{N}\\p{M}_\\p{Emoji_Presentation}';
const wordCharacter = /[\p{L}\p{N}\p{M}_\p{Emoji_Presentation}]/u;
/** The joiners and tags inside emoji, which belong to the character before them. */
const GLUE = '\\u200c\\u200d\\u{e0020}-\\u{e007f}';
/** A symbol that a mark or a skin tone makes part of a word, as in ❤️. */
const MARKED = '[^\\p{C}\\p{Z}][\\p{Mn}\\p{Emoji_Modifier}]';

const word: Run = {
  holds: grapheme => wordCharacter.test(grapheme) && !isUnspaced(grapheme),
  mayEnd: /* @__PURE__ */ new Search(
    `(?:${UNSPACED}|(?=[^${WORD}])(?!(?<=[${WORD}${GLUE}])[${GLUE}]|${MARKED}).)`,
  ),
};
const gap: Run = {
  holds: grapheme => !wordCharacter.test(grapheme),
  mayEnd: /* @__PURE__ */ new Search(`[${WORD}]`),
};
const nonSpaces: Run = {
  holds: grapheme => /\S/.test(grapheme),
  mayEnd: /* @__PURE__ */ new Search('\\s'),
};
const spaces: Run = {
  holds: grapheme => !/\S/.test(grapheme),
  mayEnd: /* @__PURE__ */ new Search('\\S'),
};

/** Only contrived text, such as spaces that all carry accents, has more. A move then stops early. */
const MOST_FALSE_ENDS = 32;

function endOf(run: Run, buffer: TextBuffer, start: number): number {
  let offset = start;
  for (let count = 0; count < MOST_FALSE_ENDS; count++) {
    const {from, to} = graphemeAt(buffer, buffer.findNext(run.mayEnd, offset));
    if (from === to || !run.holds(buffer.slice(from, to))) return Math.max(start, from);
    offset = to;
  }
  return offset;
}

function startOf(run: Run, buffer: TextBuffer, end: number): number {
  let offset = end;
  for (let count = 0; count < MOST_FALSE_ENDS; count++) {
    const found = buffer.findLast(run.mayEnd, offset);
    if (found < 0) return 0;
    const {from, to} = graphemeAt(buffer, found);
    if (!run.holds(buffer.slice(from, to))) return Math.min(end, to);
    offset = from;
  }
  return offset;
}

const wordStart = (buffer: TextBuffer, end: number): number =>
  unspacedWordAt(buffer, end - 1)?.from ?? startOf(word, buffer, end);

const wordEnd = (buffer: TextBuffer, start: number): number =>
  unspacedWordAt(buffer, start)?.to ?? endOf(word, buffer, start);

export const previousWord = (buffer: TextBuffer, offset: number): number =>
  wordStart(buffer, startOf(gap, buffer, offset));

/** readline's Alt keys stop at punctuation, and its Ctrl+W only at a space. */
export const previousSpace = (buffer: TextBuffer, offset: number): number =>
  startOf(nonSpaces, buffer, startOf(spaces, buffer, offset));

export const nextWord = (buffer: TextBuffer, offset: number): number =>
  wordEnd(buffer, endOf(gap, buffer, offset));

/** The word at an offset, or else the one that ends there. */
export function wordAround(buffer: TextBuffer, offset: number): Range {
  const to = wordEnd(buffer, offset);
  return {from: wordStart(buffer, to), to};
}
