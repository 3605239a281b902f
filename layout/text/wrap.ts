import {lastBreak, lastResort} from './break-places.js';
import {type Glyph, SPACE, TAIL} from './glyph.js';
import {type Hint, type Hints, type ShapedText, widestLine} from './shape.js';

/** Adds to `lines` the lines of the paragraph from `start` to `end`, which is too wide for one. */
export type LineBreaker = (
  text: ShapedText,
  start: number,
  end: number,
  width: number,
  lines: number[],
) => void;

/** The end of the fullest line from `start` that splits no glyph. It holds at least one. */
function fullLineEnd(cells: readonly Glyph[], start: number, width: number): number {
  let end = start + Math.floor(width);
  // Yoga measures at fractional widths, and there Ink lets a space take the part of a cell.
  if (end - start < width && cells[end] === SPACE) return end + 1;
  while (cells[end] === TAIL) end--;
  if (end > start) return end;
  do end++;
  while (cells[end] === TAIL);
  return end;
}

/** Adds full lines until what is left before `end` fits on one. Returns where that begins. */
function fillLines(
  cells: readonly Glyph[],
  from: number,
  end: number,
  width: number,
  lines: number[],
): number {
  let start = from;
  while (end - start > width) {
    const lineEnd = fullLineEnd(cells, start, width);
    if (lineEnd === end) break;
    lines.push(start, lineEnd);
    start = lineEnd;
  }
  return start;
}

function wordEnd(cells: readonly Glyph[], start: number, limit: number): number {
  let end = start;
  while (end < limit && cells[end] !== SPACE) end++;
  return end;
}

export const breakAnywhere: LineBreaker = ({cells}, start, end, width, lines) => {
  lines.push(fillLines(cells, start, end, width, lines), end);
};

/** Ink's wrapping: between words, with every space kept, even at the start of a line. */
export const breakAtWords: LineBreaker = ({cells}, start, end, width, lines) => {
  let lineStart = start;
  const breakAt = (index: number): void => {
    lines.push(lineStart, index);
    lineStart = index;
  };
  for (let word = start; word <= end; ) {
    // Words that end within the line decide nothing, so go straight to the last one that begins in it.
    let skip = Math.min(end, lineStart + Math.ceil(width) - 1);
    while (skip > word && cells[skip - 1] !== SPACE) skip--;
    if (skip > word) word = skip;
    const after = wordEnd(cells, word, end);
    const length = after - word;
    const used = word - lineStart;
    if (length > width) {
      // A word that must be split starts on a new line if that saves it a split.
      const splitsFromHere = Math.floor((used + length - 1) / width);
      if (splitsFromHere > Math.floor((length - 1) / width)) breakAt(word);
      lineStart = fillLines(cells, lineStart, after, width, lines);
    } else if (length > 0 && used + length > width) {
      breakAt(word);
    }
    if (after < end && after - lineStart >= width) breakAt(after);
    word = after + 1;
  }
  lines.push(lineStart, end);
};

/** Wrapping for prose, by Unicode's rules. The spaces at a break are dropped. */
export const breakAndTrim: LineBreaker = (text, from, end, width, lines) => {
  const {cells} = text;
  const skipSpaces = (index: number): number => {
    let next = index;
    while (next < end && cells[next] === SPACE) next++;
    return next;
  };
  let start = from;
  while (end - start > width) {
    const full = fullLineEnd(cells, start, width);
    const first = skipSpaces(start);
    const limit = skipSpaces(full);
    let next = limit;
    if (first < full && limit < end) {
      next = lastBreak(text, first, limit, start + width - 1);
      if (next === first) next = lastResort(text, first, limit);
    }
    let lineEnd = Math.min(next, full);
    while (lineEnd > first && cells[lineEnd - 1] === SPACE) lineEnd--;
    lines.push(start, lineEnd);
    if (next === end) return;
    start = next;
  }
  lines.push(start, end);
};

/** The soft hyphens that prose was broken at. A word that had to be cut may leave no room for one. */
function shownHyphens({hints}: ShapedText, lines: readonly number[], width: number): Hints {
  const shown = new Map<number, Hint>();
  for (let index = 1; index < lines.length; index += 2) {
    const end = lines[index];
    const isBroken = lines[index + 1] === end && hints?.get(end) === 'soft-hyphen';
    if (isBroken && end - lines[index - 1] + 1 <= width) shown.set(end, 'hyphen');
  }
  return shown;
}

export function wrapText(text: ShapedText, width: number, breakLines: LineBreaker): ShapedText {
  const lines: number[] = [];
  for (let index = 0; index < text.lines.length; index += 2) {
    const start = text.lines[index];
    const end = text.lines[index + 1];
    if (end - start <= width) lines.push(start, end);
    else breakLines(text, start, end, width, lines);
  }
  const {cells, runs} = text;
  const hints =
    text.hints && breakLines === breakAndTrim ? shownHyphens(text, lines, width) : undefined;
  return {cells, runs, lines, width: widestLine(lines, hints), hints, resume: undefined};
}
