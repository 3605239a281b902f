import {useEffect, useInsertionEffect, useState, useSyncExternalStore} from 'react';
import type {KeyEvent} from '../input/handlers.js';
import {HotkeyPlace} from '../input/hotkey-places.js';
import type {Hotkey} from '../input/hotkeys.js';
import {parseSequence, toKeyEvent} from '../input/key-pattern.js';
import {useLatest} from './use-latest.js';
import {type ListenerOptions, useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

export type HotkeyOptions = ListenerOptions & {
  /** What it does, in a few words, for a help bar. */
  description?: string;
};

/**
 * Runs a handler on a key such as `ctrl+k`, `?` or `f1`, on a sequence such as `g g`, or on any of
 * several, before the focused element sees it. A plain character is left to a text field that has focus.
 */
export function useHotkey(
  keys: string | readonly string[],
  handler: (event: KeyEvent) => void,
  {description, isActive = true}: HotkeyOptions = {},
): void {
  const {hotkeys, scopes} = useRoot().interaction;
  const [place] = useState(() => new HotkeyPlace());
  const latest = useLatest(handler);
  const list = [keys].flat();
  for (const key of list) parseSequence(key);
  const joined = list.join('\n');
  // Of all effects only this kind is sure to run before the scopes of the same commit are counted.
  useInsertionEffect(() => {
    if (isActive) place.since = scopes.moment;
    else place.wasOff = true;
  }, [scopes, place, isActive]);
  useEffect(() => {
    if (!isActive || joined === '') return;
    return hotkeys.add({
      sequences: joined.split('\n').map(parseSequence),
      description,
      place,
      run: key => latest.current(toKeyEvent(key, () => {})),
    });
  }, [hotkeys, joined, description, place, latest, isActive]);
  useNeed('keys', isActive);
}

/** The hotkeys that are in force, outermost first. Part way through a sequence, what may follow. */
export function useActiveHotkeys(): readonly Hotkey[] {
  const {hotkeys} = useRoot().interaction;
  return useSyncExternalStore(hotkeys.changed.subscribe, hotkeys.list);
}
