import {runAsIfTracking} from '../../reconciler/host/owner.js';
import type {Session} from './session.js';

const cleanups = new WeakMap<Session, Array<() => void>>();
const ended = new WeakSet<Session>();

/** It waits a turn, for the cleanups of effects, and so that one which throws stops no other. */
function runSoon(session: Session, cleanup: () => void): void {
  runAsIfTracking(session, () => setImmediate(cleanup));
}

/** Calls `cleanup` once the session has ended, or soon if it already has. */
export function afterSession(session: Session, cleanup: () => void): void {
  if (ended.has(session)) runSoon(session, cleanup);
  else cleanups.set(session, [...(cleanups.get(session) ?? []), cleanup]);
}

export function endSession(session: Session): void {
  ended.add(session);
  for (const cleanup of cleanups.get(session) ?? []) runSoon(session, cleanup);
  cleanups.delete(session);
}
