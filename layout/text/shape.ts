import {type CellStyle, PLAIN} from './cell-style.js';
import {readEscapes} from './escapes.js';
import {type Glyph, glyphWidth, NEWLINE, SPACE, TAIL} from './glyph.js';
import {glyphTable, INVISIBLE} from './glyph-table.js';
import {codeAt, codeLength, isControl, pieceEnd, standsAlone} from './graphemes.js';
import {type AmbiguousWidth, commonWidth} from './width.js';

const TAB_STOP = 8;
const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const LINE_SEPARATOR = 0x20_28;
/** Text at least this long is likely to be streamed, and is made ready to be added to. */
export const MIN_RESUMABLE = 1024;
/** No code point below this joins the one before it. */
const FIRST_JOINER = 0x3_00;
const FIRST_WIDE = 0x11_00;
const mayBeWide = /[^\0-\xff]/;

/** A stretch of text in one style. `owner` is whatever the caller wants to find it by. */
export type Span = {readonly text: string; readonly style: CellStyle; readonly owner?: object};

/** The cells from the end of the run before up to `end`. */
export type Run = {readonly end: number; readonly style: CellStyle; readonly owner?: object};

/**
 * What a character that takes no cell says about breaking a line where it stood. Wrapping turns a
 * `soft-hyphen` that it breaks at into a `hyphen`, which is drawn after the line, and drops the rest.
 */
export type Hint = 'break' | 'join' | 'soft-hyphen' | 'hyphen';
/** Hints by the cell that follows each. */
export type Hints = ReadonlyMap<number, Hint>;

const hintOf: Record<string, Hint | undefined> = {
  '\u200b': 'break',
  '\u2060': 'join',
  '\ufeff': 'join',
  '\xad': 'soft-hyphen',
};

/** Text as cells. A wide glyph is followed by its tails, so a width is a difference of indexes. */
export type ShapedText = {
  readonly cells: readonly Glyph[];
  readonly runs: readonly Run[];
  /** The start and the end of each line, as indexes into `cells`. */
  readonly lines: readonly number[];
  /** The width of the widest line. */
  readonly width: number;
  readonly hints: Hints | undefined;
  /** For a long text: where shaping can take up again if more is added. */
  readonly resume: Resume | undefined;
};

/** A place in a text before which nothing that follows can change a cell. */
type Resume = {
  readonly spans: readonly Span[];
  readonly offset: number;
  readonly cell: number;
};

export const EMPTY_TEXT: ShapedText = {
  cells: [],
  runs: [],
  lines: [],
  width: 0,
  hints: undefined,
  resume: undefined,
};

export const lineCount = (text: ShapedText): number => text.lines.length >> 1;

/** What is drawn after the line that ends at a cell: a hyphen, or nothing. */
export const hyphenAt = (hints: Hints | undefined, end: number): string =>
  hints?.get(end) === 'hyphen' ? '-' : '';

export function widestLine(lines: readonly number[], hints?: Hints): number {
  let width = 0;
  for (let index = 0; index < lines.length; index += 2) {
    const end = lines[index + 1];
    width = Math.max(width, end - lines[index] + (hints ? hyphenAt(hints, end).length : 0));
  }
  return width;
}

/** The index of the run that holds a cell. */
export function runIndexAt(runs: readonly Run[], cell: number): number {
  let low = 0;
  let high = runs.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle].end > cell) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** About how many cells a text takes. A long array that grows as it is filled is copied many times. */
function likelyCells(text: string): number {
  let count = text.length;
  if (!mayBeWide.test(text)) return count;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // The two halves of a surrogate pair already count for two cells.
    if (code >= FIRST_WIDE && (code < 0xd8_00 || code >= 0xe0_00)) count++;
  }
  return count;
}

class Shaper {
  cells: Glyph[] = [];
  /** How many of `cells` are filled. */
  count = 0;
  lines: number[] = [0];
  hints: Map<number, Hint> | undefined = undefined;
  index = 0;

  constructor(
    private readonly text: string,
    private readonly ambiguousWidth: AmbiguousWidth,
  ) {}

  /** Takes over the cells of an earlier text, up to the place where this one goes on from it. */
  resumeFrom({cells, lines, hints}: ShapedText, {offset, cell}: Resume): void {
    let count = lines.length - 1;
    while (lines[count - 1] > cell) count -= 2;
    this.cells = cells.slice(0, cell);
    this.count = cell;
    this.lines = lines.slice(0, count);
    this.hints = hints && new Map([...hints].filter(([at]) => at < cell));
    this.index = offset;
  }

