import {contains, type Point, rectAt} from '../../layout/rect.js';
import {CellGrid} from './cell-grid.js';
import {DoubleBuffer} from './double-buffer.js';
import {Encoder, UNKNOWN_COLUMN} from './encoder.js';
import type {Picture} from './picture.js';
import type {Screen} from './screen.js';
import {cursorUp, eraseFromRowDown, newLine, wrapOff, wrapOn} from './sequences.js';

/** What a terminal does with old rows. */
export type InlineTraits = {
  /** Whether rows that leave the top are kept. On the alternate screen they are not. */
  readonly hasScrollback: boolean;
  /** Whether it rewraps rows when the window narrows. */
  readonly reflows: boolean;
  /** Whether erased cells still count towards a row's length when it rewraps, as in tmux. */
  readonly keepsErasedCells: boolean;
};

/** A row of the frame that has left the top. Its width is unknown once other output follows it. */
type PastRow = {readonly hash: number; width: number | undefined};

/**
 * A frame below the prompt, reached only by relative moves. The buffers hold the window's worth of
 * it that can still be changed; rows above that are history, and are never written again.
 */
export class InlineScreen implements Screen {
  private buffer: DoubleBuffer;
  private readonly encoder = new Encoder(false);
  private past: PastRow[] = [];
  private height = 0;
  private isErased = false;

  constructor(
    columns: number,
    rows: number,
    private readonly traits: InlineTraits,
  ) {
    this.buffer = new DoubleBuffer(columns, rows);
  }

  get cursorRow(): number {
    return this.past.length + this.encoder.y;
  }

  /** Whether the row above the frame is surely still in the window. */
  get hasRoomAbove(): boolean {
    return this.past.length === 0 && this.encoder.rowsPresent < this.buffer.rows;
  }

  draw(picture: Picture, caret: Point | undefined): boolean {
    const {buffer, encoder, past} = this;
    if (picture.height < this.height) this.reclaimRows(picture.height);
    this.show(picture);
    const visibleHeight = this.height - past.length;
    const restRow = Math.min(visibleHeight, buffer.rows - 1);
    const reachable = rectAt(0, past.length, buffer.back.columns, restRow + 1);
    const isAtCaret = caret !== undefined && contains(reachable, caret);
    // Blank rows at the end of the frame must exist too.
    if (encoder.rowsPresent < visibleHeight) encoder.moveTo(0, visibleHeight - 1);
    // Resting below the frame keeps echoed keys off it, and is where rewrapping is predictable.
    if (isAtCaret) encoder.moveTo(caret.x, caret.y - past.length);
    else encoder.moveTo(0, restRow);
    return isAtCaret;
  }

  /** Shows a picture for good where the frame begins. The frame goes on below it. */
  print(picture: Picture): void {
    const {buffer, past} = this;
    // A tall frame often turns into static output, whose first rows are then in the history already.
    const known = this.countPastRowsIn(picture);
    const unmatched = past.splice(known).map(({hash}) => ({hash, width: undefined}));
    // Those that it does not account for are still the frame's, unless it took the frame's place.
    const framePast = known === 0 || known === picture.height ? unmatched : [];
    buffer.markDirty(0, buffer.rows);
    this.show(picture, true);
    this.dropRows(picture.height - past.length);
    this.past = framePast;
    this.height = framePast.length + buffer.rows + 1;
    buffer.markDirty(0, buffer.rows);
  }

  erase(): void {
    this.encoder.pen.reset();
    this.encoder.moveTo(0, 0);
    this.eraseFromCursor();
  }

  /** Says that other output followed `erase`. The frame goes on from the cursor's row. */
  restart(isFreshScreen: boolean): void {
    if (isFreshScreen) this.past.length = 0;
    for (const row of this.past) row.width = undefined;
    this.encoder.x = UNKNOWN_COLUMN;
    this.encoder.rowsPresent = 1;
  }

