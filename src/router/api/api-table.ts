import {isIgnored} from '../table/file-names.js';
import {Matcher} from '../table/matcher.js';
import {duplicateRoute} from '../table/route-table.js';
import {appendSegment, patternOf, type Segment} from '../table/segments.js';

export type ApiRoute = {
  readonly pattern: string;
  readonly segments: readonly Segment[];
  readonly file: string;
};

/** The handlers in the api folder, whose paths start with /api. */
export class ApiTable {
  readonly handlers: ApiRoute[] = [];
  readonly #matcher = new Matcher<ApiRoute>();

  /** `names` are paths from `folder`, with forward slashes. */
  constructor(
    readonly folder: string,
    names: readonly string[],
  ) {
    for (const name of names.toSorted()) this.#add(name);
  }

  match(path: readonly string[]): ApiRoute | undefined {
    return this.#matcher.match(path);
  }

  #add(name: string): void {
    const script = /\.[jt]sx?$/i;
    if (!script.test(name) || name.split('/').some(isIgnored)) return;
    const file = `${this.folder}/${name}`;
    const path = `api/${name.replace(script, '')}`.replace(/\/(index|route)$/, '');
    let segments: readonly Segment[] = [];
    for (const part of path.split('/')) segments = appendSegment(segments, part, file);
    const route = this.#matcher.add(segments, {pattern: patternOf(segments), segments, file});
    if (route.file !== file) throw duplicateRoute(route.file, file, route.pattern);
    this.handlers.push(route);
  }
}
