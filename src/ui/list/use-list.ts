import {type RefObject, useCallback, useLayoutEffect, useReducer, useRef, useState} from 'react';
import {type DOMElement, type KeyEvent, type MouseEvent, useScroller} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import {locate} from '../shared/identity.js';
import {locateCopy, type Trace, traceAt} from '../shared/trace.js';
import {useHandle} from '../shared/use-handle.js';
import type {InnerListProps} from './list-props.js';
import {type Controls, navigate, scroll} from './navigation.js';
import {type Move, RowWindow} from './row-window.js';
import {type Layout, useLayout} from './use-layout.js';
import {useReturn} from './use-return.js';
import {useSelection} from './use-selection.js';

type ListState = {
  readonly layout: Layout;
  readonly selected: number;
  move(move: Move): void;
  handleKey(event: KeyEvent): void;
  handleWheel(event: MouseEvent): void;
  /** The same function on every render, so that rows need not render for its sake. */
  handleClick(index: number, isDouble: boolean): void;
};

/** Rows without keys are rewritten in place, so the mouse cannot tell that one shows another item. */
function isStillAt<Item>(trace: Trace<Item>, index: number, props: InnerListProps<Item>): boolean {
  const found = locate(trace, props) ?? locateCopy(trace.item, trace.index, props);
  if (found !== undefined) return found === index;
  // With no keys, an object that is replaced where it stands is the same item with new data.
  return !props.getKey && typeof trace.item === 'object' && trace.count === props.items.length;
}

/** A list's behaviour, apart from how it looks. */
export function useList<Item>(
  props: InnerListProps<Item>,
  element: RefObject<DOMElement | null>,
): ListState {
  const {items, getKey, onSubmit, submitOnClick, selectable = true, stickToBottom = false} = props;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [window] = useState(() => new RowWindow());
  const isFollowing = (): boolean => stickToBottom && window.isFollowing;
  const selection = useSelection(props, isFollowing());
  const {isItemDisabled, standIn} = props;
  const scene = {items, getKey, isItemDisabled, standIn, selected: selection.index, stickToBottom};
  const layout = useLayout(window, scene, props, render);

  const move = (next: Move): void => {
    window.move = next;
    render();
  };
  const controls: Controls = {
    plan: layout,
    selection,
    selectable,
    move,
    render,
    settled: () => window.plan(scene),
    select(index): void {
      move({kind: 'selection'});
      selection.choose(index);
    },
    selectInPlace(index): void {
      window.accept(index, window.plan(scene), scene);
      selection.choose(index);
    },
  };

  const handleKey = (key: KeyEvent): void => {
    const submits = onSubmit !== undefined && selection.index >= 0 && key.is('enter');
    if (submits) onSubmit(items[selection.index], selection.index);
    if (submits || navigate(key, controls)) key.consume();
  };
  const {onWheel: handleWheel} = useScroller(layout.viewport, {
    scrollBy: (_, lines) => !props.disabled && scroll(controls, lines),
    onTextSelection: layout.onTextSelection,
  });
  const lastClicked = useRef<(Trace<Item> | undefined)[]>([]);
  const click = (index: number, isDouble: boolean): void => {
    const [first, second] = lastClicked.current;
    if (!isDouble) lastClicked.current = [second, traceAt(index, props)];
    else if (first && second && !isStillAt(first, index, props)) return;
    // Scrolling to show the row whole would put another under the pointer for a second click.
    if (!isDouble) controls.selectInPlace(index);
    if (isDouble !== Boolean(submitOnClick)) onSubmit?.(items[index], index);
  };
  const latestClick = useRef(click);
  useLayoutEffect(() => {
    latestClick.current = click;
  });
  const handleClick = useCallback<typeof click>((...given) => latestClick.current(...given), []);

  useReturn(props, layout, controls, isFollowing);

  const within = (index: number): number => clamp(Math.floor(index) || 0, 0, items.length - 1);
  useHandle(props.ref, element, {
    selectedIndex: selection.index,
    handleKey(key: KeyEvent): void {
      if (key.text === '') handleKey(key);
    },
    select(index: number): void {
      const next = selectable ? selection.enabledFrom(within(index), 1) : undefined;
      if (next !== undefined) controls.select(next);
    },
    scrollTo: (index: number) =>
      move({kind: 'to', index: within(index), fraction: Number(index >= items.length)}),
  });

  return {layout, selected: selection.index, move, handleKey, handleWheel, handleClick};
}
