import {isNativeError} from 'node:util/types';

/** How an app ends. A `failure` is a throw, which is shown; an error given to `exit` is not. */
export type Ending =
  | {readonly kind: 'exit'; readonly value: unknown}
  | {readonly kind: 'failure'; readonly error: unknown};

/** The promise behind `waitUntilExit`. */
export class Outcome {
  /** Whether anything has asked for the promise, and so can be relied on to report an error. */
  isAwaited = false;
  end: (ending: Ending) => void = () => {};
  private readonly promise = new Promise<unknown>((resolve, reject) => {
    this.end = (ending): void => {
      if (ending.kind === 'failure') reject(ending.error);
      else if (ending.value instanceof Error || isNativeError(ending.value)) reject(ending.value);
      else resolve(ending.value);
    };
  });

  constructor() {
    this.promise.catch(() => {});
  }

  wait(): Promise<unknown> {
    this.isAwaited = true;
    return this.promise;
  }
}
