import {Pen} from './pen.js';
import {
  backspace,
  cursorDown,
  cursorLeft,
  cursorRight,
  cursorTo,
  cursorToColumn,
  cursorUp,
  newLine,
} from './sequences.js';

export const UNKNOWN_COLUMN = -1;

const shorter = (a: string, b: string): string => (b.length < a.length ? b : a);

function moveAcross(from: number, to: number): string {
  if (from === to) return '';
  if (from === UNKNOWN_COLUMN || to === 0) return cursorToColumn(to);
  if (to > from) return cursorRight(to - from);
  return from - to <= 2
    ? backspace.repeat(from - to)
    : shorter(cursorToColumn(to), cursorLeft(from - to));
}

/** Collects a frame's bytes, and tracks where they leave the cursor and the pen. */
export class Encoder {
  readonly pen = new Pen();
  output = '';
  x = UNKNOWN_COLUMN;
  y = 0;
  /** How many rows exist, from row 0 down. Further ones are made with line feeds, which may scroll. */
  rowsPresent = 1;
  /** Set when something was written that a terminal might carry over to the next row. */
  mayHaveWrapped = false;

  /** With `isAnchored`, row 0 is the screen's first, and the cursor can be placed absolutely. */
  constructor(private readonly isAnchored: boolean) {}

  /** Moves the cursor by the fewest bytes. */
  moveTo(x: number, y: number): void {
    if (x === this.x && y === this.y) return;
    if (y >= this.rowsPresent) this.addRowsUpTo(y);
    const down = y - this.y;
    let move = moveAcross(this.x, x);
    if (down !== 0) {
      move = (down > 0 ? cursorDown(down) : cursorUp(-down)) + move;
      if (down === 1) move = shorter(move, newLine + moveAcross(0, x));
      if (this.isAnchored) move = shorter(move, cursorTo(x, y));
    }
    this.output += move;
    this.x = x;
    this.y = y;
  }

  /** Readies the pen for a sequence that erases. */
  prepareToErase(): void {
    if (!this.pen.erasesToBlank) this.output += this.pen.reset();
  }

  take(): string {
    const {output} = this;
    this.output = '';
    this.mayHaveWrapped = false;
    return output;
  }

  private addRowsUpTo(y: number): void {
    const last = this.rowsPresent - 1;
    if (last > this.y) this.output += cursorDown(last - this.y);
    this.prepareToErase();
    this.output += newLine.repeat(y - last);
    this.x = 0;
    this.y = y;
    this.rowsPresent = y + 1;
  }
}
