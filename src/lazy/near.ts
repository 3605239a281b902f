import {NOTHING, type Range} from './plan.js';
import type {Totals} from './totals.js';

/**
 * So many rows past each edge of the view are always mounted. A step of a whole page then leaves some
 * real text in view, by which the view holds its place while estimates above it are corrected.
 */
const MARGIN = 4;
/** A column of at most so many rows is mounted whole once it shows, and its height is then exact. */
const SHORT = 120;

export const isEmpty = ({start, end}: Range): boolean => start >= end;

const holds = (outer: Range, inner: Range): boolean =>
  isEmpty(inner) || (outer.start <= inner.start && inner.end <= outer.end);

export function hullOf(a: Range, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return holds(a, b) ? a : {start: Math.min(a.start, b.start), end: Math.max(a.end, b.end)};
}

/**
 * The items to mount for a view from row `top` to `bottom` of a column: `near` for as long as it will do,
 * so that most steps render nothing. Each of the `tries` already made for this frame widens the result.
 */
export function nearView(
  near: Range,
  heights: Totals,
  top: number,
  bottom: number,
  tries: number,
): Range {
  const within = (rows: number): Range => {
    const [first, last] = [top - rows, bottom + rows - 1];
    if (first > last || last < 0 || first >= heights.total) return NOTHING;
    if (heights.total <= SHORT) return {start: 0, end: heights.count};
    return {start: heights.indexAt(first), end: Math.min(heights.count, heights.indexAt(last) + 1)};
  };
  const spare = (2 * MARGIN + (Math.max(0, bottom - top) >> 3)) * 2 ** tries;
  const hasEnough = holds(near, within(MARGIN));
  // Shrinking while estimates are being corrected could undo the last try.
  if (tries > 0) return hasEnough ? near : within(spare);
  return hasEnough && holds(within(2 * spare), near) ? near : within(spare);
}
