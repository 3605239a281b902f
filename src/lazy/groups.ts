// Outside a ScrollView every item is mounted. They lie in nested groups, so that when the last one
// changes, React and layout skip the finished groups whole. The first few items have no group, the next
// have small ones, and so on: a short column is flat, and no item changes its parent as more come.
import type {ReactElement} from 'react';
import {stackOf} from './boxes.js';
import type {LazyItems} from './items.js';

const FAN = 8;

export type Group = {
  readonly start: number;
  readonly end: number;
  readonly element: ReactElement;
  /** Empty for a single item. */
  readonly parts: readonly Group[];
};

/** Groups all items. Those before `unchanged` keep the elements that they have in `earlier`. */
export function groupItems(
  items: LazyItems,
  earlier: readonly Group[],
  unchanged: number,
): Group[] {
  function group(start: number, size: number, old: Group | undefined): Group {
    const end = Math.min(items.count, start + size);
    if (old?.end === end && end <= unchanged) return old;
    const parts: Group[] = [];
    for (let at = start; size > 1 && at < end; at += size / FAN)
      parts.push(group(at, size / FAN, old?.parts[parts.length]));
    const children = size > 1 ? parts.map(({element}) => element) : items.render(start);
    return {start, end, parts, element: stackOf(start, children)};
  }
  const groups: Group[] = [];
  for (let start = 0, size = 1; start < items.count; start += size) {
    if (start === size * FAN) size = start;
    groups.push(group(start, size, earlier[groups.length]));
  }
  return groups;
}

/** The child to take at each level, to get from the column to an item. */
export function pathToItem(groups: readonly Group[], index: number): number[] {
  const at = groups.findIndex(({end}) => index < end);
  return at < 0 ? [] : [at, ...pathToItem(groups[at].parts, index)];
}
