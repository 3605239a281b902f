import {UNDERLINE} from '../../layout/text/cell-style.js';
import {DISPUTED, glyphText, glyphWidth, SPACE, TAIL} from '../../layout/text/glyph.js';
import {widestAdvance} from '../../layout/text/width.js';
import {ATTRS, BG, type CellGrid, FG, PAIRS, WORDS} from './cell-grid.js';
import {type Encoder, UNKNOWN_COLUMN} from './encoder.js';
import {eraseToLineEnd, finals} from './sequences.js';

/** Up to this many unchanged cells are shorter to write again than to jump over. */
const MAX_BRIDGE = 3;
/** From this many blank cells on, erasing them and jumping is shorter than spaces. */
const MIN_ERASE = 10;
/** A glyph up to this is one cell wide, undisputed, and its own UTF-16 unit. */
const MAX_SIMPLE = 0xff_ff;
const SPACE_UNIT = 0x20;
const DELETE = 0x7f;

/** Writes out the few cells from the cursor up to `x`, if they are ASCII in the pen's style. */
function bridge(encoder: Encoder, back: CellGrid, x: number): boolean {
  const {words} = back;
  const {output, pen, y} = encoder;
  const end = back.indexOf(x, y);
  output.reserve(MAX_BRIDGE);
  let {length} = output;
  for (let index = back.indexOf(encoder.x, y); index < end; index += WORDS) {
    if (words[index + FG] !== pen.fg || words[index] >>> 0 >= DELETE) return false;
    if (words[index + BG] !== pen.bg || words[index + ATTRS] !== pen.attrs) return false;
    if (back.underlineAt(index) !== pen.underline) return false;
    output.units[length++] = words[index] || SPACE_UNIT;
  }
  output.length = length;
  return true;
}

function reach(encoder: Encoder, back: CellGrid, x: number, y: number): void {
  const ahead = x - encoder.x;
  if (encoder.y !== y || encoder.x === UNKNOWN_COLUMN || ahead < 0) encoder.moveTo(x, y);
  else if (ahead > MAX_BRIDGE || (ahead > 0 && !bridge(encoder, back, x)))
    encoder.counted(ahead, finals.right);
  encoder.x = x;
}

/** Records that the cursor has been carried to column `end`. */
function advance(encoder: Encoder, end: number, columns: number): void {
  // At the last column, terminals differ on whether the cursor has moved on.
  if (end >= columns) encoder.mayHaveWrapped = true;
  encoder.x = end >= columns ? UNKNOWN_COLUMN : end;
}

/** Writes any glyph at the cursor. Returns the column up to which a terminal may have drawn. */
function writeGlyph(encoder: Encoder, glyph: number, columns: number): number {
  const {output, x} = encoder;
  const text = glyphText(glyph);
  const width = glyphWidth(glyph);
  let drawnEnd = x + width;
  if (glyph & DISPUTED) {
    // A terminal that draws it narrower must not leave the old cells showing.
    if (width > 1) {
      output.text(' '.repeat(width));
      encoder.x = drawnEnd < columns ? drawnEnd : UNKNOWN_COLUMN;
      encoder.moveTo(x, encoder.y);
    }
    drawnEnd = Math.max(drawnEnd, x + widestAdvance(text));
  }
  output.text(text);
  advance(encoder, drawnEnd, columns);
  if (glyph & DISPUTED) encoder.x = UNKNOWN_COLUMN;
  return drawnEnd;
}

/** The last stretch of blanks found: where it ends, and where the cells that it must erase do. */
const blanks = {end: 0, erasedEnd: 0};

function findBlanks(front: CellGrid, back: CellGrid, start: number, end: number, y: number): void {
  const next = back.pairs;
  const old = front.pairs;
  let pair = (y * back.columns + start) * PAIRS;
  let erasedEnd = start;
  let x = start;
  for (; x < end && next[pair] === 0 && next[pair + 1] === 0; pair += PAIRS) {
    x++;
    if (old[pair] !== 0 || old[pair + 1] !== 0) erasedEnd = x;
  }
  blanks.end = x;
  blanks.erasedEnd = erasedEnd;
}

