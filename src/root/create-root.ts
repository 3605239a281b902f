import type {ReactNode} from 'react';
import type {RootOptions} from './options.js';
import {Root} from './root.js';

/** A running app. */
export type Instance = {
  /** Replaces the root element, or updates its props. */
  rerender: (node: ReactNode) => void;
  /** Ends the app and restores the terminal. Given an error, `waitUntilExit` rejects with it. */
  unmount: (error?: Error | number | null) => void;
  /** Settles when the app has ended: with the value given to `exit`, or with its error. */
  waitUntilExit: () => Promise<unknown>;
  /** Resolves when every update so far has been drawn and the stream has taken it. */
  waitUntilRenderFlush: () => Promise<void>;
  /** Unmounts the app, so that its stream can be rendered to afresh. */
  cleanup: () => void;
  /** Erases the frame, until it next changes. */
  clear: () => void;
};

export const instanceOf = (root: Root): Instance => ({
  rerender: node => root.render(node),
  unmount: error => root.exit(error instanceof Error ? error : undefined),
  waitUntilExit: () => root.outcome.wait(),
  waitUntilRenderFlush: () => root.waitUntilRenderFlush(),
  cleanup: () => root.exit(undefined),
  clear: () => root.display.live?.clear(),
});

export type RootInstance = Instance & {
  /** Ends the app as if it had thrown this. */
  fail: (error: unknown) => void;
};

/** A root on any terminal, with nothing rendered yet. It takes all that it knows from `options`. */
export function createRoot(options: RootOptions): RootInstance {
  const root = new Root(options);
  return {...instanceOf(root), fail: error => root.fail(error)};
}
