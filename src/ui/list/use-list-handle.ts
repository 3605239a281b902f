import {type Ref, type RefObject, useMemo, useRef} from 'react';
import type {KeyEvent} from '../../index.js';
import {useHandle} from '../shared/use-handle.js';
import type {ListHandle} from './list-props.js';

/**
 * A ref for the list inside a widget, which also backs the widget's own `ref`. That one counts in
 * the items as they were given: `order` holds the given index of each row, if the two differ.
 */
export function useListHandle(
  outer: Ref<ListHandle> | undefined,
  order: readonly number[] | undefined,
): RefObject<ListHandle | null> {
  const list = useRef<ListHandle>(null);
  const element = useMemo(
    () => ({
      get current() {
        return list.current?.element ?? null;
      },
    }),
    [],
  );
  const rowOf = (index: number): number => {
    const row = order?.indexOf(index) ?? -1;
    return row < 0 ? index : row;
  };
  useHandle(outer, element, {
    get selectedIndex(): number {
      const row = list.current?.selectedIndex ?? -1;
      return order?.[row] ?? row;
    },
    select: (index: number) => list.current?.select(rowOf(index)),
    scrollTo: (index: number) => list.current?.scrollTo(rowOf(index)),
    handleKey: (key: KeyEvent) => list.current?.handleKey(key),
  });
  return list;
}
