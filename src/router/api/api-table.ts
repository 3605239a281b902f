import {isIgnored} from '../table/file-names.js';
import {Matcher} from '../table/matcher.js';
import {duplicateRoute} from '../table/route-table.js';
import {appendSegment, isGroup, patternOf, type Segment} from '../table/segments.js';

/** A file, and the start of the paths that it has to do with. */
export type ApiPlace = {readonly segments: readonly Segment[]; readonly file: string};

export type ApiRoute = ApiPlace & {readonly pattern: string};

const script = /\.[jt]sx?$/i;

/** A guard if it has a default export. If it exports `GET` or the like, it is also a handler. */
export const isAccessFile = (file: string): boolean => /(^|\/)access\.[mc]?[jt]sx?$/.test(file);

const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/') + 1);

/** The handlers and guards in the api folder, whose paths start with /api. */
export class ApiTable {
  readonly handlers: ApiRoute[] = [];
  /** Outermost first. */
  readonly #guards: string[] = [];
  readonly #matcher = new Matcher<ApiRoute>();
  readonly #withoutAccessFiles = new Matcher<ApiRoute>();
  readonly #guardedFolders = new Matcher<ApiPlace>();

  /** `names` are paths from `folder`, with forward slashes. */
  constructor(
    readonly folder: string,
    names: readonly string[],
  ) {
    for (const name of names.toSorted()) if (!name.split('/').some(isIgnored)) this.#add(name);
    this.#guards.sort((a, b) => folderOf(a).length - folderOf(b).length);
  }

  /** Every file that the router may load. */
  get files(): string[] {
    return [...new Set([...this.handlers.map(({file}) => file), ...this.#guards])];
  }

  match(path: readonly string[], {skipsAccessFiles = false} = {}): ApiRoute | undefined {
    return (skipsAccessFiles ? this.#withoutAccessFiles : this.#matcher).match(path);
  }

  /** The access files in the folders around a file, outermost first. */
  guardsOf(file: string): string[] {
    return this.#guards.filter(guard => file.startsWith(folderOf(guard)));
  }

  /** The deepest guard on the way to a path with no handler, which must not tell what exists. */
  nearestGuard(path: readonly string[]): ApiPlace | undefined {
    return this.#guardedFolders.matchStart(path);
  }

  #add(name: string): void {
    const file = `${this.folder}/${name}`;
    const segmentsOf = (parts: string[]): readonly Segment[] =>
      parts.reduce<readonly Segment[]>((before, part) => appendSegment(before, part, file), []);
    if (isAccessFile(name)) {
      const folders = ['api', ...name.split('/').slice(0, -1)];
      const segments = segmentsOf(folders);
      this.#guards.push(file);
      // A group shares its path with its neighbours, which its guard does not cover.
      if (!isGroup(folders[folders.length - 1]))
        this.#guardedFolders.add(segments, {segments, file});
    }
    const stem = `api/${name.replace(script, '')}`.replace(/\/(index|route)$/, '');
    // Nothing may follow a catch-all, so an access file in its folder is only a guard.
    if (!script.test(name) || /\[\.{3}[^/]*\/access$/.test(stem)) return;
    const segments = segmentsOf(stem.split('/'));
    const route = this.#matcher.add(segments, {pattern: patternOf(segments), segments, file});
    if (route.file !== file) throw duplicateRoute(route.file, file, route.pattern);
    if (!isAccessFile(name)) this.#withoutAccessFiles.add(segments, route);
    this.handlers.push(route);
  }
}
