import {createContext, useCallback, useContext, useMemo} from 'react';
import {useSession} from '../../hooks/use-session.js';
import type {Visitor} from './link.js';
import {MemoryLink} from './memory-link.js';
import {Store} from './store.js';
import {type Source, useNews} from './use-news.js';

/** Outside a server the state is the process's own, so the same pages run locally. */
export const StoreContext = createContext(new Store(new MemoryLink()));

/**
 * Sets a shared value, or derives it from the latest one. A function is applied atomically; it
 * may be called more than once, so it must have no side effects. The promise resolves with the
 * new value once that is stored.
 */
export type UpdateShared<T> = (next: T | ((current: T) => T)) => Promise<T>;

/** Like `useState`, for a JSON value that all visitors see. It is `initial` until first updated. */
export function useShared<T>(key: string, initial: T): [T, UpdateShared<T>] {
  if (typeof key !== 'string') {
    throw new TypeError(`useShared(key, initial) needs a string as its key, not ${typeof key}.`);
  }
  const {state} = useContext(StoreContext);
  // biome-ignore lint/correctness/useExhaustiveDependencies: as in useState, only the first counts
  const first = useMemo(() => initial, [key]);

  const value = useNews(
    useMemo(
      (): Source<T> => ({
        subscribe: listener => state.subscribe(key, listener),
        read(): T {
          const entry = state.entries.get(key);
          return entry ? (entry.value as T) : first;
        },
      }),
      [state, key, first],
    ),
  );
  const update = useCallback<UpdateShared<T>>(
    next => {
      const change = typeof next === 'function' ? (next as (value: unknown) => T) : (): T => next;
      return state.update(key, first, change) as Promise<T>;
    },
    [state, key, first],
  );
  return [value, update];
}

/** Everyone who has the app open in a terminal, in order of arrival. Locally, that is one person. */
export function usePresence(): readonly Visitor[] {
  const {presence} = useContext(StoreContext);
  const {id, user, isRemote} = useSession();
  const visitors = useNews(
    useMemo(() => ({subscribe: presence.subscribe, read: presence.list}), [presence]),
  );
  const alone = useMemo(() => [{id, user, since: Math.round(performance.timeOrigin)}], [id, user]);
  return isRemote ? visitors : alone;
}
