import {PLAIN} from '../../layout/text/cell-style.js';
import {glyphText, SPACE} from '../../layout/text/glyph.js';
import {CellGrid} from './cell-grid.js';
import type {Picture} from './picture.js';
import {hasWords, type Match, matchWords} from './same-words.js';

const PRIVATE_USE = 0xe0_00;
const PRIVATE_USE_COUNT = 6400;
const BAND_ROWS = 16;
/** Live output may have this many rows, such as a spinner's, above what later becomes static. */
const MAX_HEADER_ROWS = 8;
/** Most spinners are drawn in braille, and one that has turned says nothing new. */
const braille = /[\u2801-\u28ff]/g;

/** A row with one character for each cell. Any cell that is not one stands as a hash of its text. */
function rowText(grid: CellGrid, y: number): string {
  let row = '';
  for (let x = 0, end = grid.contentEnd(y); x < end; x++) {
    const text = glyphText(grid.glyphAt(x, y));
    let hash = 0;
    for (let at = 0; at < text.length; at++)
      hash = (hash * 31 + text.charCodeAt(at)) % PRIVATE_USE_COUNT;
    row += text.length === 1 ? text : String.fromCharCode(PRIVATE_USE + hash);
  }
  return row.replace(braille, '\u28ff').trimEnd();
}

/** Reads a picture's rows, painting a band of them at a time. */
function readerOf(picture: Picture, columns: number, band = BAND_ROWS): (y: number) => string {
  const grid = new CellGrid(columns, band);
  let top = -band;
  return y => {
    if (y < top || y >= top + band) {
      top = y;
      grid.clearRows(0, band);
      picture.paint(grid, top, top, Math.min(picture.height, top + band));
    }
    return rowText(grid, y - top);
  };
}

/**
 * The rows of an inline frame that have left the top of the window, and so are printed for good.
 * It knows their words, and finds them again in a picture that is laid out otherwise.
 */
export class PastRows {
  /** How many there are, which is the row of the frame that is first in the window. */
  count = 0;
  /** Their text, then that of the rows which have `parts`. */
  private rows: string[] = [];
  /** Words of the window's first rows that scrolled off before they were wrapped otherwise. */
  private parts: string[] = [];
  /** The widths of the last of them, for as long as they lie directly above the frame. */
  private widths: number[] = [];
  /** The rows that followed them when the frame was last on the screen. */
  private window: string[] = [];
  /** The frame's height when it was last found to say something else. */
  private changedAt: number | undefined;

  /** Adds the first rows of the window. */
  add(window: CellGrid, count: number): void {
    for (let y = 0; y < count; y++) {
      this.rows[this.count++] ??= rowText(window, y);
      this.widths.push(window.contentEnd(y));
    }
    this.parts.splice(0, count);
  }

  /** Takes back the last row, if it lies directly above the frame. Returns its width. */
  takeBack(): number | undefined {
    const width = this.widths.pop();
    if (width === undefined) return undefined;
    this.window.unshift(this.rows[--this.count]);
    this.forgetParts();
    return width;
  }

  /** Keeps the first `count`, and says that something else has come between them and the frame. */
  detach(count = this.count): void {
    this.widths = [];
    if (count === this.count && count > 0) return;
    this.count = count;
    this.changedAt = undefined;
    this.forgetParts();
  }

  /** Notes the window's rows from `start` on. Words that wrap otherwise are sought there too. */
  noteWindow(window: CellGrid, start = 0): void {
    const length = this.count > 0 || this.parts.length > 0 ? window.rows - start : 0;
    this.window = Array.from({length}, (_, y) => rowText(window, start + y));
  }

  isDamagedIn({damage}: Picture): boolean {
    return this.rows.length > 0 && damage.reachesAbove(this.rows.length);
  }

  /** A cheap sign that a frame's rows are no longer where they were when they scrolled off. */
  mayHaveMoved(picture: Picture, columns: number): boolean {
    const {rows, parts} = this;
    if (rows.length === 0 || picture.height === this.changedAt) return false;
    const last = rows.findLastIndex(hasWords);
    if (last < 0) return false;
    const first = Math.max(0, last - parts.length);
    if (last >= picture.height) return true;
    const rowAt = readerOf(picture, columns, last + 1 - first);
    return rows.slice(first, last + 1).some((row, y) => row !== rowAt(first + y));
  }

  /** Finds their words at the top of a frame, and counts its rows from there. False if they differ. */
  follow(picture: Picture, columns: number): boolean {
    const match = this.match(picture.height, readerOf(picture, columns), 0);
    this.changedAt = match.isComplete ? undefined : picture.height;
    if (match.isComplete) this.adopt(match);
    else this.forgetParts();
    return match.isComplete;
  }

  /**
   * Becomes what has scrolled off of a picture that is about to be printed: a tall frame often turns
   * into static output. Returns the rows that are still the frame's afterwards.
   */
  handTo(picture: Picture, columns: number): PastRows {
    const rest = new PastRows();
    if (this.rows.length === 0) return rest;
    const rowAt = readerOf(picture, columns);
    let match = this.match(picture.height, rowAt, 0);
    for (
      let start = 1;
      match.count === 0 && start < Math.min(MAX_HEADER_ROWS, this.count);
      start++
    ) {
      const later = this.match(picture.height, rowAt, start);
      // One row in common could be chance.
      if (later.isComplete && later.rows.filter(hasWords).length > 1) match = later;
    }
    // A picture that begins alike and then differs has taken the frame's place.
    if (!match.isComplete && (match.count === 0 || match.count === picture.height)) {
      rest.rows = this.rows.slice(match.used);
      rest.count = Math.max(0, this.count - match.used);
      rest.parts = this.parts.slice(Math.max(0, match.used - this.count));
      rest.window = this.window;
    }
    this.adopt(match);
    return rest;
  }

  /** The picture, with blanks for the words that are printed above the window already. */
  without(picture: Picture): Picture {
    const {count, parts} = this;
    if (parts.length === 0) return picture;
    const paint: Picture['paint'] = (grid, origin, start, end) => {
      picture.paint(grid, origin, start, end);
      for (let y = start; y < end; y++) {
        for (const {0: words, index} of (parts[y - count] ?? '').matchAll(/\S+( \S+)*/g))
          grid.fill(index, index + words.length, y - origin, SPACE, PLAIN);
      }
    };
    return {height: picture.height, damage: picture.damage, paint};
  }

  private match(height: number, rowAt: (y: number) => string, start: number): Match {
    const {count, parts} = this;
    const rows = [...this.rows, ...this.window.slice(parts.length)];
    return matchWords({rows, count, parts}, start, height, rowAt);
  }

  private adopt({rows, count, parts}: Match): void {
    if (count !== this.count || parts.length > 0) this.widths = [];
    this.rows = [...rows];
    this.count = count;
    this.parts = [...parts];
  }

  private forgetParts(): void {
    this.rows.length = this.count;
    this.parts = [];
  }
}
