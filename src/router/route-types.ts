import type {ReactNode} from 'react';
import type {Params} from './table/segments.js';
import type {SearchParams} from './url.js';

/** The app's routes, as keys. `platen routes` fills it in; while it is empty, any path passes. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to by the app
export interface Routes {}

/** A route as its file spells it, such as `/users/[id]`. */
export type Route = [keyof Routes] extends [never] ? string : keyof Routes & string;

type Split<Path extends string> = Path extends `${infer Head}/${infer Rest}`
  ? [...Split<Head>, ...Split<Rest>]
  : Path extends ''
    ? []
    : [Path];

type PathOf<Url extends string> = Url extends `${infer Path}?${string}`
  ? Path
  : Url extends `${infer Path}#${string}`
    ? Path
    : Url;

type Fits<Path, Pattern> = Pattern extends [`[[...${string}]]`]
  ? true
  : [Path, Pattern] extends [[infer Segment, ...infer Path], [infer Expected, ...infer Pattern]]
    ? Expected extends `[...${string}]`
      ? true
      : Segment extends `[${string}]`
        ? false
        : Expected extends `[${string}]` | Segment
          ? Fits<Path, Pattern>
          : false
    : [Path, Pattern] extends [[], []]
      ? true
      : false;

/** A link. An absolute path that is written out must match one of the app's routes. */
export type Href<Path extends string> = [keyof Routes] extends [never]
  ? Path
  : Path extends `/${string}`
    ? true extends Fits<Split<PathOf<Path>>, Split<Route>>
      ? Path
      : Exclude<Route, `${string}[${string}`>
    : Path;

type ParamOf<Segment> = Segment extends `[[...${infer Name}]]`
  ? {[Key in Name]?: string[]}
  : Segment extends `[...${infer Name}]`
    ? {[Key in Name]: string[]}
    : Segment extends `[${infer Name}]`
      ? {[Key in Name]: string}
      : unknown;

type ParamsIn<Segments> = Segments extends [infer First, ...infer Rest]
  ? ParamOf<First> & ParamsIn<Rest>
  : Record<never, never>;

/** The parameters of a route: `ParamsOf<'/users/[id]'>` is `{id: string}`. */
export type ParamsOf<Pattern extends string> = string extends Pattern
  ? Params
  : ParamsIn<Split<Pattern>>;

type ParamsOrAny<Pattern extends string> = [Pattern] extends [never] ? Params : ParamsOf<Pattern>;

/** A page's props: `PageProps<'/users/[id]'>`. */
export type PageProps<Pattern extends Route = never> = {
  /** The dynamic segments of the path, percent-decoded. */
  params: ParamsOrAny<Pattern>;
  /** The query. A repeated key holds an array. */
  searchParams: SearchParams;
};

/** The props of layout.tsx. Name its folder's path to type its parameters. */
export type LayoutProps<Pattern extends string = never> = {
  /** The page, inside any deeper layouts. */
  children: ReactNode;
  /** The dynamic segments of the path, percent-decoded. */
  params: ParamsOrAny<Pattern>;
};

/** The props of error.tsx. */
export type ErrorProps = {
  /** What was thrown. */
  error: Error;
  /** Tries the page again. */
  reset: () => void;
};

/** The props of not-found.tsx. */
export type NotFoundProps = {
  /** The path and query that were asked for. */
  url: string;
};
