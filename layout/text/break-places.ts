// Where prose may break. These are Unicode's rules (UAX 14), except that what a reader may type or
// copy, such as a flag, a path or an address, is one word.
import {
  BREAK_AFTER,
  BREAK_BEFORE,
  breakClass,
  CLOSES,
  NO_END,
  NO_START,
  OPENS,
  QUOTES,
  UNSPACED,
} from './break-class.js';
import {type Glyph, glyphsText, glyphText, HYPHEN, SPACE, TAIL} from './glyph.js';
import type {ShapedText} from './shape.js';

type Cells = readonly Glyph[];

/** Cells that are looked at on each side of a place. It is more than a word, and keeps time linear. */
const REACH = 32;
/** From here up, a glyph is no letter of an alphabet that hyphenates. */
const END_OF_ALPHABETS = 0x20_00;
/** What makes a word with a hyphen a flag, a number, a path, an address or a name in code. */
const likeCode = /(^|[ -@[`{])-|[\d/\\_=@]|[.:]\w/;
/** A place between the parts of an address, a path or a flag, but not in `1/2` or a date. */
const joint = /^\w[-/?]\D/;
/** Its marks as glyphs, to pass over other cells quickly. */
const JOINTS: Cells = [HYPHEN, 0x2f, 0x3f];

let segmenter: Intl.Segmenter | undefined;

const isPlain = (glyph: Glyph): boolean => glyph > SPACE && glyph < 0x80 && glyph !== HYPHEN;

/** The first cell of the glyph that ends at `index`. */
function glyphBefore(cells: Cells, index: number): number {
  let start = index - 1;
  while (cells[start] === TAIL) start--;
  return start;
}

/** Whether a word begins at a cell. Spaces, line ends and what lies outside the text are no word. */
const beginsWord = (cells: Cells, index: number): boolean =>
  !(cells[glyphBefore(cells, index)] > SPACE);

/** Whether the hyphen before `index` is like that in `well-known`, and not in `--dry-run` or `e-mail`. */
function joinsPlainWords(cells: Cells, index: number): boolean {
  const isInWord = (at: number): boolean =>
    Math.abs(at - index) < REACH && cells[at] > SPACE && cells[at] < END_OF_ALPHABETS;
  let [start, end] = [index, index];
  while (isInWord(start - 1)) start--;
  while (isInWord(end)) end++;
  if (index - start < 3 || end - index < 2 || end - start >= REACH) return false;
  return !likeCode.test(glyphsText(cells, start, end));
}

/** Where the word of Thai, Lao, Khmer or Burmese that holds a cell begins, by the dictionary. */
function unspacedWordStart(cells: Cells, lineStart: number, index: number): number {
  const start = Math.max(lineStart, index - REACH);
  const offset = glyphsText(cells, start, index).length;
  const text = glyphsText(cells, start, Math.min(cells.length, index + REACH));
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'});
  let units = offset - (segmenter.segment(text).containing(offset)?.index ?? 0);
  let cell = index;
  while (units > 0) units -= glyphText(cells[--cell]).length;
  return cell;
}

/** Whether the glyphs at `left` and `right`, which have spaces between them, must stay together. */
function clingAcrossSpaces(cells: Cells, left: number, right: number): boolean {
  const before = breakClass(cells[left]);
  if (before & OPENS && (!(before & QUOTES) || beginsWord(cells, left))) return true;
  const after = breakClass(cells[right]);
  if (!(after & CLOSES)) return false;
  if (after & BREAK_AFTER) return true;
  // Narrow punctuation may begin a word instead, as in `.env`, `/usr` and `!=`.
  let end = right;
  while (cells[end] === TAIL || (cells[end] > SPACE && breakClass(cells[end]) & NO_START)) end++;
  return !(cells[end] > SPACE);
}

/** Whether a line may break between two glyphs that touch. */
function canPart(cells: Cells, left: number, right: number): boolean {
  const before = breakClass(cells[left]);
  const after = breakClass(cells[right]);
  if (before & NO_END || after & NO_START) return false;
  // Two dashes make one long one.
  if (cells[left] === cells[right] && glyphText(cells[left]) === '—') return false;
  if (after & BREAK_BEFORE) return true;
  if (cells[left] === HYPHEN) return joinsPlainWords(cells, right);
  // A dash that begins a word is its sign, as in `–5`.
  const isSign = '‐‒–'.includes(glyphText(cells[left])) && beginsWord(cells, left);
  return (before & BREAK_AFTER) !== 0 && !isSign;
}

/**
 * The last cell, up to `limit`, at which the next line may begin, or else `first`, which is this line's
 * first that is no space. `room` is the last at which there is still room for a hyphen.
 */
export function lastBreak(
  {cells, hints}: ShapedText,
  first: number,
  limit: number,
  room: number,
): number {
  let right = limit;
  while (right > first) {
    // Most places are inside a word of ASCII, where nothing need be looked up.
    while (!hints && right > first + 1 && isPlain(cells[right]) && isPlain(cells[right - 1]))
      right--;
    let left = glyphBefore(cells, right);
    const isSpaced = cells[left] === SPACE;
    while (cells[left] <= SPACE) left--;
    const hint = hints?.get(right);
    if (hint === 'break' || (hint === 'soft-hyphen' && !isSpaced && right <= room)) return right;
    if (hint === 'join') {
      right = left;
    } else if (isSpaced) {
      if (!clingAcrossSpaces(cells, left, right)) return right;
      right = left;
    } else if (breakClass(cells[left]) & breakClass(cells[right]) & UNSPACED) {
      const wordStart = unspacedWordStart(cells, first, right);
      if (wordStart === right) return right;
      right = wordStart;
    } else {
      if (canPart(cells, left, right)) return right;
      right = left;
    }
  }
  return first;
}

/** The same for a line that has no such cell: the least bad place to split its one word. */
export function lastResort({cells, hints}: ShapedText, first: number, limit: number): number {
  const isWanted = (right: number): boolean => {
    const left = glyphBefore(cells, right);
    if (cells[right] <= SPACE || hints?.get(right) === 'join') return false;
    const before = cells[left] === SPACE ? 0 : breakClass(cells[left]);
    return !(before & NO_END || breakClass(cells[right]) & NO_START);
  };
  for (let right = limit; right > first + 1; right--) {
    if (!JOINTS.includes(cells[right - 1])) continue;
    if (joint.test(glyphsText(cells, right - 2, right + 1)) && isWanted(right)) return right;
  }
  // A long row of dots or brackets has to be split somewhere, so this looks back only a little way.
  for (let right = limit; right > Math.max(first, limit - REACH / 4); right--) {
    if (isWanted(right)) return right;
  }
  return limit;
}
