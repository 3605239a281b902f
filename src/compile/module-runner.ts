import {realpathSync} from 'node:fs';
import {createRequire, isBuiltin} from 'node:module';
import {isAbsolute, resolve} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import type {Program} from 'acorn';
import type {Module} from '../router/app.js';
import {compileFile, packagePrefix, sourcePrefix} from './compile-file.js';
import {hostImport, hostSpecifier, shareReactWith} from './host.js';
import {type Linked, linkModule} from './link-module.js';
import {SourceModule} from './source-module.js';

/** How development mode takes part in loading. */
export type Instrumentation = {
  /** Called before a file is read. What it returns is added to the module's `$module`. */
  prepare(path: string): object;
  /** Code to run at the end of a module. */
  epilogue(program: Program, code: string): string;
};

/** Files that were compiled earlier. It is plain data, so it can be sent to another process. */
export type Compiled = {
  /** By real path. */
  readonly modules: Record<string, Linked>;
  readonly realPaths: Record<string, string>;
};

/** Compiles and runs the user's files in memory, each once and only when it is asked for. */
export class ModuleRunner {
  /** By real path. A module that is deleted from here is compiled anew when next asked for. */
  readonly modules = new Map<string, SourceModule>();

  /** What is in `compiled` is never looked for on disk. */
  constructor(
    private readonly instrumentation?: Instrumentation,
    private readonly compiled?: Compiled,
  ) {}

  /** Compiles a file, and runs none of it. */
  async compile(path: string): Promise<Linked> {
    return this.#moduleAt(this.#realPath(path)).compiled;
  }

  async import(path: string): Promise<Module> {
    const module = this.#moduleAt(this.#realPath(path));
    await module.evaluate();
    return module.exports;
  }

  #realPath(path: string): string {
    return this.compiled?.realPaths[path] ?? realpathSync.native(path);
  }

  #moduleAt(path: string): SourceModule {
    let module = this.modules.get(path);
    if (!module) {
      const extras = this.instrumentation?.prepare(path);
      const compiled = this.#compile(path);
      // A file may be compiled ahead of its turn. Whoever then runs it gets the error.
      compiled.catch(() => {});
      module = new SourceModule(path, compiled, this.#resolve, extras);
      this.modules.set(path, module);
    }
    return module;
  }

  async #compile(path: string): Promise<Linked> {
    const linked =
      this.compiled?.modules[path] ??
      linkModule(await compileFile(path), this.instrumentation?.epilogue);
    // Imports run one after another, but can all be compiled at once.
    for (const {specifier} of linked.imports) {
      if (specifier.startsWith(sourcePrefix)) this.#moduleAt(specifier.slice(sourcePrefix.length));
    }
    process.setSourceMapsEnabled(true);
    return linked;
  }

  readonly #resolve = (
    specifier: string,
    importer: SourceModule,
  ): SourceModule | Promise<Module> => {
    if (isBuiltin(specifier) || hostImport.test(specifier)) return import(hostSpecifier(specifier));
    const source = sourcePath(specifier, importer.path);
    if (source) {
      importer.dependencies.add(source);
      return this.#moduleAt(source);
    }
    if (specifier.startsWith('data:')) return import(specifier);
    const path = specifier.startsWith(packagePrefix)
      ? specifier.slice(packagePrefix.length)
      : createRequire(importer.path).resolve(specifier);
    shareReactWith(path);
    return import(pathToFileURL(path).href);
  };
}

// Only an `import()` of a computed name arrives here unresolved.
function sourcePath(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith(sourcePrefix)) return specifier.slice(sourcePrefix.length);
  const path = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  if (!path.startsWith('.') && !isAbsolute(path)) return undefined;
  return realpathSync.native(resolve(importer, '..', path));
}
