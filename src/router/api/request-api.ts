import type {Session} from '../../session/session.js';
import {type App, loadShared} from '../app.js';
import type {ParamsOf} from '../route-types.js';
import {NotFoundSignal, RedirectSignal} from '../signals.js';
import {type Params, paramsOf} from '../table/segments.js';
import {resolveUrl} from '../url.js';

/**
 * What a handler in api/, or a guard in access.ts, gets as its second argument. Name the route to
 * type its parameters: `RouteContext<'/api/users/[id]'>`.
 */
export type RouteContext<Values = Params> = {
  /** The dynamic segments of the path, percent-decoded. */
  params: Values extends string ? ParamsOf<Values> : Values;
  /** Who is asking. */
  session: Session;
};

export type ApiOptions = {
  /** Which export of the handler's file to call. Defaults to `GET`, or to `POST` with a body. */
  method?: string;
  /** A string, bytes or form data are sent as they are, and anything else as JSON. */
  body?: unknown;
  /** The request's headers. */
  headers?: Record<string, string>;
  /** Reaches the handler as `request.signal`. */
  signal?: AbortSignal;
};

/** An answer from api/ with a status outside 200 to 299. */
export class ApiError extends Error {
  override name = 'ApiError';

  constructor(
    message: string,
    /** The HTTP status. */
    readonly status: number,
    /** The answer's parsed JSON, or its text. */
    readonly data?: unknown,
  ) {
    super(message);
  }
}

/** Calls a handler in this process, and gives its answer's parsed JSON or text. */
export async function requestApi(
  {app, session, onThrow}: {app: App; session: Session; onThrow?: (error: unknown) => void},
  path: string,
  options: ApiOptions = {},
): Promise<unknown> {
  const {segments: given, search} = resolveUrl(path);
  const segments = given[0] === 'api' ? given : ['api', ...given];
  const url = `/${segments.map(encodeURIComponent).join('/')}`;
  const method = options.method?.toUpperCase() ?? (options.body === undefined ? 'GET' : 'POST');
  const failed = (status: number): string => `${method} ${url} failed with ${status}`;
  const failure = (status: number, reason: string): ApiError =>
    new ApiError(`${failed(status)}: ${reason}`, status);

  const route = app.api.match(segments);
  if (!route) throw failure(404, `no file in ${app.api.folder}/ matches it.`);
  const handler = (await loadShared(app, route.file))[method];
  if (typeof handler !== 'function') throw failure(405, `${route.file} exports no ${method}.`);

  const request = createRequest(`http://localhost${url}${search}`, method, options);
  const context: RouteContext = {params: paramsOf(route.segments, segments), session};
  const response = await respond(() => handler(request, context)).catch(error => {
    if (!request.signal.aborted && !(error instanceof RedirectSignal)) onThrow?.(error);
    throw error;
  });
  const text = await response.text();
  const isJson = /\bjson\b/.test(response.headers.get('content-type') ?? '');
  const data: unknown = text === '' ? undefined : isJson ? JSON.parse(text) : text;
  if (response.ok) return data;
  // The handler's own words stand alone, since forms and pages show the message to people.
  throw new ApiError(reasonIn(data) || failed(response.status), response.status, data);
}

function createRequest(url: string, method: string, {body, headers, signal}: ApiOptions): Request {
  if (body === undefined || isRaw(body)) return new Request(url, {method, body, headers, signal});
  const withType = new Headers(headers);
  if (!withType.has('content-type')) withType.set('content-type', 'application/json');
  return new Request(url, {method, body: JSON.stringify(body), headers: withType, signal});
}

function isRaw(body: unknown): body is NonNullable<RequestInit['body']> {
  const rawTypes = [Uint8Array, ArrayBuffer, Blob, FormData, URLSearchParams];
  return typeof body === 'string' || rawTypes.some(type => body instanceof type);
}

async function respond(handle: () => unknown): Promise<Response> {
  try {
    const result = await handle();
    if (result instanceof Response) return result;
    // Through JSON, so that a page never holds the handler's own objects.
    return result === undefined ? new Response(null, {status: 204}) : Response.json(result);
  } catch (error) {
    if (error instanceof NotFoundSignal) return new Response(null, {status: 404});
    throw error;
  }
}

function reasonIn(data: unknown): string {
  const {error, message} = Object(data);
  return [data, error, message].find(value => typeof value === 'string') ?? '';
}
