import {createContext, useContext} from 'react';

/** A page that takes no parameters. */
export type RouteEntry = {
  readonly href: string;
  /** Its name in a `Menu`. */
  readonly label: string;
};

export type RouteList = {
  /** The pages, in the order of a `Menu`. It may have to load their metadata. */
  readonly list: () => readonly RouteEntry[] | Promise<readonly RouteEntry[]>;
  /** Goes to one. */
  readonly open: (href: string) => void;
};

export const RouteListContext = /* @__PURE__ */ createContext<RouteList | undefined>(undefined);

/**
 * The pages of the router round this component, or undefined where there is none. It is for widgets
 * that work with or without a router, and so must not import one.
 */
export const useRouteList = (): RouteList | undefined => useContext(RouteListContext);
