import {
  createElement,
  type ReactElement,
  type Ref,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import {type DOMElement, hostElement, nodeOf} from '../components/element.js';
import {useRoot} from '../hooks/use-root.js';
import {useSavedPosition} from '../hooks/use-saved-position.js';
import {Column, type SavedPlace} from './column.js';
import {LazyContext} from './context.js';
import type {LazyItems} from './items.js';

export type LazyColumnHandle = {
  /**
   * Scrolls an item to the top of the view, by the next frame. With `skipped`, which is a start of the
   * item's text, the view begins at the row of the next word.
   */
  scrollToItem(index: number, skipped?: string): void;
  /** The item at the top of the view: -1 if the column begins further down, and the count if it has passed. */
  readonly topIndex: number;
};

export type LazyColumnProps = {
  readonly items: LazyItems;
  readonly ref?: Ref<LazyColumnHandle>;
};

/**
 * Items one above another. In a `ScrollView`, only those in and near the view are mounted. Elsewhere,
 * and for a string, a pipe, `Static` or a screen reader, all are.
 */
export function LazyColumn({items, ref}: LazyColumnProps): ReactElement {
  const root = useRoot();
  const outer = useContext(LazyContext);
  const {isLive, isScreenReaderEnabled} = root.settings;
  const view = isLive && !isScreenReaderEnabled && outer !== 'printed' ? outer : undefined;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [column] = useState(() => new Column(root, view, items, render));
  const element = useRef<DOMElement>(null);
  const {children, commit} = column.draft(items);
  useLayoutEffect(() => {
    if (element.current) commit(nodeOf(element.current));
  });
  useLayoutEffect(() => column.watch(), [column]);
  useSavedPosition<SavedPlace>(element, column);
  useImperativeHandle(
    ref,
    () => ({
      scrollToItem: (index, skipped) => column.scrollToItem(index, skipped),
      get topIndex(): number {
        return column.topIndex;
      },
    }),
    [column],
  );
  const value = useMemo(() => (view ? {...view, isNested: true} : outer), [view, outer]);
  const box = hostElement('box', {ref: element, flexDirection: 'column', flexShrink: 0, children});
  return createElement(LazyContext, {value}, box);
}
