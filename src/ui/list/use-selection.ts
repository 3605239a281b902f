import {useLayoutEffect, useRef} from 'react';
import {identityOf, locate, type Mark, markAt} from '../shared/identity.js';
import {looksAlike} from '../shared/looks-alike.js';
import {locateCopy} from '../shared/trace.js';
import {type Highlight, useHighlight} from '../shared/use-highlight.js';
import type {InnerListProps} from './list-props.js';

export type Selection = Pick<Highlight, 'index' | 'enabledFrom' | 'choose'>;

/** What the last commit had, or the user's last choice. */
type Memory = {
  last?: Mark | undefined;
  /** The index that whoever holds `selectedIndex` last gave, or was given. */
  asked?: number | undefined;
  index?: number;
  /** What `onHighlight` was last told beside the item. */
  detail?: string | number;
  item?: unknown;
  /** Whether the last commit told it of new data. Its answer may make the item anew, without end. */
  wasRenewed?: boolean;
  isOnFirst: boolean;
};

/**
 * A list's selected item, and what its owner is told of it. With `followsEnd`, the selection goes
 * to each new last item.
 */
export function useSelection<Item>(props: InnerListProps<Item>, followsEnd: boolean): Selection {
  const {items, value, defaultValue, selectedIndex, selectable = true, onChange} = props;
  const memory = useRef<Memory>({isOnFirst: defaultValue === undefined}).current;
  const last = markAt(items.length - 1, props);
  const find = (item: Item, near: number): number | undefined =>
    locate({index: near, identity: identityOf(item, props)}, props) ??
    locateCopy(item, near, props);

  let held = selectedIndex;
  const place = (before: number | undefined): number | undefined => {
    if (!selectable) return -1;
    if (selectedIndex !== undefined) return selectedIndex;
    if (value !== undefined) {
      held = value === null ? items.indexOf(value as Item) : find(value, before ?? 0);
      return held;
    }
    if (before === undefined && defaultValue !== undefined) return find(defaultValue, 0);
    if (props.staysFirst && memory.isOnFirst) return 0;
    const hasNewEnd =
      last?.index !== memory.last?.index || last?.identity !== memory.last?.identity;
    return followsEnd && hasNewEnd ? items.length : undefined;
  };
  const highlight = useHighlight({...props, place});
  const {index, isNew, isDisplaced, enabledFrom} = highlight;
  const detail = index < 0 ? -1 : (props.detailOf?.(index) ?? index);

  useLayoutEffect(() => {
    const before = {...memory};
    Object.assign(memory, {last, asked: selectedIndex, index, detail});
    const holdsIndex = selectedIndex !== undefined && selectable;
    const isOwners = index === held && (!holdsIndex || selectedIndex !== before.asked);
    const isOffIndex = holdsIndex && index !== held && index !== (before.index ?? index);
    if (index >= 0 && ((isDisplaced && !isOwners) || isOffIndex)) onChange?.(items[index], index);
    if (!props.onHighlight) return;
    const item = items[index];
    const hasMoved = isNew || detail !== before.detail;
    const hasNewData =
      Boolean(props.getKey) && !(props.isSameData ?? looksAlike)(item, before.item as Item);
    memory.wasRenewed = !hasMoved && hasNewData && !before.wasRenewed;
    if (memory.wasRenewed) highlight.choose(index);
    if (!hasMoved && !memory.wasRenewed) return;
    memory.item = item;
    props.onHighlight(item, index);
  });

  return {
    index,
    enabledFrom,
    choose(next): void {
      highlight.choose(next);
      memory.isOnFirst = next === enabledFrom(0, 1);
      if (next === index) return;
      memory.asked = next;
      onChange?.(items[next], next);
    },
  };
}
