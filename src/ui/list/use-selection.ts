import {useLayoutEffect, useRef} from 'react';
import {clamp} from '../shared/clamp.js';
import {identityOf, locate, type Mark, markAt, type Source} from './identity.js';

type Options<Item> = Source<Item> & {
  readonly value: Item | undefined;
  readonly defaultValue: Item | undefined;
  readonly selectedIndex: number | undefined;
  readonly isItemDisabled: ((item: Item) => boolean) | undefined;
  readonly selectable: boolean;
  /** Whether the selection goes to each new last item. */
  readonly followsEnd: boolean;
};

export type Selection = {
  /** -1 when nothing is selected. */
  readonly index: number;
  /** The first item that can be selected, from an index on in a direction. */
  enabledFrom(index: number, step: 1 | -1): number | undefined;
  /** Remembers a choice for the next render. */
  choose(index: number): void;
};

/** The selected item. It is followed as items come and go, and its place is kept if it goes. */
export function useSelection<Item>(options: Options<Item>): Selection {
  const {items, value, defaultValue, selectedIndex, isItemDisabled, selectable, followsEnd} =
    options;
  const chosen = useRef<Mark>(undefined);
  const knownLast = useRef<Mark>(undefined);
  const last = markAt(items.length - 1, options);

  const enabledFrom = (from: number, step: 1 | -1): number | undefined => {
    for (let index = from; index >= 0 && index < items.length; index += step)
      if (!isItemDisabled?.(items[index])) return index;
    return undefined;
  };

  const wanted = (): number => {
    if (selectedIndex !== undefined) return selectedIndex;
    const near = chosen.current?.index ?? 0;
    const given = value !== undefined || chosen.current ? value : defaultValue;
    if (given !== undefined)
      return locate({index: near, identity: identityOf(given, options)}, options) ?? near;
    const known = knownLast.current;
    const hasNewEnd = last?.index !== known?.index || last?.identity !== known?.identity;
    return followsEnd && hasNewEnd ? items.length : (locate(chosen.current, options) ?? near);
  };

  const near = selectable && selectedIndex !== -1 ? clamp(wanted(), 0, items.length - 1) : -1;
  const index = enabledFrom(near, 1) ?? enabledFrom(near, -1) ?? -1;
  const choose = (next: number): void => {
    chosen.current = markAt(next, options);
  };
  useLayoutEffect(() => {
    choose(index);
    knownLast.current = last;
  });
  return {index, enabledFrom, choose};
}
