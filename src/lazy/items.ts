import type {ReactNode} from 'react';

/** What a `LazyColumn` shows. It never changes: make a new one for new content. */
export type LazyItems = {
  readonly count: number;
  render(index: number): ReactNode;
  /** The rows that an item is likely to take. It is asked of every item, so keep it cheap. @default 1 */
  estimateHeight?(index: number, width: number): number;
  /** Where a column is as wide as its content, the item for which this is greatest stays mounted. */
  estimateWidth?(index: number): number;
  /** What an item shows, with a line for each `Text`, so that a search need not mount it. */
  getText?(index: number): string;
  /** Whether an item holds something that takes focus, so that Tab can reach it. */
  isFocusable?(index: number): boolean;
  /** The first item that is not as in some earlier items. Those before it are not rendered again. @default 0 */
  firstChange?(earlier: LazyItems): number;
  /** Where one of some earlier items is now, so that the view can stay on it. */
  follow?(earlier: LazyItems, index: number): number | undefined;
};

/** How many items at the start of `items` are as they were in `earlier`. */
export function countUnchanged(items: LazyItems, earlier: LazyItems | undefined): number {
  if (!earlier) return 0;
  if (items === earlier) return items.count;
  return Math.min(items.firstChange?.(earlier) ?? 0, items.count, earlier.count);
}
