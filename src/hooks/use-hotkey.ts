import {useEffect, useState, useSyncExternalStore} from 'react';
import type {KeyEvent} from '../input/handlers.js';
import type {Hotkey} from '../input/hotkeys.js';
import {parseKeyPattern, toKeyEvent} from '../input/key-pattern.js';
import {useLatest} from './use-latest.js';
import {type ListenerOptions, useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

export type HotkeyOptions = ListenerOptions & {
  /** What it does, in a few words, for a help bar. */
  description?: string;
};

/** Parents render before their children, so the innermost and newest hotkey ranks highest. */
let nextRank = 0;

/**
 * Runs a handler on a key such as `ctrl+k`, `?` or `f1`, or on any of several, before the focused
 * element sees it. A plain character is left to a text field that has focus.
 */
export function useHotkey(
  keys: string | readonly string[],
  handler: (event: KeyEvent) => void,
  {description, isActive = true}: HotkeyOptions = {},
): void {
  const {hotkeys} = useRoot().interaction;
  const [rank] = useState(() => nextRank++);
  const latest = useLatest(handler);
  const list = [keys].flat();
  for (const key of list) parseKeyPattern(key);
  const joined = list.join('\n');
  useEffect(() => {
    if (!isActive || joined === '') return;
    return hotkeys.add({
      keys: joined.split('\n'),
      description,
      rank,
      run: key => latest.current(toKeyEvent(key, () => {})),
    });
  }, [hotkeys, joined, description, rank, latest, isActive]);
  useNeed('keys', isActive);
}

/** The hotkeys that are in force, outermost first. */
export function useActiveHotkeys(): readonly Hotkey[] {
  const {hotkeys} = useRoot().interaction;
  return useSyncExternalStore(hotkeys.changed.subscribe, hotkeys.list);
}
