import {setImmediate as nextTurn} from 'node:timers/promises';
import type {Session} from '../../session/session.js';
import type {App} from '../app.js';
import {AppError, toError} from '../app-error.js';
import {NotFoundSignal, RedirectSignal} from '../signals.js';
import {type Folder, lineage, pageFile} from '../table/route-table.js';
import {type Params, paramsOf} from '../table/segments.js';
import {searchParamsOf, urlOf} from '../url.js';
import {checkVerdict, loadGuard} from './guards.js';
import type {History} from './history.js';
import {isReusable, type Loader, loadContent, loadFallback} from './load-layer.js';
import {fallbackSlot, folderAbove, slotsAround} from './slots.js';
import type {Layer, Slot, View} from './view.js';

/** Past this many redirects in a row, it is a loop. */
const redirectLimit = 20;

/** What a visit needs of the navigator that started it. */
export type VisitHost = Loader & {
  readonly session: Session;
  readonly view: View;
  readonly revision: number;
  isCurrent(visit: Visit): boolean;
  publish(view: View): void;
  redirect(from: Visit, href: string): void;
  refresh(): void;
  /** Tells `onError`, and says whether there is one. */
  report(error: Error): boolean;
};

/** One attempt to show one history entry. It falls silent as soon as a later one starts. */
export class Visit {
  /** The URLs that redirected here, and this one. */
  readonly trail: readonly string[];
  #params: Params = {};
  #attempt = 0;

  constructor(
    private readonly host: VisitHost,
    readonly history: History,
    trail: readonly string[] = [],
  ) {
    this.trail = [...trail, urlOf(history.current.location)];
  }

  /** Runs the guards, outermost first, and only then loads anything that they guard. */
  async open(app: App): Promise<void> {
    const {location} = this.history.current;
    const route = app.routes.match(location.segments);
    const {segments, folder} = route ?? app.routes.nearest(location.segments);
    this.#params = paramsOf(segments, location.segments);
    for (const guarded of lineage(folder)) {
      if (guarded.files.access && !(await this.#passes(app, guarded))) return;
    }
    if (!route) return this.#showNotFound(folder);
    const props = {params: this.#params, searchParams: searchParamsOf(location)};
    const file = pageFile(route, this.host.language);
    return this.#show({kind: 'page', key: location.pathname, folder, file, props});
  }

  /** Shows whatever should follow from a throw in a slot, while it loaded or rendered. */
  recover(slot: Slot, thrown: unknown): void {
    const handler = thrown instanceof NotFoundSignal ? 'not-found' : 'error';
    this.#handle(thrown, folderAbove(slot, handler));
  }

  /** Gives up on an app that cannot be opened at all. */
  abort(error: Error): void {
    this.#handle(error, undefined);
  }

  /** Shows layers that need no loading. */
  present(layers: readonly Layer[], rest: Partial<View> = {}): void {
    if (!this.host.isCurrent(this)) return;
    const {app, language, revision} = this.host;
    const {history} = this;
    const params = this.#params;
    this.host.publish({app, history, params, language, revision, layers, isWhole: true, ...rest});
  }

  async #passes(app: App, {files, parent}: Folder): Promise<boolean> {
    const file = files.access?.pick() ?? '';
    const {pathname} = this.history.current.location;
    const context = {params: this.#params, session: this.host.session};
    let isDeciding = false;
    try {
      const guard = await loadGuard(app, file);
      isDeciding = true;
      const verdict = await this.host.run(() => guard(pathname, context));
      isDeciding = false;
      const href = checkVerdict(verdict, file);
      if (href !== undefined) throw new RedirectSignal(href);
      return this.host.isCurrent(this);
    } catch (thrown) {
      this.#handle(thrown, parent, isDeciding);
      return false;
    }
  }

  #handle(thrown: unknown, from: Folder | undefined, isDenial = false): void {
    if (!this.host.isCurrent(this)) return;
    if (thrown instanceof NotFoundSignal) this.#showNotFound(from);
    else if (!(thrown instanceof RedirectSignal)) this.#showError(toError(thrown), from, isDenial);
    else if (this.trail.length > redirectLimit) this.#showError(loopError(this.trail), from);
    else this.host.redirect(this, thrown.href);
  }

  #showNotFound(from: Folder | undefined): void {
    const url = urlOf(this.history.current.location);
    void this.#show(fallbackSlot('not-found', from, this.host.language, {url}));
  }

  #showError(error: Error, from: Folder | undefined, isDenial = false): void {
    const isReported = this.host.report(error);
    const reset = (): void => this.host.refresh();
    const slot = fallbackSlot('error', from, this.host.language, {error, reset});
    if (slot.file) void this.#show(slot);
    else if (isDenial) void this.#show({...slot, kind: 'denied'});
    else if (isReported) void this.#show(slot);
    else this.present([], {fatal: error});
  }

  async #show(leaf: Slot): Promise<void> {
    const attempt = ++this.#attempt;
    const {host} = this;
    const {view} = host;
    const slots = slotsAround(leaf, this.#params, host.language);
    const loads = slots.map((slot, depth) => {
      const shown = view.layers[depth];
      const isKept = view.isWhole && view.revision === host.revision && isReusable(shown, slot);
      const content = isKept ? Promise.resolve(shown) : loadContent(host, slot, depth);
      // They load together but are awaited in order, so that the outermost failure wins.
      const settled = content.then(ignore, ignore);
      return {slot, content, settled, isOnScreen: view.isWhole && shown?.key === slot.key};
    });

    const layers: Layer[] = [];
    for (const {slot, content, settled, isOnScreen} of loads) {
      try {
        const fallback = await loadFallback(host, slot);
        const isSlow = fallback && !isOnScreen && (await Promise.race([settled, nextTurn(true)]));
        if (isSlow && attempt === this.#attempt) {
          this.present([...layers, {...slot, content: fallback, fallback}], {isWhole: false});
        }
        layers.push({...(await content), ...slot, fallback});
      } catch (thrown) {
        if (attempt === this.#attempt) this.recover(slot, thrown);
        return;
      }
    }
    if (attempt === this.#attempt) this.present(layers);
  }
}

function ignore(): void {}

function loopError(trail: readonly string[]): AppError {
  const repeat = trail.findIndex((url, index) => trail.indexOf(url) < index);
  const path = (repeat < 0 ? [...trail.slice(0, 3), '…'] : trail.slice(0, repeat + 1)).join(' → ');
  return new AppError(`Redirect loop: ${path}. Let one of these paths through.`);
}
