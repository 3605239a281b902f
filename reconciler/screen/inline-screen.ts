import {contains, type Point, rectAt} from '../../layout/rect.js';
import type {CellGrid} from './cell-grid.js';
import {DoubleBuffer} from './double-buffer.js';
import {Encoder, UNKNOWN_COLUMN} from './encoder.js';
import {PastRows} from './past-rows.js';
import type {Picture} from './picture.js';
import type {Screen} from './screen.js';
import {cursorUp, eraseFromRowDown, finishLine, newLine, wrapOff, wrapOn} from './sequences.js';

/** What a terminal does with old rows. */
export type InlineTraits = {
  /** Whether rows that leave the top are kept. On the alternate screen they are not. */
  readonly hasScrollback: boolean;
  /** Whether it rewraps rows when the window narrows. */
  readonly reflows: boolean;
  /** Whether erased cells still count towards a row's length when it rewraps, as in tmux. */
  readonly keepsErasedCells: boolean;
  /** Whether rows that rewrap below the cursor move it down too, as in xterm.js. */
  readonly dragsCursor?: boolean;
  /** Whether it may be narrower or wider than it is taken to be. */
  readonly isWidthGuessed?: boolean;
};

/**
 * A frame below the prompt, reached only by relative moves. The buffers hold the window's worth of
 * it that can still be changed; rows above that are history, and cannot be.
 */
export class InlineScreen implements Screen {
  private buffer: DoubleBuffer;
  private readonly encoder = new Encoder(false);
  private past = new PastRows();
  private height = 0;
  /** The rows from the cursor down are someone else's, or ours with no frame on them, or show it. */
  private state: 'left' | 'taken' | 'shown' = 'left';
  /** What must be sent before the encoder's bytes, with wrapping on. */
  private opening = '';

  constructor(
    columns: number,
    rows: number,
    private readonly traits: InlineTraits,
  ) {
    this.buffer = new DoubleBuffer(columns, rows);
  }

  get cursorRow(): number {
    return this.past.count + this.encoder.y;
  }

  /** Whether the row above the frame is surely still in the window. */
  get hasRoomAbove(): boolean {
    return this.past.count === 0 && this.encoder.rowsPresent < this.buffer.rows;
  }

  draw(picture: Picture, caret: Point | undefined): boolean {
    const {buffer, encoder, past} = this;
    const mayHaveChanged = this.state !== 'shown' || past.isDamagedIn(picture);
    if (
      mayHaveChanged &&
      this.traits.hasScrollback &&
      past.mayHaveMoved(picture, buffer.back.columns)
    )
      this.follow(picture);
    if (picture.height < this.height) this.reclaimRows(picture.height);
    this.show(picture);
    this.state = 'shown';
    const visibleHeight = this.height - past.count;
    const reachable = rectAt(0, past.count, buffer.back.columns, this.restRow + 1);
    const isAtCaret = caret !== undefined && contains(reachable, caret);
    // Blank rows at the end of the frame must exist too.
    if (encoder.rowsPresent < visibleHeight) encoder.moveTo(0, visibleHeight - 1);
    // Resting below the frame keeps echoed keys off it, and is where rewrapping is predictable.
    if (isAtCaret) encoder.moveTo(caret.x, caret.y - past.count);
    else encoder.moveTo(0, this.restRow);
    return isAtCaret;
  }

  /** Makes the frame that stays behind tell the truth: whole, if words that scrolled off have changed. */
  drawLast(picture: Picture): void {
    if (this.state !== 'shown' || this.past.count === 0 || !this.traits.hasScrollback) return;
    if (!this.follow(picture)) this.past.detach(0);
    this.show(picture);
  }

  /** Shows a picture for good where the frame begins. The frame goes on below it. */
  print(picture: Picture): void {
    const {buffer} = this;
    this.takeFrameOff();
    const framePast = this.past.handTo(picture, buffer.back.columns);
    buffer.markDirty(0, buffer.rows);
    this.show(picture, true);
    this.dropRows(picture.height - this.past.count, true);
    this.past = framePast;
    this.height = framePast.count + buffer.rows + 1;
    buffer.markDirty(0, buffer.rows);
  }

  erase(): void {
    this.takeFrameOff();
    this.rest(0);
    this.eraseFromCursor();
  }

  rest(row = this.restRow): void {
    this.encoder.pen.reset();
    this.encoder.moveTo(0, row);
  }

  /** Says that other output followed `erase`. The frame goes on from the cursor's row. */
  restart(isFreshScreen: boolean): void {
    this.past.detach(isFreshScreen ? 0 : undefined);
    this.encoder.x = UNKNOWN_COLUMN;
    this.encoder.rowsPresent = 1;
  }

  resize(columns: number, rows: number): void {
    const {past, encoder} = this;
    const {front} = this.buffer;
    this.buffer = new DoubleBuffer(columns, rows);
    if (this.state === 'left') return;

    past.add(front, encoder.y);
    if (this.state === 'shown') past.noteWindow(front, encoder.y);
    this.state = 'taken';
    // Climb over as much of the old frame as is now in the window. The rest has become history.
    let climb = this.cursorDrop(front);
    while (climb < rows - 1) {
      const width = past.takeBack();
      if (width === undefined) break;
      climb += 1 + this.rowsAdded(width);
    }
    if (climb > 0) encoder.output.text(cursorUp(climb));
    if (!this.traits.hasScrollback) past.detach(0);
    this.eraseFromCursor();
  }

