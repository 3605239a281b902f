/** A place in the app, normalised and decoded. */
export type Location = {
  readonly segments: readonly string[];
  /** Decoded, but for the few characters that would change its meaning if it were parsed again. */
  readonly pathname: string;
  /** The query with its question mark, or nothing. */
  readonly search: string;
};

export type SearchParams = Record<string, string | string[] | undefined>;

export const home: Location = {segments: [], pathname: '/', search: ''};

/** Whether the link leads out of the app, as `https://…` and `mailto:…` do. */
export function isExternal(href: string): boolean {
  return /^([a-z][a-z\d+.-]*:\/\/|mailto:|tel:)/i.test(href);
}

/** Resolves a link as a shell resolves a path: from /drinks, `beer` is /drinks/beer. */
export function resolveUrl(href: string, from: Location = home): Location {
  const [, path = '', query] = /^([^?#]*)(\?[^#]*)?/.exec(href) ?? [];
  const segments = path.startsWith('/') ? [] : [...from.segments];
  for (const segment of path.split('/').map(decodeSegment)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  const search = query ?? (href.startsWith('#') ? from.search : '');
  return {segments, pathname: pathnameOf(segments), search: search === '?' ? '' : search};
}

export function pathnameOf(segments: readonly string[]): string {
  const ambiguous = /[/?#]|%(?=[\da-f]{2})/gi;
  return `/${segments.map(segment => segment.replace(ambiguous, encodeURIComponent)).join('/')}`;
}

export function urlOf({pathname, search}: Location): string {
  return pathname + search;
}

/** The query as a plain object, in which a repeated key holds an array. */
export function searchParamsOf({search}: Location): SearchParams {
  const values = new Map<string, string[]>();
  for (const [key, value] of new URLSearchParams(search)) {
    const earlier = values.get(key);
    if (earlier) earlier.push(value);
    else values.set(key, [value]);
  }
  return Object.fromEntries([...values].map(([key, all]) => [key, all.length > 1 ? all : all[0]]));
}

export function decodeSegment(segment: string): string {
  // Run by run, so that a stray percent sign cannot keep the rest of a segment from being decoded.
  const decodeRun = (run: string): string => Buffer.from(run.replaceAll('%', ''), 'hex').toString();
  return segment.replace(/(%[\da-f]{2})+/gi, decodeRun).normalize();
}
