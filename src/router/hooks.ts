import {useMemo} from 'react';
import type {NavigateOptions} from './navigation/view.js';
import type {Href, ParamsOf, Route} from './route-types.js';
import type {Params} from './table/segments.js';
import {urlOf} from './url.js';
import {useRouting} from './view/context.js';

/** What `useRouter` gives. Its functions never change. */
export type RouterState = {
  /** Opens a path, absolute or relative to the current one, as a new history entry. */
  push<Path extends string>(href: Href<Path>, options?: NavigateOptions): void;
  /** Opens a path in place of the current entry. */
  replace<Path extends string>(href: Href<Path>, options?: NavigateOptions): void;
  /** Goes to the previous entry, if there is one, and restores its focus and scroll position. */
  back(): void;
  /** Goes to the next entry, if there is one. */
  forward(): void;
  /** Moves through history by so many entries, if that many are there. */
  go(delta: number): void;
  /** Runs the guards, async pages and `useApi` calls again. Components keep their state. */
  refresh(): void;
  /** Whether there is a previous entry. */
  readonly canGoBack: boolean;
  /** Whether there is a next entry. */
  readonly canGoForward: boolean;
  /** The current path, normalised and decoded, without its query. */
  readonly pathname: string;
  /** The dynamic segments of the path. */
  readonly params: Params;
  /** What was passed as `state` when this entry was made. */
  readonly state: unknown;
};

export type HistoryState = {
  /** The URLs, oldest first. */
  readonly entries: readonly string[];
  /** Which of them is open. */
  readonly index: number;
};

/** Where the app is, and the functions that move it. */
export function useRouter(): RouterState {
  const {navigator, view} = useRouting('useRouter()');
  const {history, params} = view;
  return useMemo(() => {
    const {push, replace, back, forward, go, refresh} = navigator;
    const {location, state} = history.current;
    const canGoBack = history.index > 0;
    const canGoForward = history.index < history.entries.length - 1;
    const {pathname} = location;
    return {
      push,
      replace,
      back,
      forward,
      go,
      refresh,
      canGoBack,
      canGoForward,
      pathname,
      params,
      state,
    };
  }, [navigator, history, params]);
}

/** The current path, normalised and decoded, without its query. */
export function usePathname(): string {
  return useRouting('usePathname()').view.history.current.location.pathname;
}

/** The dynamic segments of the path. Name the route to type them: `useParams<'/users/[id]'>()`. */
export function useParams<Shape extends Route | object = Params>(): Shape extends string
  ? ParamsOf<Shape>
  : Shape;
export function useParams(): unknown {
  return useRouting('useParams()').view.params;
}

/** The query. To change it, navigate: `router.replace('?page=2')`. */
export function useSearchParams(): URLSearchParams {
  const {search} = useRouting('useSearchParams()').view.history.current.location;
  return useMemo(() => new URLSearchParams(search), [search]);
}

/** The visited URLs, and the position among them. */
export function useHistory(): HistoryState {
  const {history} = useRouting('useHistory()').view;
  return useMemo(
    () => ({entries: history.entries.map(entry => urlOf(entry.location)), index: history.index}),
    [history],
  );
}
