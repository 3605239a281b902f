import type {Key} from 'react';

/** A list's items, and what tells them apart. */
export type Source<Item> = {
  readonly items: readonly Item[];
  readonly getKey: ((item: Item) => Key) | undefined;
};

/** An item as it is remembered from one render to the next. */
export type Mark = {readonly index: number; readonly identity: unknown};

export const identityOf = <Item>(item: Item, {getKey}: Source<Item>): unknown =>
  getKey ? getKey(item) : item;

export const markAt = <Item>(index: number, source: Source<Item>): Mark | undefined =>
  index >= 0 && index < source.items.length
    ? {index, identity: identityOf(source.items[index], source)}
    : undefined;

/** Where an item is now. The search spreads from where it was, so it is short unless it has gone. */
export function locate<Item>(mark: Mark | undefined, source: Source<Item>): number | undefined {
  if (!mark) return undefined;
  const {items} = source;
  const isAt = (index: number): boolean => identityOf(items[index], source) === mark.identity;
  const start = Math.min(mark.index, items.length);
  for (let after = start, before = start - 1; after < items.length || before >= 0; ) {
    if (after < items.length && isAt(after++)) return after - 1;
    if (before >= 0 && isAt(before--)) return before + 1;
  }
  return undefined;
}
