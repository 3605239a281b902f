import {type ReactNode, useLayoutEffect} from 'react';
import {useRoot} from '../hooks/use-root.js';
import {useInput} from '../index.js';
import {createRoot} from '../root/create-root.js';
import {holdStream, localOptions} from '../root/render.js';
import {isInteractive} from '../root/settings.js';
import {AppError} from '../router/app-error.js';
import {type Launch, LaunchContext} from '../router/launch.js';
import type {LoadedApp} from './command.js';

export type LocalOptions = {
  /** Takes errors from input handlers, which otherwise end the app. */
  onHandlerError?: (error: unknown) => void;
  /** Takes over, and gives the status, when a throw has ended the app on a terminal. */
  onCrash?: (error: unknown) => Promise<number>;
  /** Ends the app. */
  signal?: AbortSignal;
};

/**
 * Runs an app on this terminal until it exits, and gives its status. With no terminal, it prints
 * the page once that has loaded.
 */
export async function runLocally(
  {element, renderOptions}: LoadedApp,
  url: string,
  {onHandlerError, onCrash, signal}: LocalOptions = {},
): Promise<number> {
  const options = localOptions({...renderOptions, suspendOnCtrlZ: true});
  const isLive = isInteractive(options);
  let hasCrashed = false;
  // The command prints a failure itself, on stderr.
  const describeError = (): string => {
    hasCrashed = true;
    return '';
  };
  const joinsWrappedLines = !options.stdout.isTTY;
  const root = createRoot({...options, onHandlerError, describeError, joinsWrappedLines});
  signal?.addEventListener('abort', () => root.unmount());

  let status = 0;
  const print = (loadedWith: number): void => {
    status = loadedWith;
    root.unmount();
  };
  const launch: Launch = {url, hold: () => (isLive ? () => {} : print)};
  if (!isLive) {
    const stall = `${url} never finished loading: it waits for a promise that nothing will settle.`;
    process.prependOnceListener('beforeExit', () => root.fail(new AppError(stall)));
  }
  root.rerender(
    <LaunchContext value={launch}>
      {isLive && <StayOpen />}
      {element}
    </LaunchContext>,
  );
  try {
    await root.waitUntilExit();
    return status;
  } catch (error) {
    if (hasCrashed && isLive && onCrash) return onCrash(error);
    throw error;
  }
}

// Listening keeps the app open until Ctrl+C, even on a page that takes no keys.
function StayOpen(): ReactNode {
  const root = useRoot();
  useLayoutEffect(() => holdStream(root), [root]);
  useInput(() => {});
  return null;
}
