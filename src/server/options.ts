import type {ReactNode} from 'react';
import type {Auth} from '../../ssh/auth/options.js';
import type {Limits} from '../../ssh/limits.js';
import type {RenderOptions} from '../root/options.js';
import type {Session} from '../session/session.js';
import type {LogEvent} from './log.js';

/** What a visitor asked for. */
export type SessionRequest = {
  /** What followed the host's name on the `ssh` command line. It is never run. */
  command: string | undefined;
  /** The command as a route: `/users/7` for `ssh host users/7`, and `/` with no command. */
  url: string;
  /** Without a terminal the page is printed once, as text, and the session ends. */
  hasTerminal: boolean;
};

/** Gives the app for one visitor. */
export type RenderSession = (session: Session, request: SessionRequest) => ReactNode;

/** The options of `render` that apply to each visitor's root. */
const rootOptionNames = [
  'fullscreen',
  'alternateScreen',
  'breakpoints',
  'focusWrap',
  'mouse',
  'wheelStep',
  'maxFps',
  'exitOnCtrlC',
  'escapeTimeout',
  'kittyKeyboard',
] as const;

type VisitorRootOptions = Pick<RenderOptions, (typeof rootOptionNames)[number]>;

export const rootOptionsOf = (options: ServeOptions): VisitorRootOptions =>
  Object.fromEntries(rootOptionNames.map(name => [name, options[name]]));

export type ServeOptions = VisitorRootOptions & {
  /** 0 lets the system choose. Default: 2222. */
  port?: number;
  /** The address to listen on. `0.0.0.0` or `::` is every one. Default: `127.0.0.1`. */
  host?: string;
  /**
   * The server's private key: its text, or the path of its file, which is created if missing.
   * Default: `.ssh/platen_host_key`.
   */
  hostKey?: string;
  /** Who gets in. Default: `'open'`. */
  auth?: Auth;
  /** Text that clients show before the login, of at most 4,096 bytes. */
  banner?: string;
  /** Changes to the default limits. */
  limits?: Partial<Limits>;
  /** Load balancers that send a PROXY header, as addresses or ranges such as `10.0.0.0/8`. */
  proxies?: readonly string[];
  /** Keeps shared state and presence in this Redis: `redis://host:6379/0`. */
  redis?: string;
  /** How many processes serve visitors. Above 1, each of them runs your script. Default: 1. */
  workers?: number;
  /** Milliseconds that a worker's event loop may be blocked before it is replaced. Default: 10,000. */
  workerTimeout?: number;
  /** Serves `/health` and `/metrics` over HTTP, on `127.0.0.1` unless `host` is given. */
  metrics?: {port: number; host?: string};
  /** Receives every event, or `false` for silence. Default: JSON lines on standard error. */
  log?: false | ((event: LogEvent) => void);
  /** Milliseconds that sessions may go on after SIGTERM. Default: 5,000. */
  gracePeriod?: number;
  /** Whether SIGTERM, SIGINT and SIGHUP close the server and end the process. Default: true. */
  handleSignals?: boolean;
};

export type Server = {
  /** The port that it listens on. */
  readonly port: number;
  /** The address that it listens on. */
  readonly host: string;
  /** The host key's fingerprint, as clients show it on their first visit. */
  readonly fingerprint: string;
  /** The port of `/health` and `/metrics`, if they are served. */
  readonly metricsPort: number | undefined;
  /** Resolves once the server has closed, for whatever reason. */
  readonly closed: Promise<void>;
  /**
   * Stops accepting, lets sessions go on for `gracePeriod` milliseconds (default: 0), then ends
   * them and restores their terminals.
   */
  close(options?: {gracePeriod?: number}): Promise<void>;
};

export const defaults = {
  port: 2222,
  host: '127.0.0.1',
  hostKey: '.ssh/platen_host_key',
  gracePeriod: 5000,
  workerTimeout: 10_000,
} as const;
