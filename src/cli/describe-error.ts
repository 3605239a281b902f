import {fileURLToPath} from 'node:url';
import {readSource} from '../compile/read-source.js';
import {describePlace, SourceError, type SourcePlace} from '../compile/source-error.js';
import {AppError, toError} from '../router/app-error.js';

export type ErrorReport = {
  readonly headline: string;
  /** The place in the user's files, where the headline does not give it already. */
  readonly place: string | undefined;
  readonly excerpt: ReadonlyArray<{text: string; isFault: boolean}>;
  /** The calls that led there, without Node's, React's and Platen's own. */
  readonly callers: readonly string[];
};

const ownFolder = fileURLToPath(new URL('.', import.meta.url));
const longestLine = 200;

/** What a person needs to know of an error: what, where, and the lines around it. */
export function reportOf(thrown: unknown): ErrorReport {
  const error = toError(thrown);
  if (error instanceof AppError) {
    const excerpt = error instanceof SourceError ? excerptAt(error.place) : [];
    return {headline: error.message, place: undefined, excerpt, callers: []};
  }
  const [place, ...callers] = placesIn(error.stack ?? '');
  return {
    headline: `${error.name}: ${error.message}`,
    place: place && describePlace(place),
    excerpt: place ? excerptAt(place) : [],
    callers: callers.map(describePlace),
  };
}

/** The report as text for stderr, with no control characters but line ends. */
export function describeError(thrown: unknown): string {
  const {headline, place, excerpt, callers} = reportOf(thrown);
  const frames = [place ?? [], callers].flat().map(frame => `  at ${frame}`);
  const lines = excerpt.map(({text, isFault}) => `${isFault ? '>' : ' '} ${text}`);
  const paragraphs = [[headline, ...frames].join('\n'), lines.join('\n')].filter(Boolean);
  return paragraphs.join('\n\n').replace(/[^\P{Cc}\n]/gu, '');
}

function placesIn(stack: string): SourcePlace[] {
  const frames = stack.matchAll(
    /^\s+at (?:.*? \(|async )?((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm,
  );
  return [...frames]
    .map(([, file = '', line, column]) => ({
      path: file.startsWith('file:') ? fileURLToPath(file) : file,
      line: Number(line),
      column: Number(column),
    }))
    .filter(({path}) => !path.startsWith(ownFolder) && !/[\\/]node_modules[\\/]/.test(path));
}

function excerptAt({path, line}: SourcePlace): ErrorReport['excerpt'] {
  let lines: string[];
  try {
    lines = readSource(path).trimEnd().split('\n');
  } catch {
    return [];
  }
  const first = Math.max(1, line - 2);
  return lines.slice(first - 1, line + 2).map((text, offset) => {
    const number = String(first + offset).padStart(String(line + 2).length);
    const code = text.replaceAll('\t', '  ').slice(0, longestLine);
    return {text: `${number} │ ${code}`.trimEnd(), isFault: first + offset === line};
  });
}
