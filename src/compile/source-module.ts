import {createRequire} from 'node:module';
import {dirname} from 'node:path';
import {pathToFileURL} from 'node:url';
import type {Module} from '../router/app.js';
import {missingExport} from './import-advice.js';
import type {Import, Linked, ModuleContext} from './link-module.js';

type Resolve = (specifier: string, importer: SourceModule) => SourceModule | Promise<Module>;

/** One run of one of the user's files, with an ES module's live bindings and cycles. */
export class SourceModule {
  readonly exports: Record<string, unknown> = Object.create(null);
  readonly dependencies = new Set<string>();
  hasFailed = false;
  readonly #bindings: Array<() => void> = [];
  #evaluation: Promise<void> | undefined;
  #waitingFor: SourceModule | undefined;

  constructor(
    readonly path: string,
    readonly compiled: Promise<Linked>,
    private readonly resolve: Resolve,
    private readonly extras?: object,
  ) {}

  evaluate(): Promise<void> {
    this.#evaluation ??= this.compiled
      .then(({script}) => this.#run(script))
      .catch(error => {
        this.hasFailed = true;
        throw error;
      });
    return this.#evaluation;
  }

  async #run(script: string): Promise<void> {
    const {path} = this;
    const url = pathToFileURL(path).href;
    const require = createRequire(path);
    const resolve = (specifier: string): string =>
      specifier.startsWith('.')
        ? new URL(specifier, url).href
        : pathToFileURL(require.resolve(specifier)).href;
    const context: ModuleContext = {
      ...this.extras,
      meta: {url, filename: path, dirname: dirname(path), resolve},
      link: (...declarations) => this.#link(...declarations),
      load: async specifier => {
        const found = this.resolve(String(specifier), this);
        if (!(found instanceof SourceModule)) return found;
        await found.evaluate();
        return found.exports;
      },
      changed: value => {
        this.#announce();
        return value;
      },
    };
    // biome-ignore lint/security/noGlobalEval: Node applies source maps to eval, but not to node:vm
    const create = globalThis.eval(`${script}\n//# sourceURL=${url}`);
    await create(require, path, dirname(path), context)();
    this.#announce();
  }

  async #link(
    imports: Import[],
    getters: Record<string, () => unknown>,
    stars: string[],
  ): Promise<void> {
    for (const [name, get] of Object.entries(getters)) this.#export(name, get);
    for (const [specifier, bindings] of imports) {
      const found = await this.resolve(specifier, this);
      const source = found instanceof SourceModule ? found : undefined;
      const isSettled = !source || (await this.#waitFor(source));
      const exports = source?.exports ?? (found as Module);
      if (stars.includes(specifier)) this.#exportAll(exports, source);
      for (const [name, set] of bindings) {
        const owner = isSettled ? ownerOf(name, exports) : exports;
        if (!owner) throw await missingExport(this.path, name, specifier);
        this.#bind(source, () => (name === '*' ? exports : owner[name]), set);
      }
    }
  }

  /** Waits for a module to finish, unless it is waiting for this one. Says whether it finished. */
  async #waitFor(source: SourceModule): Promise<boolean> {
    for (let next: SourceModule | undefined = source; next; next = next.#waitingFor) {
      if (next === this) return false;
    }
    this.#waitingFor = source;
    try {
      await source.evaluate();
      return true;
    } finally {
      this.#waitingFor = undefined;
    }
  }

  #bind(source: SourceModule | undefined, get: () => unknown, set: (value: unknown) => void): void {
    let value = get();
    set(value);
    if (!source) return;
    source.#bindings.push(() => {
      if (Object.is(value, get())) return;
      value = get();
      set(value);
      this.#announce();
    });
  }

  #exportAll(exports: Module, source: SourceModule | undefined): void {
    for (const name of Object.keys(exports)) {
      if (name === 'default' || name in this.exports) continue;
      const get = (): unknown => exports[name];
      this.#export(name, get);
      this.#bind(source, get, () => {});
    }
    this.#announce();
  }

  #export(name: string, get: () => unknown): void {
    Object.defineProperty(this.exports, name, {get, enumerable: true});
  }

  #announce(): void {
    for (const update of this.#bindings) update();
  }
}

// A CommonJS module's exports are all on its default.
function ownerOf(name: string, exports: Module): Module | undefined {
  if (name === '*' || name in exports) return exports;
  return Object.hasOwn(Object(exports.default), name) ? (exports.default as Module) : undefined;
}
