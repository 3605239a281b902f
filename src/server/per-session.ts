import {afterSession} from '../session/lifetime.js';
import type {Session} from '../session/session.js';
import {getSession} from './get-session.js';

/**
 * Gives each visitor a value of their own, in place of one at module level that all would share.
 * The result gets the current visitor's, wherever `getSession` works, or that of a given session.
 * `create` is called at a visitor's first use, and `dispose` when they have left.
 *
 *     const getQueryClient = perSession(() => new QueryClient(), client => client.clear());
 */
export function perSession<T>(
  create: (session: Session) => T,
  dispose?: (value: T) => unknown,
): (session?: Session) => T {
  if (typeof create !== 'function') {
    throw new TypeError('perSession() takes a function that makes the value: perSession(() => …).');
  }
  const values = new WeakMap<Session, T>();
  return (session = getSession()) => {
    if (values.has(session)) return values.get(session) as T;
    if (typeof session?.isRemote !== 'boolean') {
      throw new TypeError('The function that perSession() gives takes a session, or no argument.');
    }
    const value = create(session);
    values.set(session, value);
    afterSession(session, () => {
      try {
        dispose?.(value);
      } finally {
        values.delete(session);
      }
    });
    return value;
  };
}
