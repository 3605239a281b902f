import {runAs} from '../../../reconciler/host/owner.js';
import type {Session} from '../../session/session.js';
import {type ApiOptions, requestApi} from '../api/request-api.js';
import type {App} from '../app.js';
import {AppError, toError} from '../app-error.js';
import {isExternal, resolveUrl, urlOf} from '../url.js';
import type {Entry, History} from './history.js';
import type {Layer, NavigateOptions, Navigation, View} from './view.js';
import {Visit, type VisitHost} from './visit.js';

/** Where the screens come from: a folder of pages, or one layer that reads the path for itself. */
export type Source = (() => App | Promise<App>) | Layer;

export type Listener = {
  onView(view: View): void;
  onError(error: Error): boolean;
  /** Told of a throw in api/, which the caller gets as well. */
  onHandlerError?: (error: unknown) => void;
};

/** One root's history, and the navigation that is under way in it. The latest one always wins. */
export class Navigator implements Navigation, VisitHost {
  app: App | undefined;
  revision = 0;
  view: View;
  /** Called while the entry is still on screen. */
  onLeave: ((entry: Entry) => void) | undefined;
  #listener: Listener | undefined;
  #unsubscribe: (() => void) | undefined;
  #visit: Visit;
  #shown: Visit;
  #isPending: boolean;
  #tasks = 0;

  constructor(
    private readonly source: Source,
    readonly session: Session,
    history: History,
    public language: string | undefined,
  ) {
    const layers = typeof source === 'function' ? [] : [source];
    const isWhole = layers.length > 0;
    this.view = {app: undefined, history, params: {}, language, layers, isWhole, revision: 0};
    this.#visit = new Visit(this, history);
    this.#shown = this.#visit;
    this.#isPending = !isWhole;
  }

  /** Whether a page, or an API call that one made, is still loading. */
  get isBusy(): boolean {
    return this.#isPending || this.#tasks > 0;
  }

  start(listener: Listener): void {
    this.#listener = listener;
    if (typeof this.source === 'function') this.#begin(this.#visit.history);
  }

  stop(): void {
    this.#listener = undefined;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  readonly push = (href: string, {state}: NavigateOptions = {}): void => {
    const {history} = this.view;
    const entry = entryFor(href, history, state);
    const isHere = urlOf(entry.location) === urlOf(history.current.location) && state === undefined;
    this.#begin(isHere ? history.replace(entry) : history.push(entry));
  };

  readonly replace = (href: string, {state}: NavigateOptions = {}): void => {
    // It replaces the entry that is being opened, if there is one, and not the one before.
    this.#begin(this.#visit.history.replace(entryFor(href, this.view.history, state)));
  };

  readonly go = (delta: number): void => {
    const history = this.view.history.at(this.#visit.history.index + delta);
    if (history) this.#begin(history);
  };

  readonly back = (): void => this.go(-1);

  readonly forward = (): void => this.go(1);

  readonly refresh = (): void => {
    this.revision++;
    this.#begin(this.#visit.history);
  };

  readonly run = <Result>(task: () => Result): Result => runAs(this.session, task);

  async callApi(path: string, options?: ApiOptions): Promise<unknown> {
    const {app, session} = this;
    const onThrow = this.#listener?.onHandlerError;
    if (app) return this.run(() => requestApi({app, session, onThrow}, path, options));
    throw new AppError(`Cannot call ${path}: a <Router> with children has no api folder.`);
  }

  setLanguage(language: string | undefined): void {
    if (language === this.language) return;
    this.language = language;
    this.refresh();
  }

  /** Counts work that the page needs towards its loading, until the result is called. */
  hold(): () => void {
    let isHeld = true;
    this.#tasks++;
    return () => {
      if (isHeld) this.#tasks--;
      isHeld = false;
    };
  }

  /** Takes a throw from a layer that was rendering. */
  fail(layer: Layer, thrown: unknown): void {
    if (!this.view.layers.includes(layer)) return;
    this.#isPending = true;
    this.#shown.recover(layer, thrown);
  }

  isCurrent(visit: Visit): boolean {
    return visit === this.#visit;
  }

  publish(view: View): void {
    this.#shown = this.#visit;
    this.#isPending = !view.isWhole;
    this.view = view;
    this.#listener?.onView(view);
  }

  redirect({history, trail}: Visit, href: string): void {
    this.#begin(history.replace({location: resolveUrl(href, history.current.location)}), trail);
  }

  report(error: Error): boolean {
    return this.#listener?.onError(error) ?? false;
  }

  #begin(history: History, trail?: readonly string[]): void {
    const {current} = this.view.history;
    if (this.view.isWhole && history.current !== current) this.onLeave?.(current);
    const visit = new Visit(this, history, trail);
    this.#visit = visit;
    this.#isPending = true;
    if (typeof this.source !== 'function') visit.present([{...this.source}]);
    else this.#open(visit, this.source).catch(error => visit.abort(toError(error)));
  }

  async #open(visit: Visit, openApp: () => App | Promise<App>): Promise<void> {
    this.app ??= await openApp();
    if (!this.#listener || !this.isCurrent(visit)) return;
    this.#unsubscribe ??= this.app.subscribe?.(this.refresh);
    await visit.open(this.app);
  }
}

function entryFor(href: string, from: History, state: unknown): Entry {
  if (typeof href !== 'string') throw new TypeError(`A path must be a string, not ${href}.`);
  if (isExternal(href)) throw new AppError(`${href} is outside the app. Show it with <Link>.`);
  return {location: resolveUrl(href, from.current.location), state};
}
