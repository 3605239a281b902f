import type {Rect} from '../../../layout/rect.js';

export type Direction = 'up' | 'down' | 'left' | 'right';

export type Placed<Item> = {readonly item: Item; readonly rect: Rect};

/** A cell is about twice as tall as it is wide. */
const ROW_HEIGHT = 2;
const DIAGONAL = 2 ** 30;

/** A rectangle as seen when facing a direction: its extent ahead, and from side to side. */
function facing(direction: Direction, {left, top, right, bottom}: Rect): number[] {
  const [above, below] = [top * ROW_HEIGHT, bottom * ROW_HEIGHT];
  if (direction === 'down') return [above, below, left, right];
  if (direction === 'up') return [-below, -above, left, right];
  return direction === 'right' ? [left, right, above, below] : [-right, -left, above, below];
}

function lowestScoring<Item>(
  candidates: readonly Placed<Item>[],
  score: (rect: Rect) => number,
): Item | undefined {
  let best: Item | undefined;
  let lowest = Number.POSITIVE_INFINITY;
  for (const {item, rect} of candidates) {
    // Of equals, the first in reading order.
    const value = score(rect) + rect.top * 1e-5 + rect.left * 1e-6;
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

/** The nearest candidate in a direction. Any that lies in line beats all that lie diagonally. */
export function nearestToward<Item>(
  direction: Direction,
  from: Rect,
  candidates: readonly Placed<Item>[],
): Item | undefined {
  const [back, front, sideA, sideB] = facing(direction, from);
  return lowestScoring(candidates, rect => {
    const [near, far, otherA, otherB] = facing(direction, rect);
    const sideways = Math.max(otherA - sideB, sideA - otherB);
    if (sideways >= 0) return near >= front ? DIAGONAL + near - front + sideways : Number.NaN;
    const isAhead = near > back && far > front;
    return isAhead ? Math.max(0, near - front) + Math.abs(otherA - sideA) * 1e-3 : Number.NaN;
  });
}

/** The candidate that `nearestToward` would find from beyond the far side of them all. */
export function wrapAround<Item>(
  direction: Direction,
  from: Rect,
  candidates: readonly Placed<Item>[],
): Item | undefined {
  const away = direction === 'down' || direction === 'right' ? -(2 ** 20) : 2 ** 20;
  const isVertical = direction === 'up' || direction === 'down';
  const start = isVertical
    ? {...from, top: from.top + away, bottom: from.bottom + away}
    : {...from, left: from.left + away, right: from.right + away};
  return nearestToward(direction, start, candidates);
}

/** The candidate nearest to where something was. */
export const nearestTo = <Item>(
  from: Rect,
  candidates: readonly Placed<Item>[],
): Item | undefined =>
  lowestScoring(
    candidates,
    ({left, top}) => Math.abs(left - from.left) + Math.abs(top - from.top) * ROW_HEIGHT,
  );
