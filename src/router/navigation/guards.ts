import type {RouteContext} from '../api/request-api.js';
import {type App, defaultExport, loadShared} from '../app.js';
import {AppError} from '../app-error.js';

/** The default export of access.ts. It returns a path to go to instead, or nothing. */
export type Guard = (
  path: string,
  context: RouteContext,
  // biome-ignore lint/suspicious/noConfusingVoidType: a guard with no return statement gives void
) => string | undefined | void | Promise<string | undefined | void>;

export async function loadGuard(app: App, file: string): Promise<Guard> {
  const guard = defaultExport(await loadShared(app, file), file, 'a function');
  if (typeof guard === 'function') return guard as Guard;
  throw new AppError(`${file}: the default export must be a function, not ${typeof guard}.`);
}

/** Anything unexpected is an error, so that `return false` can never let a visitor in. */
export function checkVerdict(verdict: unknown, file: string): string | undefined {
  if (verdict === undefined || verdict === null) return undefined;
  if (typeof verdict === 'string' && verdict !== '') return verdict;
  throw new AppError(
    `${file} returned ${JSON.stringify(verdict)}. ` +
      'Return a path to go to instead, return nothing to allow, or throw to deny.',
  );
}
