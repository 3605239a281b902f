// Finds an item again after any change to its list, or else the one that took its place.
import {identityOf, locate, type Mark, markAt, nearest, type Source} from './identity.js';
import {looksAlike} from './looks-alike.js';

/** How many items on each side are looked for, to tell where a gone one was. */
const REACH = 200;

/** An item among its neighbours. `around[index - start]` is the item, and there were `count` in all. */
export type Trace<Item> = Mark & {
  readonly item: Item;
  readonly around: readonly Item[];
  readonly start: number;
  readonly count: number;
};

export function traceAt<Item>(index: number, source: Source<Item>): Trace<Item> | undefined {
  const mark = markAt(index, source);
  const {items} = source;
  return mark && {...mark, item: items[index], around: items, start: 0, count: items.length};
}

/** A trace to keep for long, which does not hold on to the whole list. */
export function detach<Item>(trace: Trace<Item>): Trace<Item> {
  const start = Math.max(trace.start, trace.index - REACH);
  const around = trace.around.slice(start - trace.start, trace.index - trace.start + REACH + 1);
  return {...trace, around, start};
}

/** A neighbour that is still there: how far from the gone item it was, and its index now. */
type Survivor = {readonly distance: number; readonly index: number};
type Survivors = {before?: Survivor | undefined; after?: Survivor | undefined};

function survivorsOf<Item>(trace: Trace<Item>, source: Source<Item>): Survivors {
  const {around, start} = detach(trace);
  const offsets = new Map<unknown, number>();
  for (const [at, item] of around.entries()) {
    const [identity, offset] = [identityOf(item, source), start + at - trace.index];
    if (Math.abs(offset) < Math.abs(offsets.get(identity) ?? Infinity))
      offsets.set(identity, offset);
  }
  const found: Survivors = {};
  for (let index = 0; index < source.items.length; index++) {
    const offset = offsets.get(identityOf(source.items[index], source));
    if (!offset) continue;
    const [side, distance] = [offset < 0 ? 'before' : 'after', Math.abs(offset)] as const;
    const known = found[side];
    // Among equal items, the one nearest to where it was.
    const isNearer = known?.distance === distance && index <= trace.index + offset;
    if (!known || distance < known.distance || isNearer) found[side] = {distance, index};
  }
  return found;
}

/** Where a copy of an item is, in a list whose items have no keys and are made anew. */
export const locateCopy = <Item>(
  item: Item,
  near: number,
  {items, getKey}: Source<Item>,
): number | undefined =>
  getKey || typeof item !== 'object'
    ? undefined
    : nearest(near, items.length, index => looksAlike(item, items[index]));

/** Comparing data is slow, so only the closest neighbours are looked for, and only near their place. */
function copiesBeside<Item>(trace: Trace<Item>, {items, getKey}: Source<Item>): Survivors {
  if (getKey || typeof trace.item !== 'object') return {};
  const start = Math.max(0, trace.index - REACH);
  const near = {items: items.slice(start, trace.index + REACH)};
  const copyAt = (offset: number): Survivor | undefined => {
    const at = trace.index + offset;
    if (at < 0 || at >= trace.count) return undefined;
    const index = locateCopy(trace.around[at - trace.start], at - start, near);
    return index === undefined ? undefined : {distance: Math.abs(offset), index: start + index};
  };
  return {before: copyAt(-1) ?? copyAt(-2), after: copyAt(1) ?? copyAt(2)};
}

/** The index that stands for a gone item: one that replaced it, or else the next that remains. */
export function placeOf<Item>(trace: Trace<Item>, source: Source<Item>): number {
  const last = source.items.length - 1;
  const survivors = survivorsOf(trace, source);
  const isAllNew = !survivors.before && !survivors.after;
  const copy = isAllNew ? locateCopy(trace.item, trace.index, source) : undefined;
  if (copy !== undefined) return copy;
  const {before, after} = isAllNew ? copiesBeside(trace, source) : survivors;
  const gapStart = before ? before.index + 1 : 0;
  const gapEnd = after ? after.index : last + 1;
  if (gapEnd <= gapStart) return Math.min(gapEnd, last);
  return Math.min(before ? before.index + before.distance : trace.index, gapEnd - 1);
}

/** Where an item is now. If it has gone, `standIn` may name what takes its place. */
export const follow = <Item>(
  trace: Trace<Item>,
  source: Source<Item>,
  standIn?: (item: Item) => number | undefined,
): number => locate(trace, source) ?? standIn?.(trace.item) ?? placeOf(trace, source);