  leave(): void {
    const {encoder} = this;
    if (this.state === 'taken') this.erase();
    if (this.state === 'shown') {
      this.rest();
      if (this.height - this.past.count >= this.buffer.rows) encoder.output.text(newLine);
    }
    this.height = 0;
    this.state = 'left';
    encoder.y = 0;
    this.restart(true);
  }

  take(): string {
    const {opening, encoder} = this;
    const {mayHaveWrapped} = encoder;
    const output = encoder.take();
    this.opening = '';
    // With wrapping off, the last cell of the last row cannot scroll the screen in any terminal.
    return opening + (mayHaveWrapped ? wrapOff + output + wrapOn : output);
  }

  /** The row below the frame, or the window's last. */
  private get restRow(): number {
    const below = this.state === 'shown' ? this.height - this.past.count : 0;
    return Math.max(0, Math.min(below, this.buffer.rows - 1));
  }

  /** How many more rows one of this width takes, once the terminal has rewrapped it. */
  private rowsAdded(width: number): number {
    const {columns} = this.buffer.back;
    return this.traits.reflows ? Math.max(0, Math.ceil(width / columns) - 1) : 0;
  }

  /** How far rewrapping has moved the cursor down from the start of its row of `old`. */
  private cursorDrop(old: CellGrid): number {
    const {x, y, rowsPresent} = this.encoder;
    if (!this.traits.dragsCursor) return this.rowsAdded(x + 1);
    // A window that gets shorter may first have lost the rows below the cursor.
    const end = Math.min(old.rows, rowsPresent - Math.max(0, old.rows - this.buffer.rows));
    let drop = 0;
    // It works upwards, and leaves alone whichever row the cursor has been moved to by then.
    for (let row = end - 1; row >= y; row--)
      if (row !== y + drop) drop += this.rowsAdded(old.contentEnd(row));
    return drop;
  }

  private takeFrameOff(): void {
    if (this.state !== 'shown') return;
    this.past.noteWindow(this.buffer.front);
    this.state = 'taken';
  }

  private eraseFromCursor(): void {
    const {encoder, buffer} = this;
    if (this.state === 'left' && !this.traits.isWidthGuessed)
      this.opening = finishLine(buffer.back.columns);
    encoder.output.text(eraseFromRowDown);
    encoder.x = 0;
    encoder.y = 0;
    encoder.rowsPresent = 1;
    buffer.forget();
    this.state = 'taken';
  }

  /** Goes on from the words that have scrolled off, wherever they now end. False if they have changed. */
  private follow(picture: Picture): boolean {
    const {buffer, past} = this;
    if (this.state === 'shown') past.noteWindow(buffer.front);
    buffer.markDirty(0, buffer.rows);
    return past.follow(picture, buffer.back.columns);
  }

  /** When a frame shrinks: it is drawn whole if it fits, and its end is always kept in view. */
  private reclaimRows(height: number): void {
    const {past, buffer} = this;
    const keepsHistory = this.traits.hasScrollback && height > buffer.rows && height > past.count;
    const wanted = Math.max(0, height - buffer.rows);
    if (keepsHistory || past.count <= wanted) return;
    past.detach(wanted);
    buffer.markDirty(0, buffer.rows);
  }

  /** Brings the terminal up to date a window at a time, letting rows scroll off the top. */
  private show(picture: Picture, isPrinting = false): void {
    if (this.state === 'left') this.eraseFromCursor();
    const {buffer, encoder, past} = this;
    const {height} = picture;
    const unprinted = past.without(picture);
    buffer.markDirty(
      Math.min(height, this.height) - past.count,
      Math.max(height, this.height) - past.count,
    );
    this.height = height;
    for (;;) {
      buffer.paint(unprinted, past.count);
      // Below printed rows the old frame stays, to be diffed against the next.
      if (isPrinting) buffer.keepRows(height - past.count);
      // Some terminals add lines deleted from the screen's first row to the history.
      buffer.scroll(encoder, 1, encoder.rowsPresent, false);
      if (this.traits.keepsErasedCells) buffer.eraseShrinkingRows(encoder);
      buffer.diff(encoder);
      const excess = height - past.count - buffer.rows;
      if (excess <= 0) break;
      this.dropRows(Math.min(excess, buffer.rows), isPrinting);
    }
    picture.damage.clear();
    encoder.pen.reset();
  }

  private dropRows(count: number, isPrinting: boolean): void {
    if (count <= 0) return;
    const {buffer, encoder, past} = this;
    // Static rows are never looked for again.
    if (isPrinting) past.count += count;
    else past.add(buffer.front, count);
    if (encoder.y < count - 1) encoder.moveTo(0, count - 1);
    encoder.y -= count;
    encoder.rowsPresent -= count;
    buffer.dropRows(count);
  }
}
