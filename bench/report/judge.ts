import {figure} from './markdown.js';
import type {Values} from './runs.js';

export type Target = {
  what: string;
  target: string;
  measured: string;
  /** `partial` means that nothing missed, but that not all of the target was run. */
  verdict: 'met' | 'missed' | 'partial';
};

export type Bound = {text: string; holds(value: number): boolean; worstFirst: 1 | -1};

export const atLeast = (limit: number): Bound => ({
  text: `at least ${limit}`,
  holds: value => value >= limit,
  worstFirst: 1,
});

export const atMost = (limit: number): Bound => ({
  text: `at most ${limit}`,
  holds: value => value <= limit,
  worstFirst: -1,
});

/** Reports every value that misses the bound, or else the one that comes nearest. */
export function judge(what: string, bound: Bound, values: Values, isWhole = true): Target[] {
  if (values.length === 0) return [];
  const sorted = values.toSorted((a, b) => (a[1] - b[1]) * bound.worstFirst);
  const misses = sorted.filter(([, value]) => !bound.holds(value));
  const measured = (misses.length > 0 ? misses : [sorted[0]])
    .map(([name, value]) => (name ? `${figure(value)} (${name})` : figure(value)))
    .join(', ');
  const verdict = misses.length > 0 ? 'missed' : isWhole ? 'met' : 'partial';
  return [{what, target: bound.text, measured, verdict}];
}
