import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs';
import {join, posix, relative, resolve, sep} from 'node:path';
import {AppError} from '../router/app-error.js';
import {isIgnored} from '../router/table/file-names.js';

const usualFolders = ['pages', 'app', 'routes', 'src/pages', 'src/app', 'src/routes'];

export type Listing = {
  /** From the project's root, with forward slashes. */
  readonly folder: string;
  /** From the folder. */
  readonly names: string[];
};

export type Scan = {
  readonly routes: Listing;
  readonly api: Listing;
  /** Every folder that was read, and the one that holds them, for a watcher. */
  readonly folders: string[];
};

const isFolder = (path: string): boolean =>
  statSync(path, {throwIfNoEntry: false})?.isDirectory() ?? false;

/** The routes folder's path from the project's root. */
export function findRoutesFolder(root: string, configured?: string): string {
  if (configured !== undefined) {
    const path = resolve(root, configured);
    if (isFolder(path)) return relative(root, path).replaceAll(sep, '/') || '.';
    throw new AppError(`The routes folder ${path} does not exist. Create it, or correct its name.`);
  }
  const found = usualFolders.find(folder => isFolder(join(root, folder)));
  if (found) return found;
  throw new AppError(
    `There is no routes folder in ${root}: looked for ${usualFolders.join(', ')}. ` +
      'Create pages/index.tsx, or run `platen init`.',
  );
}

/** Lists the routes folder, and the api folder beside it. */
export function scanRoutes(root: string, folder: string): Scan {
  const folders = [resolve(root, folder, '..')];
  const list = (folder: string): Listing => {
    const path = resolve(root, folder);
    const names: string[] = [];
    const walk = (real: string, prefix: string, ancestors: string[]): void => {
      folders.push(real);
      for (const entry of readdirSync(real, {withFileTypes: true})) {
        const found = isIgnored(entry.name) ? undefined : follow(real, entry);
        if (found?.isFile) names.push(prefix + entry.name);
        else if (found && !ancestors.includes(found.path)) {
          walk(found.path, `${prefix}${entry.name}/`, [...ancestors, found.path]);
        }
      }
    };
    if (isFolder(path)) walk(path, '', [realpathSync(path)]);
    return {folder, names};
  };
  return {routes: list(folder), api: list(posix.join(folder, '../api')), folders};
}

function follow(folder: string, entry: Dirent): {path: string; isFile: boolean} | undefined {
  const path = folder + sep + entry.name;
  const isLink = entry.isSymbolicLink();
  const target = isLink ? statSync(path, {throwIfNoEntry: false}) : entry;
  if (!target?.isFile() && !target?.isDirectory()) return undefined;
  return {path: isLink ? realpathSync(path) : path, isFile: target.isFile()};
}
