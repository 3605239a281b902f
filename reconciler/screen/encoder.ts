import {digitCount, Output} from './output.js';
import {Pen} from './pen.js';
import {backspace, carriageReturn, finals, newLine} from './sequences.js';

export const UNKNOWN_COLUMN = -1;

/** More than any one move takes. */
const MAX_MOVE_UNITS = 32;
/** Up to this many backspaces are shorter than a sequence. */
const MAX_BACKSPACES = 2;
const SEMICOLON = 0x3b;

// What each kind of move costs, in bytes. A count of 1, and the first row or column, are left out.
const countedCost = (count: number): number => (count === 1 ? 3 : 3 + digitCount(count));

const absoluteCost = (x: number, y: number): number =>
  3 + (y === 0 ? 0 : digitCount(y + 1)) + (x === 0 ? 0 : 1 + digitCount(x + 1));

function acrossCost(from: number, to: number): number {
  if (from === to) return 0;
  if (to === 0) return carriageReturn.length;
  if (from === UNKNOWN_COLUMN) return countedCost(to + 1);
  if (to > from) return countedCost(to - from);
  return from - to <= MAX_BACKSPACES ? from - to : countedCost(Math.min(to + 1, from - to));
}

/** Collects a frame's bytes, and tracks where they leave the cursor and the pen. */
export class Encoder {
  readonly output = new Output();
  readonly pen = new Pen(this.output);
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
    if (y >= this.rowsPresent && (x !== this.x || y !== this.y)) this.addRowsUpTo(y);
    if (y !== this.y) this.leaveRow(x, y);
    if (x !== this.x) this.moveAcross(x);
    this.x = x;
    this.y = y;
  }

  /** Writes a sequence that takes a count. */
  counted(count: number, final: number): void {
    this.output.sequence(count, 1, final);
  }

  /** Readies the pen for a sequence that erases. */
  prepareToErase(): void {
    if (!this.pen.erasesToBlank) this.pen.reset();
  }

  take(): string {
    this.mayHaveWrapped = false;
    return this.output.take();
  }

  /** Goes to row `y`, in whichever way leaves the whole move to column `x` shortest. */
  private leaveRow(x: number, y: number): void {
    const {output} = this;
    const down = y - this.y;
    const relative = countedCost(Math.abs(down)) + acrossCost(this.x, x);
    const byNewLine = down === 1 ? newLine.length + acrossCost(0, x) : relative;
    if (this.isAnchored && absoluteCost(x, y) < Math.min(relative, byNewLine)) {
      output.reserve(MAX_MOVE_UNITS);
      output.csi();
      if (y !== 0) output.number(y + 1);
      if (x !== 0) {
        output.unit(SEMICOLON);
        output.number(x + 1);
      }
      output.unit(finals.position);
      this.x = x;
    } else if (byNewLine < relative) {
      output.text(newLine);
      this.x = 0;
    } else {
      this.counted(Math.abs(down), down > 0 ? finals.down : finals.up);
    }
  }

  private moveAcross(to: number): void {
    const back = this.x - to;
    if (to === 0) this.output.text(carriageReturn);
    else if (this.x === UNKNOWN_COLUMN) this.counted(to + 1, finals.column);
    else if (back < 0) this.counted(-back, finals.right);
    else if (back <= MAX_BACKSPACES) this.output.text(backspace.repeat(back));
    else if (countedCost(back) < countedCost(to + 1)) this.counted(back, finals.left);
    else this.counted(to + 1, finals.column);
  }

  private addRowsUpTo(y: number): void {
    const last = this.rowsPresent - 1;
    if (last > this.y) this.counted(last - this.y, finals.down);
    this.prepareToErase();
    this.output.text(newLine.repeat(y - last));
    this.x = 0;
    this.y = y;
    this.rowsPresent = y + 1;
  }
}
