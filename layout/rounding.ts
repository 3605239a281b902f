// Yoga's own rounding writes into its cache, so an updated tree drifts from a fresh one. It is
// turned off, and these rules give the result that it gives for a fresh tree, and so Ink's.

/** Yoga computes in 32-bit floats; a value this close to a whole cell is that cell. */
const TOLERANCE = 0.001;

export const floorCell = (value: number): number => Math.floor(value + TOLERANCE);

const ceilCell = (value: number): number => Math.ceil(value - TOLERANCE);

const roundCell = (value: number): number => floorCell(value + 0.5);

/** Takes the error out of a length that is meant to be whole. Yoga's cache treats the two as one. */
export const snapToCell = (length: number): number =>
  floorCell(length) === ceilCell(length) ? floorCell(length) : length;

/** A position within the parent. Text is floored, so that it is never pushed out. */
export const roundOffset = (offset: number, isText: boolean): number =>
  (isText ? floorCell(offset) : roundCell(offset)) | 0;

/** The whole cells between two exact positions. Edges rounded so never overlap or leave a gap. */
export const cellsBetween = (start: number, end: number): number =>
  (roundCell(end) - roundCell(start)) | 0;

/** A length that begins at the absolute position `start`. Text never loses a part of a cell. */
export function roundLength(start: number, length: number, isText: boolean): number {
  if (!isText) return cellsBetween(start, start + length);
  const isWhole = floorCell(length) === ceilCell(length);
  return ((isWhole ? floorCell(start + length) : ceilCell(start + length)) - floorCell(start)) | 0;
}
