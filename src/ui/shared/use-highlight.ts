import {useLayoutEffect, useReducer, useRef} from 'react';
import {clamp} from './clamp.js';
import type {Source} from './identity.js';
import {looksAlike} from './looks-alike.js';
import {follow, type Trace, traceAt} from './trace.js';

type Options<Item> = Source<Item> & {
  readonly isItemDisabled?: ((item: Item) => boolean) | undefined;
  /**
   * Overrules the highlight, with -1 for none. It is given the index that it last had, which is
   * undefined at the start. Where it gives nothing, the highlight follows its item or starts first.
   */
  readonly place?: (last: number | undefined) => number | undefined;
  /** What should stand for an item that has gone, if not its neighbour. */
  readonly standIn?: ((item: Item) => number | undefined) | undefined;
  /** It starts afresh whenever one of these changes. */
  readonly restartsOn?: readonly unknown[];
};

export type Highlight = {
  /** -1 when nothing is highlighted. */
  readonly index: number;
  /** Whether this render highlights another item than the last one did. */
  readonly isNew: boolean;
  /** Whether that is not by `choose`, nor a start: the owner may have to be told. */
  readonly isDisplaced: boolean;
  /** The first item that can be highlighted, from an index on in a direction. */
  enabledFrom(index: number, step: 1 | -1): number | undefined;
  /** Moves it to the item that this render has at an index. */
  choose(index: number): void;
  restart(): void;
};

type Memory<Item> = {
  /** Where it should be. This outlasts a spell with no items. */
  chosen?: Trace<Item> | undefined;
  shown?: Trace<Item> | undefined;
  restartsOn?: readonly unknown[];
  wasReplaced?: boolean;
};

/**
 * The highlighted item of any widget. It is remembered by identity and never by index, so it stays
 * on its item as others come, go and move, and passes to a neighbour when its item goes.
 */
export function useHighlight<Item>(options: Options<Item>): Highlight {
  const {items, getKey, isItemDisabled, place, standIn, restartsOn = []} = options;
  const memory = useRef<Memory<Item>>({}).current;
  const [, render] = useReducer((count: number) => count + 1, 0);
  const restarts = memory.restartsOn?.some((value, at) => !Object.is(value, restartsOn[at]));
  const remembered = memory.chosen;
  const chosen = restarts ? undefined : remembered;

  const enabledFrom = (from: number, step: 1 | -1): number | undefined => {
    for (let index = from; index >= 0 && index < items.length; index += step)
      if (!isItemDisabled?.(items[index])) return index;
    return undefined;
  };
  const followed = (): number => (chosen ? follow(chosen, options, standIn) : 0);
  const wanted = items.length === 0 ? -1 : (place?.(chosen?.index) ?? followed());
  const near = wanted === -1 ? -1 : clamp(wanted, 0, items.length - 1);
  const index = enabledFrom(near, 1) ?? enabledFrom(near, -1) ?? -1;
  const now = traceAt(index, options);

  // With no keys, an item that is replaced where it stands may be the same one, made anew.
  const isReplacing = (old: Trace<Item> | undefined): boolean =>
    !getKey && old?.index === index && old.count === items.length && old.identity !== now?.identity;
  const differsFrom = (old: Trace<Item> | undefined): boolean => {
    if (!old || !now) return old !== now;
    if (Object.is(old.identity, now.identity)) return false;
    // Telling the owner renders it, which may replace the item again, and so on without end.
    return !(isReplacing(old) && (memory.wasReplaced || looksAlike(old.item, now.item)));
  };
  const isNew = differsFrom(memory.shown);
  const isDisplaced = Boolean(chosen && now) && differsFrom(chosen);
  const wasReplaced = isDisplaced && isReplacing(chosen);

  useLayoutEffect(() => {
    // An effect that ran before this one may have chosen again.
    if (memory.chosen === remembered) memory.chosen = now ?? chosen;
    Object.assign(memory, {shown: now, restartsOn, wasReplaced});
    // So that the next render is the owner's answer, and no later change is taken for it.
    if (wasReplaced) render();
  });

  const moveTo = (trace: Trace<Item> | undefined): void => {
    memory.chosen = trace;
    render();
  };
  return {
    index,
    isNew,
    isDisplaced,
    enabledFrom,
    choose: next => moveTo(traceAt(next, options)),
    restart: () => moveTo(undefined),
  };
}
