import type {Key} from 'react';

/** A list's items, and what tells them apart. */
export type Source<Item> = {
  readonly items: readonly Item[];
  readonly getKey?: ((item: Item) => Key) | undefined;
};

/** An item as it is remembered from one render to the next. */
export type Mark = {readonly index: number; readonly identity: unknown};

export const identityOf = <Item>(item: Item, {getKey}: Source<Item>): unknown =>
  getKey ? getKey(item) : item;

export const markAt = <Item>(index: number, source: Source<Item>): Mark | undefined =>
  index >= 0 && index < source.items.length
    ? {index, identity: identityOf(source.items[index], source)}
    : undefined;

/** The matching index nearest to `from`. The search spreads from there, so it is short unless it fails. */
export function nearest(
  from: number,
  count: number,
  matches: (index: number) => boolean,
): number | undefined {
  const start = Math.min(from, count);
  for (let after = start, before = start - 1; after < count || before >= 0; ) {
    if (after < count && matches(after++)) return after - 1;
    if (before >= 0 && matches(before--)) return before + 1;
  }
  return undefined;
}

/** Where an item is now. */
export const locate = <Item>(mark: Mark | undefined, source: Source<Item>): number | undefined =>
  mark &&
  nearest(
    mark.index,
    source.items.length,
    index => identityOf(source.items[index], source) === mark.identity,
  );
