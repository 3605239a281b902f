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
  const isMeantAsGuard = Object.keys(module).length === 0 || 'access' in module;
  if (!isMeantAsGuard) return undefined;
  throw new AppError(`${file} would guard nothing. Export the guard as its default.`);
}
