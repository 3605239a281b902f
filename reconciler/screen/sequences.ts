const CSI = '\x1b[';

/** A count of 1 is the default, and is left out. */
const counted =
  (final: string) =>
  (count: number): string =>
    count === 1 ? CSI + final : CSI + count + final;

export const cursorUp = counted('A');
export const cursorDown = counted('B');
export const cursorRight = counted('C');
export const cursorLeft = counted('D');
export const insertLines = counted('L');
export const deleteLines = counted('M');
export const eraseCells = counted('X');

export const cursorToColumn = (x: number): string => (x === 0 ? '\r' : `${CSI}${x + 1}G`);

export const cursorTo = (x: number, y: number): string =>
  `${CSI}${y === 0 ? '' : y + 1}${x === 0 ? '' : `;${x + 1}`}H`;

/** With its CR, because an SSH channel translates nothing. */
export const newLine = '\r\n';
export const backspace = '\b';
export const eraseToLineEnd = `${CSI}K`;
export const eraseScreen = `${CSI}2J`;

/**
 * Erases from the start of the cursor's row to the bottom of the screen, and ends at that start. The
 * erase itself is sent from the second column: from the home cell, tmux would archive the screen.
 */
export const eraseFromRowDown = `\r${eraseToLineEnd}${cursorRight(1)}${CSI}J\r`;

export const setMode = (mode: number, isOn: boolean): string => `${CSI}?${mode}${isOn ? 'h' : 'l'}`;

export const showCursor = setMode(25, true);
export const hideCursor = setMode(25, false);
export const wrapOn = setMode(7, true);
export const wrapOff = setMode(7, false);
export const beginSynchronized = setMode(2026, true);
export const endSynchronized = setMode(2026, false);
export const enterAlternateScreen = setMode(1049, true);
export const leaveAlternateScreen = setMode(1049, false);
