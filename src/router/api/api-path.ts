import {parseSegment} from '../table/segments.js';
import {decodeSegment} from '../url.js';
import {ApiError} from './api-error.js';

/** It has no UTF-8, so no URL can hold it. */
const loneSurrogate = /\p{Surrogate}/u;

type Value = string | number;

/** The values of a path's `[name]` and `[...name]` segments. */
export type ApiParams = Readonly<Record<string, Value | readonly Value[] | undefined>>;

export type ApiPath = {
  /** Decoded, and starting with `api`. */
  readonly segments: readonly string[];
  /** The same with each parameter's value blanked, so that it matches no static segment. */
  readonly shape: readonly string[];
  /** The query with its question mark, or nothing. */
  readonly search: string;
};

/**
 * Unlike a link, an API path is never resolved: it often holds a visitor's text, and a `..` in that
 * would reach a handler that the page never meant to call.
 */
export function parseApiPath(path: string, params?: ApiParams): ApiPath {
  const [, pathname = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(path) ?? [];
  const written = pathname.split('/').filter(Boolean);
  if (decodeSegment(written[0] ?? '') !== 'api') written.unshift('api');

  const segments: string[] = [];
  const shape: string[] = [];
  for (const text of written) {
    const values = params && valuesFor(text, params, path);
    for (const segment of values ?? [decodeSegment(text)]) {
      if (segment === '' || segment === '.' || segment === '..') {
        throw new ApiError(`An API path cannot have "${segment}" as a segment.`, 400);
      }
      if (loneSurrogate.test(segment)) {
        throw new ApiError('An API path cannot have half of a surrogate pair in it.', 400);
      }
      segments.push(segment);
      shape.push(values ? '' : segment);
    }
  }
  return {segments, shape, search: query === '?' ? '' : query};
}

/** The segments that a parameter stands for, if `text` is one. */
function valuesFor(text: string, params: ApiParams, path: string): string[] | undefined {
  const {kind, name} = parseSegment(text, path);
  if (kind === 'static') return undefined;
  const given = Object.hasOwn(params, name) ? params[name] : undefined;
  const values = [given ?? []].flat();
  const isOne = kind === 'dynamic';
  const isCountRight = isOne ? values.length === 1 : kind === 'optional' || values.length > 0;
  if (isCountRight && values.every(value => ['string', 'number'].includes(typeof value))) {
    return values.map(String);
  }
  const expected = isOne ? 'a string or a number' : 'a list of strings or numbers';
  throw new TypeError(`${path} needs ${expected} as params.${name}.`);
}
