import type {IsHelper} from './check-exports.js';
import {importedPaths} from './compile-all.js';
import type {Compiled} from './module-runner.js';
import {readSource} from './read-source.js';

const typeExport = /^\s*export\s+(type|interface|declare)\b/m;

/** A helper is a file that another imports. An import of types is compiled away, and so are they. */
export function findHelpers({modules}: Compiled): IsHelper {
  const imported = new Set(Object.values(modules).flatMap(importedPaths));
  return (path, {exports}) =>
    imported.has(path) || (exports.length === 0 && typeExport.test(readSource(path)));
}
