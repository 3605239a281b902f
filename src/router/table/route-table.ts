import {AppError} from '../app-error.js';
import {type FileName, isIgnored, isIndex, isMarkdown, parseFileName} from './file-names.js';
import {Matcher} from './matcher.js';
import {appendSegment, isGroup, patternOf, type Segment} from './segments.js';
import {Translations} from './translations.js';

const roles = ['layout', 'loading', 'error', 'not-found', 'access'] as const;

/** What a file can do for the routes beneath its folder. */
export type Role = (typeof roles)[number];

export type Folder = {
  readonly path: string;
  readonly parent: Folder | undefined;
  readonly segments: readonly Segment[];
  readonly files: Partial<Record<Role, Translations>>;
};

/** Somewhere that a path can lead, and the folder whose guards and layouts apply there. */
export type Place = {readonly segments: readonly Segment[]; readonly folder: Folder};

export type PageRoute = Place & {
  readonly pattern: string;
  /** The path that its translations share, without language or extension. */
  readonly stem: string;
  readonly page: Translations;
};

/** The routes that a folder's files make. It reads only their names. */
export class RouteTable {
  readonly pages: PageRoute[] = [];
  readonly root: Folder;
  readonly #folders = new Map<string, Folder>();
  readonly #matcher = new Matcher<PageRoute>();
  readonly #hasPlainPages: boolean;

  /** `names` are paths from `folder`, with forward slashes. */
  constructor(folder: string, names: readonly string[]) {
    this.root = {path: folder, parent: undefined, segments: [], files: {}};
    this.#folders.set(folder, this.root);
    this.#hasPlainPages = !/(^|\/)app$/.test(folder);
    for (const name of names.toSorted()) this.#add(name.split('/'), `${folder}/${name}`);
  }

  match(path: readonly string[]): PageRoute | undefined {
    return this.#matcher.match(path);
  }

  /** The deepest place on the way to a path that has no page: its not-found.tsx applies. */
  nearest(path: readonly string[]): Place {
    const folders = [...this.#folders.values()].map(folder => ({...folder, folder}));
    // Groups share a path with their parent, so one stands for it only to lend a not-found.tsx.
    const lends = ({folder}: Place): boolean =>
      !isGroup(folder.path.slice(folder.path.lastIndexOf('/') + 1)) || 'not-found' in folder.files;
    const places: Place[] = [...folders.filter(lends), ...this.pages];
    const covered = places.filter(({folder}) => nearestWith('not-found', folder));
    const matcher = new Matcher<Place>();
    for (const place of [...covered, ...places]) matcher.add(place.segments, place);
    return matcher.matchStart(path) ?? {segments: [], folder: this.root};
  }

  /** Every file that the router may load. */
  get files(): string[] {
    const parts = [...this.#folders.values()].flatMap(folder => Object.values(folder.files));
    return [...this.pages.map(route => route.page), ...parts].flatMap(part => part.files);
  }

  #add(parts: string[], file: string): void {
    if (parts.some(isIgnored)) return;
    const last = parts.pop() ?? '';
    const name = parseFileName(last);
    if (/^access\.(.+\.[jt]sx?|[mc][jt]s)$/i.test(last)) {
      throw new AppError(`${file} would guard nothing. Name it access.ts, or start it with _.`);
    }
    if (!name) return;
    const role = roles.find(role => role === name.stem);
    if (role && !(role === 'access' && isMarkdown(file))) {
      const {files} = this.#folderAt(parts, file);
      files[role] ??= new Translations();
      files[role].add(file, name);
    } else if (this.#hasPlainPages || name.stem === 'page' || name.stem === 'screen') {
      this.#addPage(this.#folderAt(parts, file), name, file);
    }
  }

  #addPage(folder: Folder, name: FileName, file: string): void {
    const segments = isIndex(name.stem)
      ? folder.segments
      : appendSegment(folder.segments, name.stem, file);
    const stem = `${folder.path}/${name.stem}`;
    const fresh = {segments, folder, stem, pattern: patternOf(segments), page: new Translations()};
    const route = this.#matcher.add(segments, fresh);
    if (route.stem !== stem) throw duplicateRoute(pageFile(route), file, route.pattern);
    if (route === fresh) this.pages.push(route);
    route.page.add(file, name);
  }

  #folderAt(names: readonly string[], file: string): Folder {
    let parent = this.root;
    for (const name of names) {
      const path = `${parent.path}/${name}`;
      parent = this.#folders.get(path) ?? {
        path,
        parent,
        segments: appendSegment(parent.segments, name, file),
        files: {},
      };
      this.#folders.set(path, parent);
    }
    return parent;
  }
}

export function duplicateRoute(first: string, second: string, pattern: string): AppError {
  return new AppError(`${first} and ${second} both match ${pattern}. Rename or remove one.`);
}

/** A route's file for a language. A page that exists only in translation is shown in that. */
export function pageFile({page, stem}: PageRoute, language?: string): string {
  return page.pick(language) ?? page.files[0] ?? stem;
}

/** A folder and those around it, outermost first. */
export function lineage(folder: Folder | undefined): Folder[] {
  return folder ? [...lineage(folder.parent), folder] : [];
}

/** The closest file that plays a role for a folder, in a language. */
export function nearestWith(
  role: Role,
  folder: Folder | undefined,
  language?: string,
): {folder: Folder; file: string} | undefined {
  if (!folder) return undefined;
  const file = folder.files[role]?.pick(language);
  return file ? {folder, file} : nearestWith(role, folder.parent, language);
}
