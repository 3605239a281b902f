import {useLayoutEffect, useRef} from 'react';
import {useSavedPosition} from '../../index.js';
import {detach, follow, type Trace, traceAt} from '../shared/trace.js';
import type {InnerListProps} from './list-props.js';
import type {Controls} from './navigation.js';
import type {Layout} from './use-layout.js';

type Saved<Item> = {
  /** Another kind of widget may be in the same place on the way back. */
  readonly kind: string;
  readonly state: unknown;
  readonly selected: Trace<Item> | undefined;
  readonly top: Trace<Item> | undefined;
  /** How much of the top row was above the view. */
  readonly fraction: number;
  readonly rowsInView: number;
};

/** Brings back a list's selection and view, by their items, when the router returns to its page. */
export function useReturn<Item>(
  props: InnerListProps<Item>,
  layout: Layout,
  controls: Controls,
  isFollowing: () => boolean,
): void {
  const {view, rows} = layout;
  const kind = props.keeps?.kind ?? 'list';
  const keep = (index: number): Trace<Item> | undefined => {
    const trace = traceAt(index, props);
    return trace && detach(trace);
  };
  const restored = useRef<Saved<Item>>(undefined);

  useSavedPosition<Saved<Item>>(layout.viewport, {
    save: () => ({
      kind,
      state: props.keeps?.save(),
      selected: keep(controls.selection.index),
      // A log that was following its end goes on doing so.
      top: isFollowing() && !controls.selectable ? undefined : keep(view.index),
      fraction: view.skip / rows.heightOf(view.index),
      rowsInView: view.end - view.index,
    }),
    restore(saved): void {
      if (saved?.kind !== kind) return;
      props.keeps?.restore(saved.state as never);
      restored.current = saved;
      controls.render();
    },
  });

  // Read in the render, so that it acts on the items in the order that `keeps` brought back.
  const due = restored.current;
  useLayoutEffect(() => {
    if (!due || due !== restored.current || props.items.length === 0) return;
    restored.current = undefined;
    const {selectable, selection} = controls;
    const found = due.selected && selectable ? follow(due.selected, props) : -1;
    const selected = selection.enabledFrom(found, 1) ?? -1;
    if (selected >= 0) controls.selectInPlace(selected);
    if (due.top)
      controls.move({kind: 'to', index: topFor(due, selected, props), fraction: due.fraction});
  });
}

/** The same top row, unless changes in the meantime would leave a selection that showed out of view. */
function topFor<Item>(saved: Saved<Item>, selected: number, props: InnerListProps<Item>): number {
  const {top, rowsInView} = saved;
  const index = top ? follow(top, props) : 0;
  const shows = (offset: number): boolean => offset >= 0 && offset < rowsInView;
  const offset = (saved.selected?.index ?? -1) - (top?.index ?? 0);
  return selected >= 0 && shows(offset) && !shows(selected - index)
    ? Math.max(0, selected - offset)
    : index;
}
