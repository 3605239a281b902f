import type {ServerChannel, Session} from 'ssh2';
import type {Limits} from '../limits.js';
import {clampSize, type Size} from './size.js';

/** What a client asked for before it started its session. */
export type Setup = {
  /** `TERM`, and those of the client's variables that describe its terminal and language. */
  env: Record<string, string>;
  size: Size;
  hasTerminal: boolean;
  /** What followed the host's name. It is text for the app, and nothing ever runs it. */
  command: string | undefined;
};

type Handlers = {
  limits: Limits;
  mayUseTerminal: boolean;
  onStart(channel: ServerChannel, setup: Setup): void;
  onResize(size: Size): void;
  onRefusal(request: string): void;
};

/** ssh2 passes no function for a request that wants no reply, whatever its types say. */
type Reply = (() => void) | undefined;

const knownVariable =
  /^(LANG|LC_(ALL|MESSAGES|CTYPE|TERMINAL)|COLORTERM|(NO|FORCE)_COLOR|TERM_PROGRAM(_VERSION)?)$/;
const plainValue = /^[\x20-\x7e]{0,128}$/;

/** Answers the requests on a session channel. ssh2 refuses those that have no listener. */
export function handleRequests(session: Session, handlers: Handlers): void {
  const {limits} = handlers;
  const size = clampSize({cols: 0, rows: 0}, limits);
  const setup: Setup = {env: {}, size, hasTerminal: false, command: undefined};
  let hasStarted = false;

  function refuse(request: string, reject: Reply): void {
    handlers.onRefusal(request);
    reject?.();
  }

  function start(channel: ServerChannel | undefined, command?: string): void {
    // There is no channel for a second request to start.
    if (!channel) return;
    hasStarted = true;
    handlers.onStart(channel, {...setup, command});
  }

  session.on('pty', (accept: Reply, reject: Reply, request) => {
    if (hasStarted || !handlers.mayUseTerminal) return refuse('pty', reject);
    setup.hasTerminal = true;
    setup.size = clampSize(request, limits);
    if (plainValue.test(request.term)) setup.env.TERM = request.term;
    accept?.();
  });
  session.on('env', (accept: Reply, reject: Reply, {key, val}) => {
    if (hasStarted || !knownVariable.test(key) || !plainValue.test(val)) return reject?.();
    setup.env[key] = val;
    accept?.();
  });
  session.on('window-change', (accept: Reply, _reject, request) => {
    if (!setup.hasTerminal) return;
    setup.size = clampSize(request, limits);
    handlers.onResize(setup.size);
    accept?.();
  });
  session.on('shell', accept => start(accept()));
  session.on('exec', (accept, _reject, {command}) => start(accept(), command));
  for (const request of ['subsystem', 'x11', 'auth-agent']) {
    session.on(request, (_accept: Reply, reject: Reply) => refuse(request, reject));
  }
}
