import {
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import {type KeyEvent, type MouseEvent, useSavedPosition, useScroller} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import type {ListProps} from './list-props.js';
import {type Controls, navigate, scroll} from './navigation.js';
import {type Move, RowWindow} from './row-window.js';
import {type Layout, useLayout} from './use-layout.js';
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

/** A list's behaviour, apart from how it looks. */
export function useList<Item>(props: ListProps<Item>): ListState {
  const {items, getKey, value, defaultValue, selectedIndex, isItemDisabled} = props;
  const {onChange, onSubmit, submitOnClick, selectable = true, stickToBottom = false} = props;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [window] = useState(() => new RowWindow());
  const followsEnd = stickToBottom && window.isFollowing;
  const given = {value, defaultValue, selectedIndex, isItemDisabled, selectable};
  const selection = useSelection({items, getKey, followsEnd, ...given});
  const scene = {items, getKey, selected: selection.index, stickToBottom};
  const layout = useLayout(window, scene, props, render);

  const move = (next: Move): void => {
    window.move = next;
    render();
  };
  const choose = (index: number): void => {
    selection.choose(index);
    render();
    if (index !== selection.index) onChange?.(items[index], index);
  };
  const controls: Controls = {
    plan: layout,
    selection,
    selectable,
    move,
    settled: () => window.plan(scene),
    select(index): void {
      move({kind: 'selection'});
      choose(index);
    },
    selectInPlace(index): void {
      window.accept(index, window.plan(scene), scene);
      choose(index);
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
  const click = (index: number, isDouble: boolean): void => {
    // Scrolling to show the row whole would put another under the pointer for a second click.
    if (!isDouble) controls.selectInPlace(index);
    if (isDouble !== Boolean(submitOnClick)) onSubmit?.(items[index], index);
  };
  const latestClick = useRef(click);
  useLayoutEffect(() => {
    latestClick.current = click;
  });
  const handleClick = useCallback<typeof click>((...given) => latestClick.current(...given), []);

  useSavedPosition(layout.viewport, {
    save: () => ({selected: selection.index, top: layout.view.index}),
    restore({selected, top}): void {
      if (selected >= 0 && selected < items.length) controls.selectInPlace(selected);
      if (top < items.length) move({kind: 'to', index: top, fraction: 0});
    },
  });

  useImperativeHandle(props.ref, () => {
    const within = (index: number): number => clamp(Math.floor(index) || 0, 0, items.length - 1);
    return {
      selectedIndex: selection.index,
      handleKey(key): void {
        if (key.text === '') handleKey(key);
      },
      select(index): void {
        const next = selectable ? selection.enabledFrom(within(index), 1) : undefined;
        if (next !== undefined) controls.select(next);
      },
      scrollTo: index =>
        move({kind: 'to', index: within(index), fraction: Number(index >= items.length)}),
    };
  });

  return {layout, selected: selection.index, move, handleKey, handleWheel, handleClick};
}
