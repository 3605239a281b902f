import {isValidElement} from 'react';

/** Deep enough for a row and the records in it, and an end to any cycle. */
const DEPTH = 4;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value));

/**
 * Whether two values hold the same data, as items do that are written in place and so are new at
 * each render. Functions in them are new each time too, and are left out.
 */
export function looksAlike(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (typeof a === 'function' && typeof b === 'function') return depth < DEPTH;
  if (isValidElement(a) && isValidElement(b)) return looksAlike(a.props, b.props, depth);
  if (!isPlain(a) || !isPlain(b)) return false;
  if (depth === 0) return true;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(key => looksAlike(a[key], b[key], depth - 1))
  );
}
