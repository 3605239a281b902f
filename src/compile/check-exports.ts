import {realpathSync} from 'node:fs';
import {resolve} from 'node:path';
import {checkNotMeantAsGuard} from '../router/api/api-guards.js';
import {isAccessFile} from '../router/api/api-table.js';
import {type App, defaultExport} from '../router/app.js';
import {AppError} from '../router/app-error.js';
import type {Linked} from './link-module.js';
import type {ModuleRunner} from './module-runner.js';

/** Whether the file at a real path is there for other modules to use, and not for visitors. */
export type IsHelper = (path: string, module: Linked) => boolean;

const isErrorScreen = (file: string): boolean => /\/error\.[^/]+$/.test(file);

/**
 * A page with nothing to show, or a guard that is none, fails now rather than when somebody opens
 * it. No file is run.
 */
export async function checkExports(
  root: string,
  {routes, api}: App,
  runner: ModuleRunner,
  isHelper: IsHelper,
): Promise<void> {
  const pages = new Set(routes.pages.flatMap(({page}) => page.files));
  for (const file of routes.files) {
    const path = realpathSync.native(resolve(root, file));
    const module = await runner.compile(path);
    if (module.exports.includes('default') && !module.hasPlainDefault) continue;
    // A helper that is taken for a layout or a guard breaks the pages beneath it. These break none.
    if ((pages.has(file) || isErrorScreen(file)) && isHelper(path, module)) continue;
    const isGuard = isAccessFile(file) && !pages.has(file);
    const expected = isGuard ? 'a function' : 'a component';
    defaultExport(Object.fromEntries(module.exports.map(name => [name, true])), file, expected);
    throw new AppError(`${file}: the default export must be ${expected}.`);
  }
  for (const file of api.files.filter(isAccessFile)) {
    const {exports, hasPlainDefault} = await runner.compile(resolve(root, file));
    if (hasPlainDefault || !exports.includes('default')) checkNotMeantAsGuard(exports, file);
  }
}
