import {useMemo} from 'react';
import type {SuspendTerminal} from '../root/suspension.js';
import {useRoot} from './use-root.js';

export type AppProps = {
  /** Ends the app. `waitUntilExit` rejects if this is given an error, and else resolves with it. */
  readonly exit: (errorOrResult?: Error | unknown) => void;
  /** Resolves when every update so far has been drawn and the stream has taken it. */
  readonly waitUntilRenderFlush: () => Promise<void>;
  /** Lends the terminal to another program, such as an editor, and redraws afterwards. */
  readonly suspendTerminal: SuspendTerminal;
};

type AppControls = AppProps & {
  /** Repaints everything, for when something else has written over the screen. */
  readonly redraw: () => void;
};

export function useApp(): AppControls {
  const root = useRoot();
  return useMemo(
    () => ({
      exit: value => (root.isForString ? undefined : root.exit(value)),
      waitUntilRenderFlush: () => root.waitUntilRenderFlush(),
      suspendTerminal: root.suspension.suspendTerminal,
      redraw: () => root.redraw(),
    }),
    [root],
  );
}
