import {type Key, toInkInput} from '../input/ink-key.js';
import {type ListenerOptions, useListener, useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

/** Hears every key that no hotkey or `onKey` consumed. Text that arrives together is one `input`. */
export function useInput(
  handler: (input: string, key: Key) => void,
  {isActive = true}: ListenerOptions = {},
): void {
  useListener(useRoot().interaction.keyboard.keys, key => handler(...toInkInput(key)), isActive);
  useNeed('keys', isActive);
}
