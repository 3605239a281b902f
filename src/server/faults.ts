import {errorFields, type Report} from '../../ssh/events.js';
import {currentSession} from '../session/current-session.js';
import type {Session} from '../session/session.js';

/** How to end each running session with an error. */
export const failureHandlers = new WeakMap<Session, (error: unknown) => void>();

const reports: Report[] = [];
const faultEvents = ['uncaughtException', 'unhandledRejection'] as const;

/** Node calls this in the context of the timer, callback or promise that failed. */
function onFault(error: unknown): void {
  const owner = currentSession();
  const fail = owner && failureHandlers.get(owner);
  if (fail) fail(error);
  else reports.at(-1)?.('error', {session: owner?.id, ...errorFields(error)});
}

function ignore(): void {}

/**
 * Once the log's reader has gone, reporting its EPIPE would cause another, without end. This is
 * never undone, since the last line of the log fails after the server has closed.
 */
function ignoreLogFailures(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.off('error', ignore).on('error', ignore);
  }
}

/** Keeps an uncaught error from ending the process, until the result is called. */
export function containFaults(report: Report): () => void {
  ignoreLogFailures();
  if (reports.push(report) === 1) for (const event of faultEvents) process.on(event, onFault);
  return () => {
    reports.splice(reports.indexOf(report), 1);
    if (reports.length === 0) for (const event of faultEvents) process.off(event, onFault);
  };
}
