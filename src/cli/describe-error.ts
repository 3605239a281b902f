import {fileURLToPath} from 'node:url';
import {readSource} from '../compile/read-source.js';
import {describePlace, SourceError, type SourcePlace} from '../compile/source-error.js';
import {framesOf, linesAround} from '../root/stack.js';
import {AppError, toError} from '../router/app-error.js';

export type ErrorReport = {
  readonly headline: string;
  /** The place in the user's files, where the headline does not give it already. */
  readonly place: string | undefined;
  readonly excerpt: ReadonlyArray<{text: string; isFault: boolean}>;
  /** The calls that led there, without Node's, React's and Platen's own. */
  readonly callers: readonly string[];
};

/** Once source maps are on, Platen's frames name its source folders in place of dist/. */
const ownFolders = ['./', '../src/', '../ssh/', '../reconciler/', '../layout/'].map(folder =>
  fileURLToPath(new URL(folder, import.meta.url)),
);
const isOwn = (path: string): boolean => ownFolders.some(folder => path.startsWith(folder));
const contextLines = 2;

/** What a person needs to know of an error: what, where, and the lines around it. */
export function reportOf(thrown: unknown): ErrorReport {
  const error = toError(thrown);
  if (error instanceof AppError) {
    const excerpt = error instanceof SourceError ? excerptAt(error.place) : [];
    return {headline: error.message, place: undefined, excerpt, callers: []};
  }
  const [place, ...callers] = framesOf(error).filter(({path}) => !isOwn(path));
  return {
    headline: `${error.name}: ${error.message}${adviceOn(error)}`,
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

/** For habits from the web, which Node's own words do not explain. */
function adviceOn({message}: Error): string {
  return message.startsWith('Failed to parse URL from /')
    ? '. To reach api/, use callApi or useApi from platen/router in place of fetch.'
    : '';
}

function excerptAt(place: SourcePlace): ErrorReport['excerpt'] {
  return linesAround(place, contextLines, readSource).map(({number, code, isFault}) => ({
    text: `${number} │ ${code}`.trimEnd(),
    isFault,
  }));
}
