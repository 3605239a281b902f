const CSI = '\x1b[';

const codeOf = (character: string): number => character.charCodeAt(0);

/** The last bytes of the sequences that the encoder writes a piece at a time. */
export const finals = {
  up: codeOf('A'),
  down: codeOf('B'),
  right: codeOf('C'),
  left: codeOf('D'),
  column: codeOf('G'),
  position: codeOf('H'),
  insertLines: codeOf('L'),
  deleteLines: codeOf('M'),
  eraseCells: codeOf('X'),
};

/** A count of 1 is the default, and is left out. */
const counted = (count: number, final: number): string =>
  `${CSI}${count === 1 ? '' : count}${String.fromCharCode(final)}`;

export const carriageReturn = '\r';

export const cursorUp = (count: number): string => counted(count, finals.up);

export const cursorToColumn = (x: number): string =>
  x === 0 ? carriageReturn : counted(x + 1, finals.column);

export const cursorHome = `${CSI}H`;

/** With its CR, because an SSH channel translates nothing. */
export const newLine = '\r\n';
export const backspace = '\b';
export const eraseToLineEnd = `${CSI}K`;
export const eraseScreen = `${CSI}2J`;

/**
 * Erases from the start of the cursor's row to the bottom of the screen, and ends at that start. The
 * erase itself is sent from the second column: from the home cell, tmux would archive the screen.
 */
export const eraseFromRowDown = `\r${eraseToLineEnd}${counted(1, finals.right)}${CSI}J\r`;

/**
 * Goes to the start of a new row, unless the cursor is at the start of one. From the first column
 * these blanks end in the last, and from any other they wrap.
 */
export const finishLine = (columns: number): string =>
  columns > 3 ? ` ${counted(columns - 3, finals.right)}  \r` : `${' '.repeat(columns)}\r`;

export const setMode = (mode: number, isOn: boolean): string => `${CSI}?${mode}${isOn ? 'h' : 'l'}`;

export const showCursor = setMode(25, true);
export const hideCursor = setMode(25, false);
export const wrapOn = setMode(7, true);
export const wrapOff = setMode(7, false);
export const beginSynchronized = setMode(2026, true);
export const endSynchronized = setMode(2026, false);
export const enterAlternateScreen = setMode(1049, true);
export const leaveAlternateScreen = setMode(1049, false);
