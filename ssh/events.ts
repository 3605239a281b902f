/** Everything that a server reports, and how much each matters. */
export const eventLevels = {
  listening: 'info',
  stopping: 'info',
  stopped: 'info',
  connect: 'info',
  disconnect: 'info',
  login: 'info',
  'login-failure': 'warn',
  'session-start': 'info',
  'session-end': 'info',
  refusal: 'warn',
  'authorized-keys': 'info',
  warning: 'warn',
  error: 'error',
  'worker-start': 'info',
  'worker-stall': 'error',
  'worker-exit': 'warn',
  'redis-up': 'info',
  'redis-down': 'error',
  'redis-error': 'error',
} as const;

export type EventName = keyof typeof eventLevels;

export type EventFields = Record<string, string | number | boolean | undefined>;

/** Reports an event. Its fields may hold a visitor's text, but never a secret or a keystroke. */
export type Report = (event: EventName, fields?: EventFields) => void;

/** Anything can be thrown, also values that throw again when they are printed. */
export function errorFields(error: unknown): {message: string; stack?: string} {
  try {
    if (error instanceof Error) return {message: String(error.message), stack: error.stack};
    return {message: String(error)};
  } catch {
    return {message: 'A value that cannot be printed was thrown.'};
  }
}
