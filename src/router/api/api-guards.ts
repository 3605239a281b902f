import {type App, loadShared} from '../app.js';
import {AppError} from '../app-error.js';
import type {Guard} from '../navigation/guards.js';

const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

export const hasHandlers = (exportNames: readonly string[]): boolean =>
  exportNames.some(name => methods.includes(name));

/**
 * The guard in an access file of api/, if it has one. With no default export it may be the handler
 * of /access, or a module that handlers import.
 */
export async function loadApiGuard(app: App, file: string): Promise<Guard | undefined> {
  const module = await loadShared(app, file);
  if (typeof module.default === 'function') return module.default as Guard;
  checkNotMeantAsGuard(Object.keys(module), file);
  return undefined;
}

/** For an access file of api/ whose default export is not a function. */
export function checkNotMeantAsGuard(exportNames: readonly string[], file: string): void {
  if (exportNames.length > 0 && !exportNames.includes('access')) return;
  throw new AppError(`${file} would guard nothing. Export the guard as its default.`);
}
