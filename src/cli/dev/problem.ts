import {type ErrorReport, reportOf} from '../describe-error.js';

/** The error that the overlay shows, as a store for `useSyncExternalStore`. */
export class Problem {
  #current: ErrorReport | undefined;
  #isInFiles = false;
  readonly #listeners = new Set<() => void>();

  readonly get = (): ErrorReport | undefined => this.#current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** While a file is broken its old code runs, and what that throws is no longer the problem. */
  readonly report = (error: unknown): void => {
    if (!this.#isInFiles) this.#set(reportOf(error));
  };

  /** Says why the files cannot be loaded, or that they can. */
  readonly reportFiles = (error: unknown): void =>
    this.#set(error ? reportOf(error) : undefined, Boolean(error));

  readonly clear = (): void => this.#set(undefined);

  #set(report: ErrorReport | undefined, isInFiles = false): void {
    this.#isInFiles = isInFiles;
    this.#current = report;
    for (const listener of this.#listeners) listener();
  }
}
