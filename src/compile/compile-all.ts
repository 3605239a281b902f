import {realpathSync} from 'node:fs';
import {sourcePrefix} from './compile-file.js';
import {hostImport, hostSpecifier} from './host.js';
import {missingExport} from './import-advice.js';
import type {Linked} from './link-module.js';
import type {Compiled, ModuleRunner} from './module-runner.js';

/** Each compilation holds a file open, and esbuild gains nothing from more at once. */
const batchSize = 32;

const sourcePathOf = (specifier: string): string | undefined =>
  specifier.startsWith(sourcePrefix) ? specifier.slice(sourcePrefix.length) : undefined;

/** The real paths of the user's files that a module imports, at once or later. */
export const importedPaths = ({imports, lazyImports}: Linked): string[] =>
  [...imports.map(({specifier}) => specifier), ...lazyImports].flatMap(
    specifier => sourcePathOf(specifier) ?? [],
  );

/**
 * Compiles files with all of the user's that they import, and runs none of them. It rejects if one
 * does not compile, or imports a name that is not there.
 */
export async function compileAll(
  runner: ModuleRunner,
  paths: readonly string[],
): Promise<Compiled> {
  const realPaths = Object.fromEntries(paths.map(path => [path, realpathSync.native(path)]));
  const modules: Record<string, Linked> = {};
  const seen = new Set(Object.values(realPaths));
  const waiting = [...seen];

  async function compile(path: string): Promise<void> {
    const linked = await runner.compile(path);
    modules[path] = linked;
    for (const imported of importedPaths(linked)) {
      if (seen.has(imported)) continue;
      seen.add(imported);
      waiting.push(imported);
    }
  }

  while (waiting.length > 0) await Promise.all(waiting.splice(0, batchSize).map(compile));
  for (const path of seen) await checkImports(path, modules);
  return {modules, realPaths};
}

async function checkImports(path: string, modules: Compiled['modules']): Promise<void> {
  for (const {specifier, names} of modules[path].imports) {
    const exported = await exportsOf(specifier, modules);
    const missing = exported && names.find(name => name !== '*' && !exported.includes(name));
    if (missing) throw await missingExport(path, missing, specifier);
  }
}

/** Undefined where only running the module would tell. */
async function exportsOf(
  specifier: string,
  modules: Compiled['modules'],
): Promise<readonly string[] | undefined> {
  if (hostImport.test(specifier)) {
    const module = await import(hostSpecifier(specifier));
    return Object.keys({...module, ...module.default});
  }
  const source = modules[sourcePathOf(specifier) ?? ''];
  // A CommonJS module becomes a default export alone, which has its names as properties.
  const isOpen = source?.exports.includes('*') || source?.exports.join() === 'default';
  return isOpen ? undefined : source?.exports;
}
