import {PLAIN} from '../../layout/text/cell-style.js';
import {glyphText} from '../../layout/text/glyph.js';
import {styleTransition} from '../../layout/text/styled-string.js';
import {CellGrid} from '../screen/cell-grid.js';
import type {Picture} from '../screen/picture.js';

const BAND_ROWS = 64;
/** What a grid's row ends can count to. */
const MAX_WIDTH = 0xff_ff;

function rowToString(grid: CellGrid, y: number): string {
  let text = '';
  let pen = PLAIN;
  for (let x = 0, end = grid.contentEnd(y); x < end; x++) {
    const style = grid.styleAt(x, y);
    text += styleTransition(pen, style) + glyphText(grid.glyphAt(x, y));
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
