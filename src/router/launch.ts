import {createContext} from 'react';

/** How whoever mounts an app (the command, the SSH server) talks to the router inside it. */
export type Launch = {
  /** Where the router starts, unless it was given a route of its own. */
  readonly url: string;
  /**
   * Called as the router mounts. The router calls the result once the page has loaded: with 0, or
   * with 1 if it was not found, was denied or failed.
   */
  hold(): (status: number) => void;
};

export const LaunchContext = createContext<Launch | undefined>(undefined);

/** Where routers, nested ones too, send the errors that an app may survive. A server logs them. */
export const ErrorLogContext = createContext<((error: unknown) => void) | undefined>(undefined);
