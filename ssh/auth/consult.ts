import type {Verdict} from './options.js';

export type Denial = {outcome: 'deny'; reason?: string};
type Approval = {outcome: 'admit'; data?: unknown};

/** Stopped while a callback waits for the visitor, so that only its own thinking is timed. */
export type Clock = {start(): void; stop(): void};

const callbackTimeout = 10_000;

/** Calls one of the host's auth callbacks. It rejects if the callback throws or hangs. */
export async function consult(
  callback: (clock: Clock) => Verdict | undefined,
): Promise<Approval | Denial> {
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => clearTimeout(timer);
  const verdict = new Promise<unknown>((resolve, reject) => {
    const expire = (): void => reject(new Error('An auth callback gave no answer in time.'));
    const start = (): void => {
      stop();
      timer = setTimeout(expire, callbackTimeout).unref();
    };
    start();
    Promise.resolve(callback({start, stop})).then(resolve, reject);
  });
  return interpret(await verdict.finally(stop));
}

/** A user's record or an Error is truthy too, and must not admit, whatever fields it has. */
function interpret(verdict: unknown): Approval | Denial {
  if (verdict === true) return {outcome: 'admit'};
  if (!verdict) return {outcome: 'deny'};
  const {admit, data, ...others} = {...verdict} as Record<string, unknown>;
  if (admit === true && Object.keys(others).length === 0) return {outcome: 'admit', data};
  return {outcome: 'deny', reason: 'the callback returned neither true nor {admit: true, data}'};
}
