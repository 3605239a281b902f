import type {Session} from '../../session/session.js';
import {type App, loadShared} from '../app.js';
import {toError} from '../app-error.js';
import {checkVerdict} from '../navigation/guards.js';
import type {ParamsOf} from '../route-types.js';
import {NotFoundSignal, RedirectSignal} from '../signals.js';
import {type Params, paramsOf} from '../table/segments.js';
import {pathnameOf} from '../url.js';
import {ApiError} from './api-error.js';
import {hasHandlers, loadApiGuard} from './api-guards.js';
import {type ApiParams, type ApiPath, parseApiPath} from './api-path.js';
import {type ApiRoute, isAccessFile} from './api-table.js';
import {createRequest, readAnswer, responseOf} from './messages.js';

/**
 * What a handler in api/, or a guard in access.ts, gets as its second argument. Name the route to
 * type its parameters: `RouteContext<'/api/users/[id]'>`.
 */
export type RouteContext<Values = Params> = {
  /** The dynamic segments of the path, percent-decoded. */
  params: Values extends string ? ParamsOf<Values> : Values;
  /** Who is asking. */
  session: Session;
  /** In api/, the request's method, such as `GET`. */
  method?: string;
};

export type ApiOptions = {
  /** Fills in a path such as `/api/users/[id]`. Whatever a value holds, it stays one segment. */
  params?: ApiParams;
  /** Which export of the handler's file to call. Defaults to `GET`, or to `POST` with a body. */
  method?: string;
  /** A string, bytes or form data are sent as they are, and anything else as JSON. */
  body?: unknown;
  /** The request's headers. */
  headers?: Record<string, string>;
  /** Reaches the handler as `request.signal`. */
  signal?: AbortSignal;
};

type Caller = {app: App; session: Session; onThrow?: (error: unknown) => void};

/** Calls a handler in this process, and gives its answer's parsed JSON or text. */
export async function requestApi(
  caller: Caller,
  path: string,
  options: ApiOptions = {},
): Promise<unknown> {
  const call = new Call(caller, parseApiPath(path, options.params), options);
  return call.answer().catch(thrown => call.fail(thrown));
}

/** One request, on its way through the guards to its handler. */
class Call {
  readonly #method: string;
  readonly #url: string;
  readonly #request: Request;

  constructor(
    private readonly caller: Caller,
    private readonly path: ApiPath,
    options: ApiOptions,
  ) {
    this.#method = options.method?.toUpperCase() ?? (options.body === undefined ? 'GET' : 'POST');
    this.#url = `/${path.segments.map(encodeURIComponent).join('/')}`;
    const url = `http://localhost${this.#url}${path.search}`;
    this.#request = createRequest(url, this.#method, options);
  }

  async answer(): Promise<unknown> {
    const response = await this.#respond().catch(thrown => {
      if (thrown instanceof NotFoundSignal) return new Response(null, {status: 404});
      if (thrown instanceof Response) return thrown;
      throw thrown;
    });
    const {data, reason} = await readAnswer(response);
    if (response.ok) return data;
    // The handler's own words stand alone, since forms and pages show the message to people.
    throw new ApiError(reason || this.#failure(response.status).message, response.status, data);
  }

  /** Pages show an error's message, and an unplanned one may hold a password or a query. */
  fail(thrown: unknown): never {
    if (thrown instanceof ApiError || thrown instanceof RedirectSignal) throw thrown;
    const {session, onThrow} = this.caller;
    const {signal} = this.#request;
    if (!signal.aborted) onThrow?.(thrown);
    if (!session.isRemote) throw thrown;
    signal.throwIfAborted();
    throw new ApiError(`Something went wrong (session ${session.id}).`, 500);
  }

  async #respond(): Promise<Response> {
    const {app, session} = this.caller;
    const {segments} = this.path;
    const method = this.#method;
    const route = await this.#findRoute();
    const place = route ?? app.api.nearestGuard(segments);
    const context = {params: paramsOf(place?.segments ?? [], segments), session, method};
    for (const file of place ? app.api.guardsOf(place.file) : []) await this.#pass(file, context);

    if (!route) throw this.#failure(404, `no file in ${app.api.folder}/ matches it.`);
    const handler = (await loadShared(app, route.file))[method];
    if (typeof handler === 'function') return responseOf(await handler(this.#request, context));
    throw this.#failure(405, `${route.file} exports no ${method}.`);
  }

  async #findRoute(): Promise<ApiRoute | undefined> {
    const {app} = this.caller;
    const {shape, segments} = this.path;
    // The value `export` for /users/[id] is an id, even if there is a users/export.ts.
    const route = app.api.match(shape) ?? app.api.match(segments);
    if (!route || !isAccessFile(route.file)) return route;
    const isHandler = hasHandlers(Object.keys(await loadShared(app, route.file)));
    return isHandler ? route : app.api.match(segments, {skipsAccessFiles: true});
  }

  /** There is nowhere to redirect a request to, so a guard that gives a path denies it. */
  async #pass(file: string, context: RouteContext): Promise<void> {
    const guard = await loadApiGuard(this.caller.app, file);
    let verdict: unknown;
    try {
      verdict = await guard?.(pathnameOf(this.path.segments), context);
    } catch (thrown) {
      if ([NotFoundSignal, Response, ApiError].some(kind => thrown instanceof kind)) throw thrown;
      if (!(thrown instanceof RedirectSignal)) {
        this.caller.onThrow?.(thrown);
        throw this.#failure(403, toError(thrown).message);
      }
      verdict = thrown.href;
    }
    if (verdict instanceof Response) throw verdict;
    if (checkVerdict(verdict, file) !== undefined) throw this.#failure(403, `${file} denied it.`);
  }

  /** `detail` is for whoever wrote the app, so a visitor does not get it. */
  #failure(status: number, detail?: string): ApiError {
    const summary = `${this.#method} ${this.#url} failed with ${status}`;
    const isShown = detail !== undefined && !this.caller.session.isRemote;
    return new ApiError(isShown ? `${summary}: ${detail}` : summary, status);
  }
}
