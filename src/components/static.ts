import {
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'react';
import type {BoxStyle} from '../../reconciler/tree/styles.js';
import {LazyContext} from '../lazy/context.js';
import {hostElement} from './element.js';

export type StaticProps<Item> = {
  /** Only items that are new since the last render are printed. */
  readonly items: Item[];
  /** The style of the box round each batch of items. */
  readonly style?: BoxStyle;
  /** Renders an item. Give its root element a `key`. */
  readonly children: (item: Item, index: number) => ReactNode;
};

/** Prints each item once, above the live frame, where it stays. Fullscreen, they are printed at exit. */
export function Static<Item>({
  items,
  style,
  children: renderItem,
}: StaticProps<Item>): ReactElement {
  const [printed, setPrinted] = useState(0);
  useLayoutEffect(() => setPrinted(items.length), [items.length]);
  const [source] = useState({isUnmounted: false});
  // Unlike a layout effect, this is not undone by Suspense or by Strict Mode.
  useInsertionEffect(() => {
    source.isUnmounted = false;
    return () => {
      source.isUnmounted = true;
    };
  }, [source]);
  const fresh = items.slice(printed).map((item, index) => renderItem(item, printed + index));
  if (fresh.length === 0) return createElement(Fragment);
  const children = createElement(LazyContext, {value: 'printed'}, fresh);
  // A new key for each batch makes a new element, and the root prints each new one.
  return hostElement(
    'static',
    {position: 'absolute', flexDirection: 'column', flexShrink: 0, ...style, source, children},
    printed,
  );
}
