import {type ListenerOptions, useListener, useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

/** Hears each paste whole. While it does, `useInput` gets none. */
export function usePaste(
  handler: (text: string) => void,
  {isActive = true}: ListenerOptions = {},
): void {
  useListener(useRoot().interaction.keyboard.pastes, handler, isActive);
  useNeed('keys', isActive);
  useNeed('paste', isActive);
}
