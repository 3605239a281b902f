import {FAR} from '../../layout/rect.js';
import {type CellGrid, PAIRS} from './cell-grid.js';

/** Rows `start..end` moved up by `count`, or down if it is negative. */
export type RowShift = {readonly start: number; readonly end: number; readonly count: number};

export type FoundScroll = {
  readonly shift: RowShift;
  readonly saving: number;
  /** The rows that the shift leaves with nothing more to change. */
  readonly exactRows: readonly number[];
};

/** About what the sequences for a scroll cost, in bytes. */
const SCROLL_COST = 24;
/** About what it costs to move the cursor to a stretch of changed cells. */
const JUMP_COST = 3;
const MIN_ROWS = 3;
/** Where in the changed rows to look for one that has moved. */
const PROBES = [0.5, 0.25, 0.75];

const sameCell = (a: Float64Array, i: number, b: Float64Array, j: number): boolean =>
  a[i] === b[j] && a[i + 1] === b[j + 1];

const pairOf = ({columns}: CellGrid, x: number, y: number): number => (y * columns + x) * PAIRS;

/** An estimate of the bytes that turn row `from` of `front` into row `to` of `back`, up to a limit. */
function rowCost(front: CellGrid, from: number, back: CellGrid, to: number, limit = FAR): number {
  const end = back.ends[to];
  const old = front.pairs;
  const next = back.pairs;
  const oldRow = pairOf(front, 0, from);
  const row = pairOf(back, 0, to);
  let cost = front.ends[from] > end ? JUMP_COST : 0;
  for (let x = back.countSame(0, to, front, from, end); x < end && cost <= limit; ) {
    cost += JUMP_COST;
    do {
      cost++;
      x++;
    } while (x < end && cost <= limit && !sameCell(old, oldRow + x * PAIRS, next, row + x * PAIRS));
    if (cost <= limit) x += back.countSame(x, to, front, from, end - x);
  }
  return cost;
}

function blankRowCost(back: CellGrid, y: number): number {
  let cost = 0;
  for (let x = 0; x < back.ends[y]; x++) if (!back.isBlank(back.indexOf(x, y))) cost++;
  return cost;
}

/**
 * How far away the nearest old row is that has what changed in row `y`, or 0 for none. Only the
 * changed columns count, so a pane is found to scroll beside one that does not.
 */
function distanceToMatch(
  front: CellGrid,
  back: CellGrid,
  y: number,
  start: number,
  end: number,
): number {
  if (back.hasSameRow(y, front, y)) return 0;
  const width = Math.max(front.ends[y], back.ends[y]);
  const first = back.countSame(0, y, front, y, width);
  // Only the look of an underline has changed.
  if (first === width) return 0;
  let last = pairOf(back, width - 1, y);
  while (sameCell(front.pairs, last, back.pairs, last)) last -= PAIRS;
  const count = (last - pairOf(back, first, y)) / PAIRS + 1;

  for (let distance = 1; distance < end - start; distance++) {
    const below = y + distance;
    const above = y - distance;
    if (below < end && back.countSame(first, y, front, below, count) === count) return distance;
    if (above >= start && back.countSame(first, y, front, above, count) === count) return -distance;
  }
  return 0;
}

/** The stretch of rows that gains most from a shift by `count`, and the bytes that it saves. */
function bestRegion(front: CellGrid, back: CellGrid, {start, end, count}: RowShift): FoundScroll {
  const exactRows: number[] = [];
  let best = {first: 0, last: 0, saving: 0};
  let first = Math.max(start, start - count);
  let saving = 0;
  for (let y = first; y < Math.min(end, end - count); y++) {
    const isMoved = back.hasSameRow(y, front, y + count) && front.ends[y + count] <= back.ends[y];
    const shifted = isMoved ? 0 : rowCost(front, y + count, back, y);
    if (isMoved) exactRows.push(y);
    // A row that would pay for the whole scroll has said enough.
    saving += rowCost(front, y, back, y, shifted + SCROLL_COST) - shifted;
    if (saving > best.saving) best = {first, last: y + 1, saving};
    if (saving <= 0) {
      first = y + 1;
      saving = 0;
    }
  }
  const [blankStart, blankEnd] =
    count > 0 ? [best.last, best.last + count] : [best.first + count, best.first];
  for (let y = blankStart; best.saving > 0 && y < blankEnd; y++) {
    best.saving -= blankRowCost(back, y) - rowCost(front, y, back, y);
  }
  const shift = {
    start: Math.min(best.first, blankStart),
    end: Math.max(best.last, blankEnd),
    count,
  };
  return {
    shift,
    saving: best.saving,
    exactRows: exactRows.filter(y => y >= best.first && y < best.last),
  };
}

/** Finds a scroll within rows `start..end` that makes `front` cheaper to turn into `back`. */
export function findScroll(
  front: CellGrid,
  back: CellGrid,
  start: number,
  end: number,
): FoundScroll | undefined {
  if (end - start < MIN_ROWS) return undefined;
  let tried = 0;
  for (const probe of PROBES) {
    const count = distanceToMatch(
      front,
      back,
      start + Math.floor((end - start) * probe),
      start,
      end,
    );
    if (count === 0 || count === tried) continue;
    tried = count;
    const found = bestRegion(front, back, {start, end, count});
    if (found.saving > SCROLL_COST) return found;
  }
  return undefined;
}