  resize(columns: number, rows: number): void {
    const {past, encoder} = this;
    const {front} = this.buffer;
    this.buffer = new DoubleBuffer(columns, rows);
    if (!this.isErased) return;

    const rowsTaken = (width: number): number =>
      this.traits.reflows ? Math.max(1, Math.ceil(width / columns)) : 1;
    for (let y = 0; y < encoder.y; y++)
      past.push({hash: front.hashRow(y), width: front.contentEnd(y)});
    // Climb over as much of the old frame as is now in the window. The rest has become history.
    let climb = rowsTaken(encoder.x + 1) - 1;
    for (let row = past.at(-1); row?.width !== undefined && climb < rows - 1; row = past.at(-1)) {
      climb += rowsTaken(row.width);
      past.pop();
    }
    if (climb > 0) encoder.output.text(cursorUp(climb));
    if (!this.traits.hasScrollback) past.length = 0;
    this.eraseFromCursor();
  }

  leave(): void {
    const {encoder, past} = this;
    if (this.isErased) {
      encoder.pen.reset();
      const below = Math.max(0, Math.min(this.height - past.length, this.buffer.rows));
      encoder.moveTo(0, Math.min(below, this.buffer.rows - 1));
      if (below === this.buffer.rows) encoder.output.text(newLine);
    }
    this.height = 0;
    this.isErased = false;
    encoder.y = 0;
    this.restart(true);
  }

  take(): string {
    const {mayHaveWrapped} = this.encoder;
    const output = this.encoder.take();
    // With wrapping off, the last cell of the last row cannot scroll the screen in any terminal.
    return mayHaveWrapped ? wrapOff + output + wrapOn : output;
  }

  private eraseFromCursor(): void {
    const {encoder} = this;
    encoder.output.text(eraseFromRowDown);
    encoder.x = 0;
    encoder.y = 0;
    encoder.rowsPresent = 1;
    this.buffer.forget();
    this.isErased = true;
  }

  /** When a frame shrinks: it is drawn whole if it fits, and its end is always kept in view. */
  private reclaimRows(height: number): void {
    const {past, buffer} = this;
    const keepsHistory = this.traits.hasScrollback && height > buffer.rows && height > past.length;
    const wanted = Math.max(0, height - buffer.rows);
    if (keepsHistory || past.length <= wanted) return;
    past.length = wanted;
    for (const row of past) row.width = undefined;
    buffer.markDirty(0, buffer.rows);
  }

  /** Brings the terminal up to date a window at a time, letting rows scroll off the top. */
  private show(picture: Picture, isPrinting = false): void {
    if (!this.isErased) this.eraseFromCursor();
    const {buffer, encoder, past} = this;
    const {height} = picture;
    buffer.markDirty(
      Math.min(height, this.height) - past.length,
      Math.max(height, this.height) - past.length,
    );
    this.height = height;
    for (;;) {
      buffer.paint(picture, past.length);
      // Below printed rows the old frame stays, to be diffed against the next.
      if (isPrinting) buffer.keepRows(height - past.length);
      // Some terminals add lines deleted from the screen's first row to the history.
      buffer.scroll(encoder, 1, encoder.rowsPresent, false);
      if (this.traits.keepsErasedCells) buffer.eraseShrinkingRows(encoder);
      buffer.diff(encoder);
      const excess = height - past.length - buffer.rows;
      if (excess <= 0) break;
      this.dropRows(Math.min(excess, buffer.rows));
    }
    picture.damage.clear();
    encoder.pen.reset();
  }

  private dropRows(count: number): void {
    if (count <= 0) return;
    const {buffer, encoder} = this;
    for (let y = 0; y < count; y++) {
      this.past.push({hash: buffer.front.hashRow(y), width: buffer.front.contentEnd(y)});
    }
    if (encoder.y < count - 1) encoder.moveTo(0, count - 1);
    encoder.y -= count;
    encoder.rowsPresent -= count;
    buffer.dropRows(count);
  }

  private countPastRowsIn(picture: Picture): number {
    const limit = Math.min(this.past.length, picture.height);
    if (limit === 0) return 0;
    const row = new CellGrid(this.buffer.back.columns, 1);
    for (let y = 0; y < limit; y++) {
      row.clearRows(0, 1);
      picture.paint(row, y, y, y + 1);
      if (row.hashRow(0) !== this.past[y].hash) return y;
    }
    return limit;
  }
}
