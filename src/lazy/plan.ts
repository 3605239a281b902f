// Which items of a column in a ScrollView are mounted, and how tall the rest are taken to be.
import type {ReactElement} from 'react';
import {gapOf, stackOf} from './boxes.js';
import {countUnchanged, type LazyItems} from './items.js';
import {Totals} from './totals.js';

/** The items from `start` up to, but without, `end`. */
export type Range = {readonly start: number; readonly end: number};

export type Plan = {
  readonly items: LazyItems;
  /** The width for which `heights` hold. */
  readonly width: number;
  /** Measured for each item that has been mounted, and otherwise estimated. */
  readonly heights: Totals;
  /** The items in and near the view. */
  readonly near: Range;
  /** The items that a selection has been dragged over. */
  readonly held: Range;
  /** Single items that must be mounted wherever they are. */
  readonly pinned: readonly number[];
  /** How far the items have moved since the first plan. Keys make up for it, so elements move with them. */
  readonly shift: number;
};

/** A plan as it is rendered. */
export type Rendering = {
  readonly plan: Plan;
  readonly children: readonly ReactElement[];
  /** For each mounted item, by rising index, its place among the children. */
  readonly slots: ReadonlyMap<number, number>;
};

export const NOTHING: Range = {start: 0, end: 0};

/** So many items that are added right after the mounted ones are mounted without waiting for a layout. */
const FEW = 8;

export function estimateHeights(items: LazyItems, width: number, earlier?: Plan): Totals {
  const heightOf = (index: number): number =>
    Math.max(1, Math.ceil(items.estimateHeight?.(index, width) || 1));
  return new Totals(items.count, heightOf, earlier?.heights, countUnchanged(items, earlier?.items));
}

export function firstPlan(items: LazyItems, width: number): Plan {
  const heights = estimateHeights(items, width);
  return {items, width, heights, near: NOTHING, held: NOTHING, pinned: [], shift: 0};
}

/** The plan for new items, in which what was mounted has moved by `by`. */
export function nextPlan(plan: Plan, items: LazyItems, by: number): Plan {
  const {count} = items;
  const moved = (index: number): number => Math.max(0, Math.min(count, index + by));
  const move = (range: Range): Range => ({start: moved(range.start), end: moved(range.end)});
  const near = move(plan.near);
  const isAtEnd = near.start < near.end && plan.near.end === plan.items.count;
  // A token changes only the last item, which is about to be measured.
  const isToken =
    isAtEnd && count === plan.items.count && countUnchanged(items, plan.items) >= count - 1;
  return {
    items,
    width: plan.width,
    heights: isToken ? plan.heights : estimateHeights(items, plan.width, plan),
    near: isAtEnd && count - near.end <= FEW ? {start: near.start, end: count} : near,
    held: move(plan.held),
    pinned: plan.pinned.map(index => index + by).filter(index => index >= 0 && index < count),
    shift: plan.shift + by,
  };
}

function mountedIn({near, held, pinned}: Plan): number[] {
  const indexes: number[] = [];
  for (let index = near.start; index < near.end; index++) indexes.push(index);
  if (held.start === held.end && pinned.length === 0) return indexes;
  for (let index = held.start; index < held.end; index++) indexes.push(index);
  return [...new Set([...indexes, ...pinned])].sort((a, b) => a - b);
}

/** Items that have not changed keep their elements from `earlier`, and React skips them. */
export function renderPlan(plan: Plan, earlier: Rendering | undefined): Rendering {
  const {items, heights, shift} = plan;
  const unchanged = earlier?.plan.shift === shift ? countUnchanged(items, earlier.plan.items) : 0;
  const children: ReactElement[] = [];
  const slots = new Map<number, number>();
  let next = 0;
  const skipTo = (index: number): void => {
    if (index > next)
      children.push(gapOf(next - shift, heights.before(index) - heights.before(next)));
    next = index + 1;
  };
  for (const index of mountedIn(plan)) {
    skipTo(index);
    slots.set(index, children.length);
    const slot = index < unchanged ? earlier?.slots.get(index) : undefined;
    children.push(
      earlier && slot !== undefined
        ? earlier.children[slot]
        : stackOf(index - shift, items.render(index)),
    );
  }
  skipTo(items.count);
  return {plan, children, slots};
}
