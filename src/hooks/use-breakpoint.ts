import {useSyncExternalStore} from 'react';
import {type Breakpoint, breakpointAt} from '../../layout/breakpoints.js';
import {useRoot} from './use-root.js';

/** The breakpoint for the terminal's width. The component renders again only when that changes. */
export function useBreakpoint(): Breakpoint {
  const root = useRoot();
  return useSyncExternalStore(root.resized.subscribe, () =>
    breakpointAt(root.size.columns, root.settings.breakpoints),
  );
}
