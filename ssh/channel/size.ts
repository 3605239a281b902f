import type {Limits} from '../limits.js';

export type Size = {columns: number; rows: number};

/** Clients send any 32-bit value, and 0 when they do not know, as `ssh -tt` does in a pipe. */
export function clampSize({cols, rows}: {cols: number; rows: number}, limits: Limits): Size {
  return {
    columns: Math.min(cols || 80, limits.columns),
    rows: Math.min(rows || 24, limits.rows),
  };
}
