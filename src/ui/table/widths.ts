import {clamp} from '../shared/clamp.js';
import type {Column} from './columns.js';

export const COLUMN_GAP = 2;
const SHRINKS_TO = 8;

/** The width that a column would like, and the least that it can do with. */
export type Span = {readonly ideal: number; readonly least: number};

export function spanOf<Row>(column: Column<Row>, content: number): Span {
  const {width, minWidth, maxWidth = Number.POSITIVE_INFINITY, isNumeric} = column;
  if (width !== undefined) return {ideal: width, least: width};
  const ideal = clamp(content, minWidth ?? 1, maxWidth);
  return {ideal, least: minWidth ?? (isNumeric ? ideal : Math.min(ideal, SHRINKS_TO))};
}

export const totalWidth = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width, COLUMN_GAP * Math.max(0, widths.length - 1));

/** How many of some columns fit at their least. It is never none. */
function countFitting(spans: readonly Span[], room: number): number {
  let used = -COLUMN_GAP;
  const over = spans.findIndex(({least}) => {
    used += COLUMN_GAP + least;
    return used > room;
  });
  return over < 0 ? spans.length : Math.max(1, over);
}

/** The leftmost column from which those up to `last` fit. */
export const firstShowing = (spans: readonly Span[], last: number, room: number): number =>
  last + 1 - countFitting(spans.slice(0, last + 1).reverse(), room);

/** The widths of as many columns as fit. The widest give way first. */
export function fitColumns(spans: readonly Span[], room: number): number[] {
  const shown = spans.slice(0, countFitting(spans, room));
  const cappedAt = (cap: number): number[] =>
    shown.map(({ideal, least}) => Math.min(room, clamp(cap, least, ideal)));
  let cap = room;
  while (cap > 0 && totalWidth(cappedAt(cap)) > room) cap--;
  const widths = cappedAt(cap);
  let spare = room - totalWidth(widths);
  return widths.map((width, at) => (width < shown[at].ideal && spare-- > 0 ? width + 1 : width));
}
