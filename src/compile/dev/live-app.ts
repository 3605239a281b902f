import {existsSync, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import type {ApiTable} from '../../router/api/api-table.js';
import {type App, defaultExport, type Metadata, type Module} from '../../router/app.js';
import {toError} from '../../router/app-error.js';
import type {RouteTable} from '../../router/table/route-table.js';
import {compileFile} from '../compile-file.js';
import {ModuleRunner} from '../module-runner.js';
import {appFrom} from '../open-app.js';
import {type Scan, scanRoutes} from '../scan-routes.js';
import {SourceError} from '../source-error.js';
import {declareRoute, declarerFor, isRefreshBoundary, performRefresh} from './fast-refresh.js';
import {FolderWatcher} from './folder-watcher.js';
import {refreshEpilogue} from './refresh-epilogue.js';

// Some editors move a file away, or empty it, a moment before they write the new one.
const saveTime = 100;
// What a file lacks may turn up where nothing is watched, such as in node_modules.
const retryTime = 500;

function stampOf(path: string): string {
  const stats = statSync(path, {throwIfNoEntry: false});
  return stats?.size ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : stats ? 'empty' : 'missing';
}

const listingOf = ({routes, api}: Scan): string => JSON.stringify([routes, api]);

/** An app that follows its files as they change. */
export class LiveApp implements App {
  /** Told after each change what is wrong with the files now, if anything is. */
  onProblem: (problem: Error | undefined) => void = () => {};
  readonly #stamps = new Map<string, string>();
  readonly #listeners = new Set<() => void>();
  /** A route that stops compiling keeps its last good code, and so its state, until it is fixed. */
  readonly #lastGood = new Map<string, Module>();
  /** It keeps its place in the menu too. */
  readonly #lastMetadata = new Map<string, Metadata | Promise<Metadata>>();
  readonly #failed = new Map<string, Error>();
  readonly #watcher = new FolderWatcher(() =>
    this.#update().catch(error => this.onProblem(toError(error))),
  );
  readonly #runner = new ModuleRunner({
    epilogue: refreshEpilogue,
    prepare: path => {
      this.#stamps.set(path, stampOf(path));
      this.#watcher.add(dirname(path));
      return {declare: declarerFor(path)};
    },
  });
  #listing: string;
  #app: App;

  constructor(
    private readonly root: string,
    private readonly folder: string,
  ) {
    const scan = scanRoutes(root, folder);
    this.#listing = listingOf(scan);
    this.#app = appFrom(root, scan, this.#runner);
    this.#watcher.reset(scan.folders);
  }

  get routes(): RouteTable {
    return this.#app.routes;
  }

  get api(): ApiTable {
    return this.#app.api;
  }

  metadata(file: string): Metadata | Promise<Metadata> {
    const previous = this.#failed.has(file) ? this.#lastMetadata.get(file) : undefined;
    const metadata = previous ?? this.#app.metadata(file);
    this.#lastMetadata.set(file, metadata);
    return metadata;
  }

  async load(file: string): Promise<Module> {
    const previous = this.#lastGood.get(file);
    if (previous) return previous;
    const module = await this.#loadRoute(file);
    this.#lastGood.set(file, module);
    return module;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  close(): void {
    this.#watcher.close();
  }

  async #loadRoute(file: string): Promise<Module> {
    try {
      const module = await this.#app.load(file);
      if (this.#lastGood.get(file)?.default) defaultExport(module, file, 'a function');
      declareRoute(file, module);
      return module;
    } catch (error) {
      this.#fail(file, error);
      throw error;
    }
  }

  #fail(file: string, error: unknown): void {
    this.#failed.set(file, toError(error));
    if (error instanceof SourceError) this.#watcher.schedule(retryTime);
  }

  #changedFiles(): string[] {
    return [...this.#stamps].flatMap(([path, stamp]) => (stampOf(path) === stamp ? [] : [path]));
  }

  async #update(): Promise<void> {
    if (this.#changedFiles().some(path => /^(empty|missing)$/.test(stampOf(path)))) {
      await delay(saveTime);
    }
    const scan = scanRoutes(this.root, this.folder);
    this.#watcher.reset([...scan.folders, ...[...this.#stamps.keys()].map(dirname)]);
    const changed = this.#changedFiles();
    const isEdited = changed.length > 0 || listingOf(scan) !== this.#listing;
    if (!isEdited && !(await this.#hasRecovered())) return;

    this.#listing = listingOf(scan);
    // A new table each time, since menus are cached by table. It throws on a duplicate route.
    this.#app = appFrom(this.root, scan, this.#runner);
    await this.#reload(this.#invalidate(changed));
    this.onProblem([...this.#failed.values()][0]);
    performRefresh();
    for (const listener of this.#listeners) listener();
  }

  /** Whether a file that did not compile does now, though it has not changed. */
  async #hasRecovered(): Promise<boolean> {
    const error = [...this.#failed.values()].find(error => error instanceof SourceError);
    if (!error) return false;
    this.#watcher.schedule(retryTime);
    return compileFile(error.place.path).then(
      () => true,
      () => false,
    );
  }

  /** Forgets the changed and the failed modules, and their importers up to a refresh boundary. */
  #invalidate(changed: string[]): string[] {
    const {modules} = this.#runner;
    const failed = [...modules.values()].filter(module => module.hasFailed);
    const stale = new Set([...changed, ...failed.map(module => module.path)]);
    for (const path of stale) {
      const exports = modules.get(path)?.exports ?? {};
      if (existsSync(path) && isRefreshBoundary(path, exports)) continue;
      for (const module of modules.values())
        if (module.dependencies.has(path)) stale.add(module.path);
    }
    for (const path of stale) {
      modules.delete(path);
      this.#stamps.delete(path);
    }
    return [...stale];
  }

  async #reload(stale: string[]): Promise<void> {
    const {modules} = this.#runner;
    const inTables = new Set([...this.routes.files, ...this.api.files]);
    const routes = [...new Set([...this.#lastGood.keys(), ...this.#failed.keys()])];
    // Those that a module which is still running imports. The others are reached from a route.
    const boundaries = stale.filter(path =>
      [...modules.values()].some(module => module.dependencies.has(path)),
    );
    this.#failed.clear();
    await Promise.allSettled([
      ...boundaries.map(path => this.#runner.import(path).catch(error => this.#fail(path, error))),
      ...routes.map(async file => {
        if (inTables.has(file)) this.#lastGood.set(file, await this.#loadRoute(file));
        else this.#lastGood.delete(file);
      }),
    ]);
  }
}
