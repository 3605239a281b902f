import {useEffect} from 'react';
import type {Need} from '../input/needs.js';
import type {Signal} from '../input/signal.js';
import {useLatest} from './use-latest.js';
import {useRoot} from './use-root.js';

export type ListenerOptions = {
  /** Whether the handler is listening. @default true */
  isActive?: boolean;
};

/** Has the terminal send a kind of input while the component is mounted. */
export function useNeed(need: Need, isActive: boolean): void {
  const {needs} = useRoot().interaction;
  useEffect(() => {
    if (!isActive) return;
    needs.adjust(need, 1);
    return () => needs.adjust(need, -1);
  }, [needs, need, isActive]);
}

export function useListener<Values extends unknown[]>(
  signal: Signal<Values>,
  handler: (...values: Values) => void,
  isActive = true,
): void {
  const latest = useLatest(handler);
  useEffect(
    () => (isActive ? signal.subscribe((...values) => latest.current(...values)) : undefined),
    [signal, latest, isActive],
  );
}