/**
 * Writes the changed cells from the cursor on, for as long as they are simple glyphs in the pen's
 * style. The first is known to be one. Returns the column after the last.
 */
function writeRun(encoder: Encoder, front: CellGrid, back: CellGrid, end: number): number {
  const {output, x: start} = encoder;
  const {words, pairs} = back;
  const old = front.pairs;
  output.reserve(end - start);
  const {units} = output;
  let {length} = output;
  let pair = (encoder.y * back.columns + start) * PAIRS;
  const last = pair + (end - start) * PAIRS;
  const fg = words[pair * 2 + FG];
  const rest = pairs[pair + 1];
  let glyph = words[pair * 2];
  for (;;) {
    units[length++] = glyph === SPACE ? SPACE_UNIT : glyph;
    pair += PAIRS;
    if (pair === last || (pairs[pair] === old[pair] && rest === old[pair + 1])) break;
    glyph = words[pair * 2];
    if (glyph >>> 0 > MAX_SIMPLE || words[pair * 2 + FG] !== fg || pairs[pair + 1] !== rest) break;
    // A stretch of blanks may be shorter to erase. A row's content never ends in one.
    if (glyph === SPACE && fg === 0 && rest === 0 && pairs[pair + PAIRS] === 0) break;
  }
  const after = start + length - output.length;
  output.length = length;
  advance(encoder, after, back.columns);
  return after;
}

/** The column, up to `end`, at which the underline of the cell at `start` gives way to another. */
function underlineEnd(back: CellGrid, start: number, end: number, y: number): number {
  const underline = back.underlineAt(back.indexOf(start, y));
  let x = start + 1;
  while (x < end && back.underlineAt(back.indexOf(x, y)) === underline) x++;
  return x;
}

/** Encodes what turns a row of `front` into that of `back`, and updates `front` to match. */
export function diffRow(front: CellGrid, back: CellGrid, y: number, encoder: Encoder): void {
  if (back.hasSameRow(y, front, y)) return;
  const end = back.contentEnd(y);
  const oldEnd = front.contentEnd(y);
  const hasUnderlines = (back.underlines ?? front.underlines) !== undefined;
  if (hasUnderlines) front.dropOtherUnderlines(y, back);
  const {words, columns} = back;
  const row = back.indexOf(0, y);
  // Cells before this may have been overrun by a disputed glyph, whatever `front` says.
  let spoiledEnd = 0;
  blanks.end = 0;

  for (let x = 0; ; ) {
    if (x >= spoiledEnd) {
      if (x < blanks.end && x >= blanks.erasedEnd) x = blanks.end;
      x += back.countSame(x, y, front, y, end - x);
    }
    if (x >= end) break;
    const index = row + x * WORDS;
    const glyph = words[index];
    if (glyph === TAIL) {
      x++;
      continue;
    }
    reach(encoder, back, x, y);
    if (glyph === SPACE && x >= blanks.end) findBlanks(front, back, x, end, y);
    if (x < blanks.end && blanks.erasedEnd - x >= MIN_ERASE) {
      encoder.prepareToErase();
      encoder.counted(blanks.erasedEnd - x, finals.eraseCells);
      x = blanks.erasedEnd;
      continue;
    }
    const attrs = words[index + ATTRS];
    encoder.pen.change(words[index + FG], words[index + BG], attrs, back.underlineAt(index));
    if (glyph <= MAX_SIMPLE) {
      const runEnd = hasUnderlines && attrs & UNDERLINE ? underlineEnd(back, x, end, y) : end;
      x = writeRun(encoder, front, back, runEnd);
    } else {
      spoiledEnd = Math.max(spoiledEnd, writeGlyph(encoder, glyph, columns));
      x++;
    }
  }
  if (end < columns && Math.max(oldEnd, spoiledEnd) > end) {
    reach(encoder, back, end, y);
    encoder.prepareToErase();
    encoder.output.text(eraseToLineEnd);
  }
  front.copyRow(back, y);
}
