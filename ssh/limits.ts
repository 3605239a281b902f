/** What one visitor, and all of them together, may use. `Infinity` lifts a limit. */
export type Limits = {
  /** Sessions at once, over all workers. Default: 1,000. */
  sessions: number;
  /** Sessions at once from one IPv4 address or IPv6 /64. Default: 20. */
  sessionsPerAddress: number;
  /** New connections from one address in any 60 seconds. Default: 60. */
  connectionsPerMinute: number;
  /** Failed logins before the connection is closed. Each refused key is one. Default: 6. */
  authAttempts: number;
  /** Milliseconds from connecting to being logged in. Default: one minute. */
  loginTimeout: number;
  /** Milliseconds without input before a session is ended. Default: 30 minutes. */
  idleTimeout: number;
  /** Milliseconds from a session's start until it is ended, however busy. Default: no limit. */
  sessionDuration?: number;
  /** Channels open at once on one connection. Default: 4. */
  channelsPerConnection: number;
  /** A wider terminal is treated as this wide. Default: 500. */
  columns: number;
  /** A taller terminal is treated as this tall. Default: 200. */
  rows: number;
  /**
   * Bytes a second that one connection may send. Twenty seconds' worth may come at once, as a
   * paste does. Default: 65,536.
   */
  inputBytesPerSecond: number;
};

export const defaultLimits: Readonly<Required<Limits>> = {
  sessions: 1000,
  sessionsPerAddress: 20,
  connectionsPerMinute: 60,
  authAttempts: 6,
  loginTimeout: 60_000,
  idleTimeout: 30 * 60_000,
  sessionDuration: Infinity,
  channelsPerConnection: 4,
  columns: 500,
  rows: 200,
  inputBytesPerSecond: 65_536,
};

/** What a visitor is told on passing each limit that refuses. */
export const refusals = {
  sessions: 'This server is full. Try again later.',
  sessionsPerAddress: 'Too many sessions from your address. Close one and try again.',
  connectionsPerMinute: 'Too many connections from your address. Try again in a minute.',
  authAttempts: 'Too many authentication failures.',
  loginTimeout: 'The login took too long.',
  idleTimeout: 'Closed because the session was idle for too long.',
  sessionDuration: 'Closed because the session reached its time limit.',
  channelsPerConnection: 'Too many channels on this connection.',
  inputBytesPerSecond: 'Closed because too much input came too fast.',
} as const satisfies Partial<Record<keyof Limits, string>>;

export type Refusal = keyof typeof refusals;

export function resolveLimits(limits: Partial<Limits> = {}): Limits {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return {...defaultLimits, ...Object.fromEntries(given)};
}

const longestDelay = 2 ** 31 - 1;

/** A timer for a limit. Node would fire at once for a delay that is too long to count. */
export function startDeadline(
  delay: number | undefined,
  expire: () => void,
): NodeJS.Timeout | undefined {
  if (delay === undefined || delay === Infinity) return undefined;
  return setTimeout(expire, Math.min(delay, longestDelay));
}
