import {AppError} from '../app-error.js';

export type Params = Record<string, string | string[] | undefined>;

export type Segment = {
  readonly kind: 'static' | 'dynamic' | 'catch-all' | 'optional';
  /** The text to match, or the parameter's name. */
  readonly name: string;
  /** As the file spells it. */
  readonly text: string;
};

const parameterForms = [
  ['optional', /^\[\[\.{3}(.*)\]\]$/],
  ['catch-all', /^\[\.{3}(.*)\]$/],
  ['dynamic', /^\[(.*)\]$/],
] as const;

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export const isGroup = (name: string): boolean => /^\(.*\)$/.test(name);

const takesRest = ({kind}: Segment): boolean => kind === 'catch-all' || kind === 'optional';

/** Adds what a file's or folder's name contributes to a route. `file` is named in errors. */
export function appendSegment(
  before: readonly Segment[],
  name: string,
  file: string,
): readonly Segment[] {
  if (isGroup(name)) return before;
  const last = before.at(-1);
  if (last && takesRest(last)) {
    throw new AppError(
      `${file}: the catch-all ${last.text} must be the last segment of its route. ` +
        `Move ${name} out of it, or rename it to [${last.name}].`,
    );
  }
  // macOS may store an accented letter as two code points, where a keyboard sends one.
  const segment = parseSegment(name.normalize(), file);
  const isNamesake = (other: Segment): boolean =>
    other.kind !== 'static' && other.name === segment.name;
  if (segment.kind !== 'static' && before.some(isNamesake)) {
    throw new AppError(`${file} uses the parameter "${segment.name}" twice. Rename one.`);
  }
  return [...before, segment];
}

export function parseSegment(text: string, file: string): Segment {
  for (const [kind, form] of parameterForms) {
    const name = form.exec(text)?.[1];
    if (name === undefined) continue;
    if (identifier.test(name)) return {kind, name, text};
    throw new AppError(
      `${file}: the parameter "${name}" is not an identifier. ` +
        'Name it as you would a variable: [userId], [...slug] or [[...slug]].',
    );
  }
  if (/[[\]]/.test(text)) {
    throw new AppError(`${file}: a parameter must be a whole segment, like [id], not "${text}".`);
  }
  return {kind: 'static', name: text, text};
}

export function patternOf(segments: readonly Segment[]): string {
  return `/${segments.map(segment => segment.text).join('/')}`;
}

/** The values that a path gives to a route which it matches. */
export function paramsOf(segments: readonly Segment[], path: readonly string[]): Params {
  const entries: Array<[string, Params[string]]> = [];
  for (const [index, segment] of segments.entries()) {
    if (segment.kind === 'static' || index >= path.length) continue;
    entries.push([segment.name, takesRest(segment) ? path.slice(index) : path[index]]);
  }
  return Object.fromEntries(entries);
}
