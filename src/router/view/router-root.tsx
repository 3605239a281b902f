import {
  type ReactNode,
  startTransition,
  useCallback,
  useContext,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import {RouteListContext} from '../../hooks/use-route-list.js';
import {useSession} from '../../index.js';
import {registerCaller} from '../api/call-api.js';
import {ErrorLogContext, LaunchContext} from '../launch.js';
import {History, historyLimit} from '../navigation/history.js';
import {Navigator, type Source} from '../navigation/navigator.js';
import type {View} from '../navigation/view.js';
import {routeListOf} from '../route-list.js';
import {resolveUrl, urlOf} from '../url.js';
import {RoutingContext} from './context.js';
import {Outlet} from './outlet.js';
import {SuspenseProbe} from './suspense-probe.js';
import {useLaunch} from './use-loaded.js';
import {usePlaces} from './use-places.js';
import {useTitle} from './use-title.js';

export type RouterOptions = {
  /** The first URL to show. Defaults to the last of `initialHistory`, or else `/`. */
  initialRoute?: string;
  /** URLs that history starts with, oldest first. */
  initialHistory?: readonly string[];
  /** Chooses translations, as in `it` or `en-US`. Defaults to the session's language. */
  lang?: string;
  /** Called with the path and query of each history entry that comes on screen, the first too. */
  onRouteChange?: (url: string) => void;
  /**
   * Called with every error from a page, layout or guard. One that no error.tsx takes then shows
   * as a message in the page's place. Without this, it is thrown.
   */
  onError?: (error: Error) => void;
};

/** The router itself, free of the compiler: `Router`, the command and a built file all mount it. */
export function RouterRoot({source, ...options}: RouterOptions & {source: Source}): ReactNode {
  const session = useSession();
  const launch = useContext(LaunchContext);
  const language = options.lang ?? session.language;
  const [navigator] = useState(
    () => new Navigator(source, session, firstHistory(options, launch?.url), language),
  );
  const isLazy = typeof source === 'function';
  const view = useView(navigator, options, isLazy);
  useLayoutEffect(() => navigator.setLanguage(language), [navigator, language]);
  useLayoutEffect(() => (isLazy ? registerCaller(navigator) : undefined), [navigator, isLazy]);

  const probe = useRef<SuspenseProbe>(null);
  const isLoaded = useCallback(
    () => view === navigator.view && !navigator.isBusy && !probe.current?.isSuspended,
    [navigator, view],
  );
  useLaunch(launch, view, isLoaded);
  usePlaces(navigator, view, isLoaded);
  useTitle(view);

  const shown = view.layers.length > 0 ? view.history.current : undefined;
  const announce = useEffectEvent((url: string) => options.onRouteChange?.(url));
  useEffect(() => void (shown && announce(urlOf(shown.location))), [shown]);

  const routing = useMemo(() => ({navigator, view}), [navigator, view]);
  const {app} = view;
  const routeList = useMemo(
    () => app && routeListOf(app, navigator, language),
    [app, navigator, language],
  );
  if (view.fatal) throw view.fatal;
  return (
    <RoutingContext value={routing}>
      {/* A router inside a page has a history of its own. */}
      <LaunchContext value={undefined}>
        <RouteListContext value={routeList}>
          <SuspenseProbe ref={probe}>
            <Outlet depth={0} />
          </SuspenseProbe>
        </RouteListContext>
      </LaunchContext>
    </RoutingContext>
  );
}

function useView(navigator: Navigator, {onError}: RouterOptions, isLazy: boolean): View {
  const [view, setView] = useState(navigator.view);
  const log = useContext(ErrorLogContext);
  const report = useEffectEvent((error: Error): boolean => {
    log?.(error);
    onError?.(error);
    return onError !== undefined;
  });
  useLayoutEffect(() => {
    // In a transition, the old page stays while a new one with no loading.tsx suspends.
    const onView = (next: View): void =>
      isLazy ? startTransition(() => setView(next)) : setView(next);
    navigator.start({onView, onError: report, onHandlerError: log});
    // Children's effects come first, and may have navigated already.
    setView(navigator.view);
    return () => navigator.stop();
  }, [navigator, isLazy, log]);
  return view;
}

function firstHistory(
  {initialRoute, initialHistory = []}: RouterOptions,
  launchUrl = '/',
): History {
  const last = initialHistory.at(-1);
  const first = initialRoute ?? last ?? launchUrl;
  const urls = first === last ? initialHistory : [...initialHistory, first];
  return new History(urls.slice(-historyLimit).map(url => ({location: resolveUrl(url)})));
}
