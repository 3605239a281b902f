// From exact boxes to whole cells. Yoga's own rounding writes into its cache, so an updated tree would
// drift from a fresh one. It is turned off, and these rules give what it gives for a fresh tree, and so
// what Ink shows.

/** Yoga computes in 32-bit floats; a value this close to a whole cell is that cell. */
const TOLERANCE = 0.001;

const floorCell = (value: number): number => Math.floor(value + TOLERANCE);

const ceilCell = (value: number): number => Math.ceil(value - TOLERANCE);

const roundCell = (value: number): number => floorCell(value + 0.5);

export const fractionOf = (value: number): number => value - Math.floor(value);

/**
 * Takes the error out of a length that is meant to be whole.
 * Example: 30% of 160 comes to 48.000004, and text must wrap as it does at 48.
 */
export const snapToCell = (length: number): number =>
  floorCell(length) === ceilCell(length) ? floorCell(length) : length;

/**
 * A position within the parent. Text is floored, so that it is never pushed out.
 * Example: centred with 3 cells to spare, a `Text` starts at 1 and a `Box` at 2.
 */
export const roundOffset = (offset: number, isText: boolean): number =>
  (isText ? floorCell(offset) : roundCell(offset)) | 0;

/**
 * The whole cells between two exact positions. Edges rounded so never overlap or leave a gap.
 * Example: thirds of 10 have edges at 0, 3.33, 6.67 and 10, and so widths of 3, 4 and 3.
 */
export const cellsBetween = (start: number, end: number): number =>
  (roundCell(end) - roundCell(start)) | 0;

/**
 * A length that begins at the absolute position `start`. Text never loses a part of a cell.
 * Example: from 3.33 to 6.67, a `Text` has the 4 cells from 3 to 7; from 0 to 3.33 it has 4 too.
 */
export function roundLength(start: number, length: number, isText: boolean): number {
  if (!isText) return cellsBetween(start, start + length);
  const isWhole = floorCell(length) === ceilCell(length);
  return ((isWhole ? floorCell(start + length) : ceilCell(start + length)) - floorCell(start)) | 0;
}
