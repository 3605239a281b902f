import {FAR} from '../../layout/rect.js';

const MAX_RANGES = 64;

/**
 * The rows of a frame that need paint. Whole rows are cheap to repaint, and no wide glyph can lie
 * across their edge.
 */
export class RowDamage {
  /** The start and the end of each range. They may overlap. */
  private readonly ranges: number[] = [];

  get isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  reachesAbove(row: number): boolean {
    return this.ranges.some((start, index) => index % 2 === 0 && start < row);
  }

  add(start: number, end: number): void {
    if (start >= end) return;
    const {ranges} = this;
    const last = ranges.length - 2;
    const touchesLast = last >= 0 && start <= ranges[last + 1] && end >= ranges[last];
    if (touchesLast || ranges.length === MAX_RANGES * 2) {
      ranges[last] = Math.min(ranges[last], start);
      ranges[last + 1] = Math.max(ranges[last + 1], end);
    } else {
      ranges.push(start, end);
    }
  }

  addAll(): void {
    this.clear();
    this.add(0, FAR);
  }

  /** Flags the damaged rows of a window whose first row is row `origin` of the frame. */
  markIn(flags: Uint8Array, origin: number): void {
    const {ranges} = this;
    for (let index = 0; index < ranges.length; index += 2) {
      const end = Math.min(flags.length, ranges[index + 1] - origin);
      for (let row = Math.max(0, ranges[index] - origin); row < end; row++) flags[row] = 1;
    }
  }

  clear(): void {
    this.ranges.length = 0;
  }
}
