import {runAsIfTracking} from '../../reconciler/host/owner.js';
import type {ApiTable} from './api/api-table.js';
import {AppError} from './app-error.js';
import {countLoad} from './loads.js';
import type {RouteTable} from './table/route-table.js';

/** What a page may export as `metadata`, or a Markdown page may put in its front matter. */
export type Metadata = {
  /** The window's title, and the page's name in `<Menu />` if it has no label. */
  title?: string;
  /** The page's name in `<Menu />`. */
  label?: string;
  /** Drawn before the label. */
  icon?: string;
  /** Lower comes first in `<Menu />`. Pages without one come last. */
  order?: number;
  /** Leaves the page out of `<Menu />`. It can still be opened. */
  hidden?: boolean;
};

export type Module = Readonly<Record<string, unknown>>;

/**
 * The router's view of a folder of pages, whether compiled on demand or bundled. Files are named
 * by their path from the project's root, and only ever come from the two tables.
 */
export type App = {
  readonly routes: RouteTable;
  readonly api: ApiTable;
  load(file: string): Promise<Module>;
  /** Reads a page's metadata without running the page. */
  metadata(file: string): Metadata | Promise<Metadata>;
  /** Tells of changed files, in development. */
  subscribe?(listener: () => void): () => void;
};

export const filesOf = ({routes, api}: App): string[] => [...routes.files, ...api.files];

/** Visitors share a module, so what it starts as it loads belongs to none of them. */
export function loadShared(app: App, file: string): Promise<Module> {
  return countLoad(() => runAsIfTracking(undefined, () => app.load(file)));
}

export function defaultExport(module: Module, file: string, expected: string): unknown {
  if (module.default !== undefined) return module.default;
  const isHandler = 'GET' in module || 'POST' in module;
  const advice = isHandler
    ? 'API handlers belong in an api folder beside the routes folder, not inside it.'
    : `Export ${expected} as its default, or start the file's name with _ to have it ignored.`;
  throw new AppError(`${file} has no default export. ${advice}`);
}
