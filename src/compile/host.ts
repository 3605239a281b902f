import {existsSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';

const ownRequire = createRequire(import.meta.url);

/** Where this copy of Platen is installed. */
export const packageRoot = dirname(ownRequire.resolve('platen/package.json'));

/** Imports that always mean this copy of Platen and its React, whatever the app has installed. */
export const hostImport = /^(platen|react)(\/|$)|^ink$/;

/** Ink's add-ons must share the app's root, which only Platen's hooks can reach. */
export const hostSpecifier = (specifier: string): string =>
  specifier === 'ink' ? 'platen' : specifier;

export const resolveHost = (specifier: string): string =>
  ownRequire.resolve(hostSpecifier(specifier));

/** Whether a file belongs to a package that imports Platen or Ink. */
export function isAddOn(path: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
  const manifest = folder && join(folder, 'package.json');
  if (!manifest || !existsSync(manifest)) return false;
  const {dependencies, peerDependencies} = JSON.parse(readFileSync(manifest, 'utf8'));
  return ['ink', 'platen'].some(name => name in {...dependencies, ...peerDependencies});
}

/**
 * Makes Node hand our React to a package that would find another, as it does when Platen is linked
 * or global. Hooks fail across two copies.
 */
export function shareReactWith(path: string): void {
  let theirs: string;
  try {
    theirs = createRequire(path).resolve('react');
  } catch {
    return;
  }
  ownRequire('react');
  ownRequire.cache[theirs] ??= ownRequire.cache[resolveHost('react')];
}
