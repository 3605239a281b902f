import {type ReactNode, useEffect} from 'react';
import {runAs} from '../../reconciler/host/owner.js';
import {areRootsApart} from '../../reconciler/host/renderers.js';
import type {App, Visit} from '../../ssh/channel/visit.js';
import {createRoot, type RootInstance} from '../root/create-root.js';
import {ErrorLogContext, type Launch, LaunchContext} from '../router/launch.js';
import {endSession} from '../session/lifetime.js';
import {failureHandlers} from './faults.js';
import {
  type RenderSession,
  rootOptionsOf,
  type ServeOptions,
  type SessionRequest,
} from './options.js';
import {StoreContext} from './shared/hooks.js';
import type {Store} from './shared/store.js';
import {sessionOf} from './visitor-session.js';

const SUSPENDED =
  "suspendTerminal() was called for an SSH visitor. A child process that inherits stdio runs on the server's console, not on the visitor's terminal.";
const SHARED_RECONCILER =
  'Two copies of the package "scheduler" are installed, so visitors share one reconciler and can delay each other. Run "npm dedupe".';

type Site = {render: RenderSession; options: ServeOptions; store: Store};

function requestOf({setup: {command, hasTerminal}}: Visit): SessionRequest {
  // With exactly one slash in front, it cannot be read as a host or a scheme.
  return {command, hasTerminal, url: `/${(command ?? '').trim().replace(/^\/+/, '')}`};
}

/** Calls `onLoaded` when the app has mounted and every router in it has loaded its page. */
function createLaunch(url: string, onLoaded: (status: number) => void): Launch {
  const holds = new Set<object>();
  let worstStatus = 0;
  return {
    url,
    hold() {
      const hold = {};
      holds.add(hold);
      return status => {
        worstStatus = Math.max(worstStatus, status);
        if (holds.delete(hold) && holds.size === 0) onLoaded(worstStatus);
      };
    },
  };
}

function Launched({launch, children}: {launch: Launch; children: ReactNode}): ReactNode {
  // Routers take hold in layout effects, before this. An app with none has loaded now.
  useEffect(() => launch.hold()(0), [launch]);
  return <LaunchContext value={launch}>{children}</LaunchContext>;
}

/** One visitor's React root: the same kind as a local one, with nothing of this process in it. */
export function createVisitorApp(visit: Visit, {render, options, store}: Site): App {
  const session = sessionOf(visit);
  const request = requestOf(visit);
  const isInteractive = request.hasTerminal && session.terminal !== 'dumb';
  let root: RootInstance | undefined;
  let leave: (() => void) | undefined;
  let status = 0;
  let hasFailed = false;

  function fail(error: unknown): void {
    if (!hasFailed) visit.fail(error);
    hasFailed = true;
  }

  function describeError(error: unknown): string {
    // With no screen to restore, the visit can end before the root adds anything to its output.
    if (!isInteractive) fail(error);
    return '';
  }

  function onLoaded(pageStatus: number): void {
    if (isInteractive) return;
    status = pageStatus;
    void root?.waitUntilRenderFlush().then(() => root?.unmount());
  }

  return {
    run: work => runAs(session, work),
    start() {
      failureHandlers.set(session, fail);
      const {id, user, fingerprint} = session;
      if (isInteractive) leave = store.presence.join({id, user, fingerprint, since: Date.now()});
      const app = render(session, request);
      root = createRoot({
        ...rootOptionsOf(options),
        stdin: visit.input,
        stdout: visit.output,
        stderr: visit.output,
        env: visit.setup.env,
        interactive: isInteractive,
        session,
        describeError,
        joinsWrappedLines: !request.hasTerminal,
        onSuspend: () => visit.warn(SUSPENDED),
      });
      if (!areRootsApart()) visit.warn(SHARED_RECONCILER);
      root.waitUntilExit().then(() => visit.end({reason: 'exit', status}), fail);
      root.rerender(
        <StoreContext value={store}>
          <ErrorLogContext value={error => visit.logError(error)}>
            <Launched launch={createLaunch(request.url, onLoaded)}>{app}</Launched>
          </ErrorLogContext>
        </StoreContext>,
      );
    },
    stop() {
      failureHandlers.delete(session);
      leave?.();
      if (root) root.unmount();
      else endSession(session);
    },
  };
}
