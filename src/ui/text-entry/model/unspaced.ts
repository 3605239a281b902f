// Words in the scripts that put no space between them.
import {graphemeAt, type Range, snapForward} from './boundaries.js';
import type {TextBuffer} from './text-buffer.js';

/** A letter of such a script, as a pattern. */
export const UNSPACED =
  '(?=\\p{L})[\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}]';

/** Further than any word, and near enough that a key stays cheap in a long text. */
const REACH = 32;

/** These are slow to make, so that waits for the first need. */
let letter: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

export function isUnspaced(grapheme: string): boolean {
  letter ??= new RegExp(UNSPACED, 'u');
  return letter.test(grapheme);
}

/** The word that the dictionary finds round an offset, if the character there is of such a script. */
export function unspacedWordAt(buffer: TextBuffer, offset: number): Range | undefined {
  const unspacedAt = (at: number): Range | undefined => {
    const range = at >= 0 && at < buffer.length ? graphemeAt(buffer, at) : undefined;
    return range && isUnspaced(buffer.slice(range.from, range.to)) ? range : undefined;
  };
  const own = unspacedAt(offset);
  if (!own) return undefined;
  let {from, to} = own;
  for (let count = 0; count < REACH; count++) {
    from = unspacedAt(from - 1)?.from ?? from;
    to = unspacedAt(to)?.to ?? to;
  }
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'});
  const found = segmenter.segment(buffer.slice(from, to)).containing(own.from - from);
  if (!found) return own;
  const start = from + found.index;
  return {
    from: graphemeAt(buffer, start).from,
    to: snapForward(buffer, start + found.segment.length),
  };
}
