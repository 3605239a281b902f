import {useIsScreenReaderEnabled, useTerminal} from '../../index.js';

/** Whether motion would be seen. A pipe gets one frame, and a screen reader would read each one. */
export function useIsAnimated(): boolean {
  const isSpoken = useIsScreenReaderEnabled();
  return useTerminal().isInteractive && !isSpoken;
}
