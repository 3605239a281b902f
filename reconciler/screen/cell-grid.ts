import {Buffer} from 'node:buffer';
import {BOLD, type CellStyle, INVERSE, UNDERLINE} from '../../layout/text/cell-style.js';
import {type Glyph, SPACE, TAIL} from '../../layout/text/glyph.js';
import {PLAIN_UNDERLINE, type Underline} from '../../layout/text/underline.js';

// A cell is four integers. All zero is a blank cell.
export const WORDS = 4;
export const FG = 1;
export const BG = 2;
export const ATTRS = 3;
/** Two at a time, they make doubles. No cell's are NaN or -0, so cells are equal just when these are. */
export const PAIRS = 2;
const BYTES = 16;
const STRIDE = 4 * PAIRS;

/** A rectangle of cells. A wide glyph is never left in part: overwriting any of it blanks the rest. */
export class CellGrid {
  readonly words: Int32Array;
  readonly pairs: Float64Array;
  /** For each row, a column from which every cell is blank. */
  readonly ends: Uint16Array;
  /**
   * For each cell that is underlined, the line's shape and colour. A cell has no room for them, and
   * few apps have any, so this is made when the first is written.
   */
  underlines: Int32Array | undefined = undefined;
  private readonly rowViews: Uint8Array[];

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.words = new Int32Array(columns * rows * WORDS);
    this.pairs = new Float64Array(this.words.buffer);
    this.rowViews = new Array(rows);
    this.ends = new Uint16Array(rows);
  }

  indexOf(x: number, y: number): number {
    return (y * this.columns + x) * WORDS;
  }

  glyphAt(x: number, y: number): Glyph {
    return this.words[this.indexOf(x, y)];
  }

  styleAt(x: number, y: number): CellStyle {
    const {words} = this;
    const index = this.indexOf(x, y);
    return {
      fg: words[index + FG],
      bg: words[index + BG],
      attrs: words[index + ATTRS],
      underline: this.underlineAt(index),
    };
  }

  hasStyle(x: number, y: number, {fg, bg, attrs, underline}: CellStyle): boolean {
    const {words} = this;
    const index = this.indexOf(x, y);
    const hasColors = words[index + FG] === fg && words[index + BG] === bg;
    return hasColors && words[index + ATTRS] === attrs && this.underlineAt(index) === underline;
  }

  /** Restyles a cell, and leaves its glyph. */
  setStyle(x: number, y: number, {fg, bg, attrs, underline}: CellStyle): void {
    const {words} = this;
    const index = this.indexOf(x, y);
    words[index + FG] = fg;
    words[index + BG] = bg;
    words[index + ATTRS] = attrs;
    if (attrs & UNDERLINE) this.setUnderlines(index, index + WORDS, underline);
    if (x >= this.ends[y]) this.ends[y] = x + 1;
  }

  underlineAt(index: number): Underline {
    const {underlines, words} = this;
    return underlines && words[index + ATTRS] & UNDERLINE
      ? underlines[index / WORDS]
      : PLAIN_UNDERLINE;
  }

  isBlank(index: number): boolean {
    const {words} = this;
    return (words[index] | words[index + FG] | words[index + BG] | words[index + ATTRS]) === 0;
  }

  /** The column after the last cell of a row that is not blank. */
  contentEnd(y: number): number {
    let end = this.ends[y];
    while (end > 0 && this.isBlank(this.indexOf(end - 1, y))) end--;
    this.ends[y] = end;
    return end;
  }

  hasSameRow(y: number, other: CellGrid, otherY: number): boolean {
    // Node compares many cells in one instruction, which no loop here can.
    if (Buffer.compare(this.rowBytes(y), other.rowBytes(otherY)) !== 0) return false;
    if (!this.underlines && !other.underlines) return true;
    for (let x = 0; x < this.ends[y]; x++) {
      if (this.underlineAt(this.indexOf(x, y)) !== other.underlineAt(other.indexOf(x, otherY)))
        return false;
    }
    return true;
  }

  /** Takes the underline off each cell of a row that `other` draws another way, so that `countSame` stops there. */
  dropOtherUnderlines(y: number, other: CellGrid): void {
    const end = this.indexOf(this.ends[y], y);
    for (let index = this.indexOf(0, y); index < end; index += WORDS) {
      const isOther = this.underlineAt(index) !== other.underlineAt(index);
      if (isOther && other.words[index + ATTRS] & UNDERLINE)
        this.words[index + ATTRS] &= ~UNDERLINE;
    }
  }

  /** How many cells, of `count` from `x`, `y`, are the same as those of another grid from its row `otherY`. */
  countSame(x: number, y: number, other: CellGrid, otherY: number, count: number): number {
    const own = this.pairs;
    const theirs = other.pairs;
    const start = (y * this.columns + x) * PAIRS;
    const end = start + count * PAIRS;
    let i = start;
    let j = (otherY * this.columns + x) * PAIRS;
    // Most of a row is unchanged, and a turn of the loop costs as much as a comparison.
    for (; i + STRIDE <= end; i += STRIDE, j += STRIDE) {
      if (own[i] !== theirs[j] || own[i + 1] !== theirs[j + 1]) break;
      if (own[i + 2] !== theirs[j + 2] || own[i + 3] !== theirs[j + 3]) break;
      if (own[i + 4] !== theirs[j + 4] || own[i + 5] !== theirs[j + 5]) break;
      if (own[i + 6] !== theirs[j + 6] || own[i + 7] !== theirs[j + 7]) break;
    }
    for (; i < end && own[i] === theirs[j] && own[i + 1] === theirs[j + 1]; j += PAIRS) i += PAIRS;
    return (i - start) >> 1;
  }

  copyRow(source: CellGrid, y: number, sourceY = y): void {
    this.rowBytes(y).set(source.rowBytes(sourceY));
    this.ends[y] = source.ends[sourceY];
    if (!this.underlines && !source.underlines) return;
    for (let x = 0; x < this.ends[y]; x++) {
      const index = this.indexOf(x, y);
      this.setUnderlines(index, index + WORDS, source.underlineAt(source.indexOf(x, sourceY)));
    }
  }

  /** Copies `glyphs[start..end]` to a row from column `x` on. It must all fit. */
  write(
    x: number,
    y: number,
    glyphs: readonly Glyph[],
    start: number,
    end: number,
    style: CellStyle,
  ): void {
    const {words} = this;
    const {fg, bg, attrs} = style;
    const right = x + end - start;
    this.makeRoom(x, right, y);
    let index = this.indexOf(x, y);
    for (let from = start; from < end; from++, index += WORDS) {
      words[index] = glyphs[from];
      words[index + FG] = fg;
      words[index + BG] = bg;
      words[index + ATTRS] = attrs;
    }
    if (attrs & UNDERLINE) this.setUnderlines(this.indexOf(x, y), index, style.underline);
    // A range that was cut through a wide glyph shows spaces for it.
    if (end < glyphs.length && glyphs[end] === TAIL) this.blankGlyphAt(right - 1, y);
    if (glyphs[start] === TAIL) this.blankTails(x, y);
  }

  /** Sets columns `left..right` of a row to a glyph that is one cell wide, with no underline. */
  fill(left: number, right: number, y: number, glyph: Glyph, {fg, bg, attrs}: CellStyle): void {
    const {words} = this;
    this.makeRoom(left, right, y);
    const end = this.indexOf(right, y);
    for (let index = this.indexOf(left, y); index < end; index += WORDS) {
      words[index] = glyph;
      words[index + FG] = fg;
      words[index + BG] = bg;
      words[index + ATTRS] = attrs;
    }
  }

  /** Inverts columns `left..right` of a row, and all of any glyph that they touch. */
  invert(left: number, right: number, y: number): void {
    let [start, end] = [left, right];
    while (start > 0 && this.glyphAt(start, y) === TAIL) start--;
    while (end < this.columns && this.glyphAt(end, y) === TAIL) end++;
    for (let x = start; x < end; x++) {
      const index = this.indexOf(x, y) + ATTRS;
      // PuTTY cannot show bold with inverse.
      this.words[index] = (this.words[index] ^ INVERSE) & ~BOLD;
    }
    this.ends[y] = Math.max(this.ends[y], end);
  }

  clearRows(start: number, end: number): void {
    for (let y = start; y < end; y++) {
      if (this.ends[y] > 0) this.words.fill(0, this.indexOf(0, y), this.indexOf(this.ends[y], y));
      this.ends[y] = 0;
    }
  }

  /** Moves rows `start..end` up by `count`, or down if it is negative, and blanks those left. */
  shiftRows(start: number, end: number, count: number): void {
    const [from, to] = count > 0 ? [start + count, start] : [start, start - count];
    const moved = end - start - Math.abs(count);
    this.words.copyWithin(
      this.indexOf(0, to),
      this.indexOf(0, from),
      this.indexOf(0, from + moved),
    );
    const {columns} = this;
    this.underlines?.copyWithin(to * columns, from * columns, (from + moved) * columns);
    this.ends.copyWithin(to, from, from + moved);
    if (count > 0) this.clearRows(end - count, end);
    else this.clearRows(start, start - count);
  }

  private rowBytes(y: number): Uint8Array {
    const length = this.columns * BYTES;
    this.rowViews[y] ??= new Uint8Array(this.words.buffer, y * length, length);
    return this.rowViews[y];
  }

  /** `start` and `end` are indexes of words. */
  private setUnderlines(start: number, end: number, underline: Underline): void {
    if (underline !== PLAIN_UNDERLINE) this.underlines ??= new Int32Array(this.columns * this.rows);
    this.underlines?.fill(underline, start / WORDS, end / WORDS);
  }

  private makeRoom(left: number, right: number, y: number): void {
    const end = this.ends[y];
    if (left < end && this.glyphAt(left, y) === TAIL) this.blankGlyphAt(left, y);
    if (right >= end) this.ends[y] = right;
    else if (this.glyphAt(right, y) === TAIL) this.blankTails(right, y);
  }

  /** Blanks the glyph that covers a cell, from its first cell to its last. */
  private blankGlyphAt(x: number, y: number): void {
    let head = x;
    while (head > 0 && this.glyphAt(head, y) === TAIL) head--;
    this.words[this.indexOf(head, y)] = SPACE;
    this.blankTails(head + 1, y);
  }

  private blankTails(from: number, y: number): void {
    for (let x = from; x < this.columns && this.glyphAt(x, y) === TAIL; x++) {
      this.words[this.indexOf(x, y)] = SPACE;
    }
  }
}
