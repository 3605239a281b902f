import {CellGrid} from './cell-grid.js';
import {diffRow} from './diff.js';
import type {Encoder} from './encoder.js';
import type {Picture} from './picture.js';
import {findScroll, type RowShift} from './scroll-detection.js';
import {eraseToLineEnd, finals} from './sequences.js';

/** Painting this many clean rows costs less than walking the tree once more. */
const MAX_GAP_PAINTED = 1;

let lastBack: WeakRef<CellGrid> | undefined;

/**
 * A frame paints its dirty rows afresh and reads no others, so terminals of one size can share
 * the grid that it is painted in. A server with many visitors saves a screenful for each.
 */
function backGrid(columns: number, rows: number): CellGrid {
  const last = lastBack?.deref();
  if (last?.columns === columns && last.rows === rows) return last;
  const grid = new CellGrid(columns, rows);
  lastBack = new WeakRef(grid);
  return grid;
}

/** What the terminal shows, what it should show, and the rows in which they may differ. */
export class DoubleBuffer {
  readonly front: CellGrid;
  readonly back: CellGrid;
  private readonly dirty: Uint8Array;

  constructor(
    columns: number,
    readonly rows: number,
  ) {
    this.front = new CellGrid(columns, rows);
    this.back = backGrid(columns, rows);
    this.dirty = new Uint8Array(rows).fill(1);
  }

  markDirty(start: number, end: number): void {
    this.dirty.fill(1, Math.max(0, start), Math.max(0, end));
  }

  /** Records that the terminal has been erased. */
  forget(): void {
    this.front.clearRows(0, this.rows);
    this.markDirty(0, this.rows);
  }

  /** Repaints the dirty and damaged rows from a picture whose row `origin` is the first. */
  paint(picture: Picture, origin: number): void {
    picture.damage.markIn(this.dirty, origin);
    this.forEachDirtyBand(MAX_GAP_PAINTED, (start, end) => {
      this.back.clearRows(start, end);
      const last = Math.min(origin + end, picture.height);
      if (origin + start < last) picture.paint(this.back, origin, origin + start, last);
    });
  }

  /** Leaves the rows from `start` down as the terminal has them. */
  keepRows(start: number): void {
    this.dirty.fill(0, Math.max(0, start));
  }

  /** Has the terminal move whatever has scrolled within rows `first..last`. */
  scroll(encoder: Encoder, first: number, last: number, isLastOnScreen: boolean): void {
    this.forEachDirtyBand(0, (start, end) => {
      const found = findScroll(this.front, this.back, Math.max(start, first), Math.min(end, last));
      if (!found) return;
      this.shift(encoder, found.shift, isLastOnScreen && found.shift.end === last);
      for (const y of found.exactRows) this.dirty[y] = 0;
    });
  }

  /** Erases each row that is about to get shorter, so that it is written afresh. */
  eraseShrinkingRows(encoder: Encoder): void {
    for (let y = 0; y < this.rows; y++) {
      if (!this.dirty[y] || this.back.contentEnd(y) >= this.front.contentEnd(y)) continue;
      encoder.moveTo(0, y);
      encoder.prepareToErase();
      encoder.output.text(eraseToLineEnd);
      this.front.clearRows(y, y + 1);
    }
  }

  diff(encoder: Encoder): void {
    const {dirty} = this;
    for (let y = 0; y < dirty.length; y++) {
      if (dirty[y]) diffRow(this.front, this.back, y, encoder);
      dirty[y] = 0;
    }
  }

  /** Lets go of the first rows, which have become part of the terminal's history. */
  dropRows(count: number): void {
    this.front.shiftRows(0, this.rows, count);
    this.markDirty(this.rows - count, this.rows);
  }

  // Deleting and inserting lines needs no scroll region, so it works wherever the frame is.
  private shift(encoder: Encoder, {start, end, count}: RowShift, endsScreen: boolean): void {
    const lines = Math.abs(count);
    const send = (y: number, final: number): void => {
      encoder.moveTo(0, y);
      encoder.counted(lines, final);
    };
    encoder.prepareToErase();
    if (count > 0 || !endsScreen) send(count > 0 ? start : end - lines, finals.deleteLines);
    if (count < 0 || !endsScreen) send(count > 0 ? end - lines : start, finals.insertLines);
    this.front.shiftRows(start, end, count);
  }

  /** A band goes on over as many as `gap` clean rows. */
  private forEachDirtyBand(gap: number, visit: (start: number, end: number) => void): void {
    const {dirty} = this;
    for (let start = 0; start < dirty.length; start++) {
      if (!dirty[start]) continue;
      let end = start + 1;
      for (let y = end; y < dirty.length && y <= end + gap; y++) if (dirty[y]) end = y + 1;
      visit(start, end);
      start = end;
    }
  }
}
