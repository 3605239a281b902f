import {useCallback, useSyncExternalStore} from 'react';
import {useRoot} from './use-root.js';

/** Whether the terminal's window has the keyboard. It is true until the terminal says otherwise. */
export function useWindowFocus(): boolean {
  const {input} = useRoot();
  const subscribe = useCallback((listener: () => void) => input.watchFocus(listener), [input]);
  return useSyncExternalStore(subscribe, () => input.isWindowFocused);
}
