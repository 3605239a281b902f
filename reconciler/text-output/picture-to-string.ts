import {PLAIN} from '../../layout/text/cell-style.js';
import {glyphText, SPACE, TAIL} from '../../layout/text/glyph.js';
import {styleTransition} from '../../layout/text/styled-string.js';
import {ATTRS, BG, CellGrid, FG, WORDS} from '../screen/cell-grid.js';
import type {Picture} from '../screen/picture.js';

const BAND_ROWS = 64;
/** What a grid's row ends can count to. */
const MAX_WIDTH = 0xff_ff;
/** The most cells that become a string at once, since their code units are passed as arguments. */
const MAX_STRETCH = 256;

/** Adding glyphs to a string one by one would leave an object for each, until the row is written. */
function cellsToString(grid: CellGrid, y: number, start: number, end: number): string {
  const units: number[] = [];
  for (let x = start; x < end; x++) {
    const glyph = grid.glyphAt(x, y);
    if (glyph === TAIL) continue;
    if (glyph <= 0xff_ff) {
      units.push(glyph === SPACE ? 0x20 : glyph);
      continue;
    }
    const text = glyphText(glyph);
    for (let at = 0; at < text.length; at++) units.push(text.charCodeAt(at));
  }
  return String.fromCharCode(...units);
}

function rowToString(grid: CellGrid, y: number): string {
  const {words} = grid;
  let text = '';
  let pen = PLAIN;
  for (let x = 0, end = grid.contentEnd(y); x < end; ) {
    const start = x;
    const style = grid.styleAt(x, y);
    const last = Math.min(end, x + MAX_STRETCH);
    for (let at = grid.indexOf(x, y); x < last; x++, at += WORDS) {
      const isAlike =
        words[at + FG] === style.fg &&
        words[at + BG] === style.bg &&
        words[at + ATTRS] === style.attrs &&
        grid.underlineAt(at) === style.underline;
      if (!isAlike) break;
    }
    text += styleTransition(pen, style) + cellsToString(grid, y, start, x);
    pen = style;
  }
  return text + styleTransition(pen, PLAIN);
}

/** A picture's rows as styled strings, without trailing blanks. */
export function pictureToLines(picture: Picture, width: number): string[] {
  const {height} = picture;
  const grid = new CellGrid(Math.min(width, MAX_WIDTH), Math.min(height, BAND_ROWS));
  const lines: string[] = [];
  for (let start = 0; start < height; start += BAND_ROWS) {
    const end = Math.min(height, start + BAND_ROWS);
    grid.clearRows(0, grid.rows);
    picture.paint(grid, start, start, end);
    for (let y = 0; y < end - start; y++) lines.push(rowToString(grid, y));
  }
  return lines;
}