  /** Shapes every cluster that begins before `end`. */
  advanceTo(end: number): void {
    const {text, cells} = this;
    let index = this.index;
    while (index < end) {
      const code = text.charCodeAt(index);
      const isLast = index + 1 === text.length;
      if (code >= 0x20 && code < 0x7f && (isLast || text.charCodeAt(index + 1) < FIRST_JOINER)) {
        cells[this.count++] = code === 0x20 ? SPACE : code;
        index++;
      } else {
        index = this.addOther(index, end);
      }
    }
    this.index = index;
  }

  private addOther(index: number, limit: number): number {
    const {text} = this;
    const code = codeAt(text, index);
    if (isControl(code)) return this.addControl(code >= LINE_SEPARATOR ? LF : code, index);

    const table = glyphTable(this.ambiguousWidth);
    const next = index + codeLength(code);
    if (standsAlone(code) && standsAlone(codeAt(text, next))) {
      this.addGlyph(table.ofCode(code), index);
      return next;
    }
    let end = index;
    for (const {length, glyph} of table.ofPiece(text.slice(index, pieceEnd(text, index)))) {
      if (end >= limit) break;
      this.addGlyph(glyph, end);
      end += length;
    }
    return end;
  }

  private addControl(code: number, index: number): number {
    const {cells, lines} = this;
    if (code === TAB) {
      const column = this.count - lines[lines.length - 1];
      for (let left = TAB_STOP - (column % TAB_STOP); left > 0; left--) cells[this.count++] = SPACE;
    } else if (code === LF || (code === CR && this.text.charCodeAt(index + 1) !== LF)) {
      lines.push(this.count, this.count + 1);
      cells[this.count++] = NEWLINE;
    }
    return index + 1;
  }

  private addGlyph(glyph: Glyph, index: number): void {
    if (glyph === INVISIBLE) {
      this.addHint(hintOf[this.text[index]]);
      return;
    }
    this.cells[this.count++] = glyph;
    for (let tails = glyphWidth(glyph) - 1; tails > 0; tails--) this.cells[this.count++] = TAIL;
  }

  private addHint(hint: Hint | undefined): void {
    const cell = this.count;
    if (!hint || this.hints?.get(cell) === 'break') return;
    this.hints ??= new Map();
    this.hints.set(cell, hint);
  }
}

/** Whether spans begin with the text that was shaped before, cut in the same places. */
function continues(spans: readonly Span[], {spans: old}: Resume): boolean {
  const last = old.length - 1;
  return old.every(({text}, index) =>
    index < last ? spans[index]?.text === text : spans[index]?.text.slice(0, text.length) === text,
  );
}

/** The last place after `start` with a letter on each side that nothing can join, or else `start`. */
function lastFirmBoundary(text: string, start: number): number {
  const isFirm = (index: number): boolean => commonWidth(text.charCodeAt(index)) > 0;
  let offset = text.length - 1;
  while (offset > start && !(isFirm(offset - 1) && isFirm(offset))) offset--;
  return Math.max(start, offset);
}

/**
 * Shapes spans that hold no escape sequences. A cluster takes the style of its first character. If
 * they only add to the text of `previous`, its cells are used again.
 */
export function shapeSpans(
  spans: readonly Span[],
  ambiguousWidth: AmbiguousWidth,
  previous = EMPTY_TEXT,
): ShapedText {
  let text = '';
  for (const span of spans) text += span.text;
  if (spans.length === 0) return EMPTY_TEXT;

  const shaper = new Shaper(text, ambiguousWidth);
  let resume = previous.resume;
  if (resume && !continues(spans, resume)) resume = undefined;
  if (resume) shaper.resumeFrom(previous, resume);
  else if (text.length >= MIN_RESUMABLE) shaper.cells = new Array<Glyph>(likelyCells(text));
  const firm = text.length < MIN_RESUMABLE ? 0 : lastFirmBoundary(text, shaper.index);
  const known = shaper.index;

  const runs: Run[] = [];
  let offset = 0;
  for (const {text: part, style, owner} of spans) {
    offset += part.length;
    if (firm > 0 && firm >= shaper.index && firm < offset) {
      shaper.advanceTo(firm);
      resume = {spans, offset: firm, cell: shaper.count};
    }
    shaper.advanceTo(offset);
    runs.push({
      end: offset < known ? previous.runs[runs.length].end : shaper.count,
      style,
      owner,
    });
  }
  const {cells, count, lines, hints} = shaper;
  if (cells.length > count) cells.length = count;
  lines.push(count);
  return {cells, runs, lines, width: widestLine(lines), hints, resume};
}

/** Shapes a string, with the styles that its own escape sequences give it. */
export function shapeString(text: string, ambiguousWidth: AmbiguousWidth): ShapedText {
  const spans: Span[] = [];
  readEscapes(text, PLAIN, (part, style) => spans.push({text: part, style, owner: undefined}));
  return shapeSpans(spans, ambiguousWidth);
}
