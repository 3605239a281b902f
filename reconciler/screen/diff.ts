import {DISPUTED, glyphText, glyphWidth, TAIL} from '../../layout/text/glyph.js';
import {widestAdvance} from '../../layout/text/width.js';
import {ATTRS, BG, type CellGrid, FG, WORDS} from './cell-grid.js';
import {type Encoder, UNKNOWN_COLUMN} from './encoder.js';
import {eraseCells, eraseToLineEnd} from './sequences.js';

/** Up to this many unchanged cells are shorter to write again than to jump over. */
const MAX_BRIDGE = 3;
/** From this many blank cells on, erasing them and jumping is shorter than spaces. */
const MIN_ERASE = 10;

export const sameCell = (a: Int32Array, i: number, b: Int32Array, j: number): boolean =>
  a[i] === b[j] &&
  a[i + FG] === b[j + FG] &&
  a[i + BG] === b[j + BG] &&
  a[i + ATTRS] === b[j + ATTRS];

/** Moves to a cell, by writing out the few before it if they are ASCII in the pen's style. */
function reach(encoder: Encoder, back: CellGrid, x: number, y: number): void {
  if (encoder.y === y && encoder.x >= 0 && x > encoder.x && x - encoder.x <= MAX_BRIDGE) {
    const {words} = back;
    const {fg, bg, attrs} = encoder.pen;
    const end = back.indexOf(x, y);
    let bridge = '';
    let index = back.indexOf(encoder.x, y);
    for (; index < end && words[index] >= 0 && words[index] < 0x7f; index += WORDS) {
      if (words[index + FG] !== fg || words[index + BG] !== bg || words[index + ATTRS] !== attrs)
        break;
      bridge += glyphText(words[index]);
    }
    if (index === end) {
      encoder.output += bridge;
      encoder.x = x;
    }
  }
  encoder.moveTo(x, y);
}

/** Writes the glyph at the cursor. Returns the column up to which a terminal may have drawn. */
function writeGlyph(encoder: Encoder, back: CellGrid, index: number): number {
  const {words} = back;
  const {pen, x} = encoder;
  const glyph = words[index];
  if (
    words[index + FG] !== pen.fg ||
    words[index + BG] !== pen.bg ||
    words[index + ATTRS] !== pen.attrs
  ) {
    encoder.output += pen.change(words[index + FG], words[index + BG], words[index + ATTRS]);
  }
  const text = glyphText(glyph);
  const width = glyphWidth(glyph);
  let drawnEnd = x + width;
  if (glyph & DISPUTED) {
    // A terminal that draws it narrower must not leave the old cells showing.
    if (width > 1) {
      encoder.output += ' '.repeat(width);
      encoder.x = drawnEnd < back.columns ? drawnEnd : UNKNOWN_COLUMN;
      encoder.moveTo(x, encoder.y);
    }
    drawnEnd = Math.max(drawnEnd, x + widestAdvance(text));
  }
  encoder.output += text;
  // At the last column, terminals differ on whether the cursor has moved on.
  if (drawnEnd >= back.columns) encoder.mayHaveWrapped = true;
  encoder.x = glyph & DISPUTED || drawnEnd >= back.columns ? UNKNOWN_COLUMN : drawnEnd;
  return drawnEnd;
}

/** The length of the blank stretch at a cell, up to the last of its cells that must be erased. */
function blanksToErase(front: CellGrid, back: CellGrid, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end && back.isBlank(index); index += WORDS) {
    if (!front.isBlank(index)) count = (index - start) / WORDS + 1;
  }
  return count;
}

/** Encodes what turns a row of `front` into that of `back`, and updates `front` to match. */
export function diffRow(front: CellGrid, back: CellGrid, y: number, encoder: Encoder): void {
  const old = front.words;
  const next = back.words;
  const row = back.indexOf(0, y);
  const end = back.contentEnd(y);
  const oldEnd = front.contentEnd(y);
  // Cells before this may have been overrun by a disputed glyph, whatever `front` says.
  let spoiledEnd = 0;

  for (let x = 0; x < end; x++) {
    const index = row + x * WORDS;
    if (x >= spoiledEnd && sameCell(old, index, next, index)) continue;
    if (next[index] === TAIL) continue;
    reach(encoder, back, x, y);
    const blanks = back.isBlank(index) ? blanksToErase(front, back, index, row + end * WORDS) : 0;
    if (blanks >= MIN_ERASE) {
      encoder.prepareToErase();
      encoder.output += eraseCells(blanks);
      x += blanks - 1;
    } else {
      spoiledEnd = Math.max(spoiledEnd, writeGlyph(encoder, back, index));
    }
  }
  if (end < back.columns && Math.max(oldEnd, spoiledEnd) > end) {
    reach(encoder, back, end, y);
    encoder.prepareToErase();
    encoder.output += eraseToLineEnd;
  }

  if (spoiledEnd > 0 || end !== oldEnd || encoder.y === y) {
    old.set(next.subarray(row, row + Math.max(end, oldEnd) * WORDS), row);
    front.ends[y] = end;
  }
}
