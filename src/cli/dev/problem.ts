import {type ErrorReport, reportOf} from '../describe-error.js';

/** The error that the overlay shows, as a store for `useSyncExternalStore`. */
export class Problem {
  #current: ErrorReport | undefined;
  readonly #listeners = new Set<() => void>();

  readonly get = (): ErrorReport | undefined => this.#current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly report = (error: unknown): void => this.#set(reportOf(error));

  readonly clear = (): void => this.#set(undefined);

  #set(report: ErrorReport | undefined): void {
    this.#current = report;
    for (const listener of this.#listeners) listener();
  }
}
