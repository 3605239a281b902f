import {useSyncExternalStore} from 'react';
import type {WindowSize} from '../terminal/streams.js';
import {useRoot} from './use-root.js';

/** The terminal's size. The component renders again when it changes. */
export function useWindowSize(): WindowSize {
  const root = useRoot();
  if (root.settings.isFullscreen) root.capabilities.wantSizeReports();
  return useSyncExternalStore(root.resized.subscribe, () => root.size);
}
