import type {ReactNode} from 'react';
import type {ApiOptions} from '../api/request-api.js';
import type {App} from '../app.js';
import type {Folder} from '../table/route-table.js';
import type {Params} from '../table/segments.js';
import type {History} from './history.js';

/** One level of the screen: a layout, or what the innermost layout holds. */
export type Slot = {
  readonly kind: 'layout' | 'page' | 'not-found' | 'error' | 'denied';
  /** A slot keeps its state for as long as its key stays the same. */
  readonly key: string;
  readonly folder: Folder | undefined;
  /** Without one, the router's own screen is shown. */
  readonly file: string | undefined;
  readonly props: Readonly<Record<string, unknown>>;
};

/** A slot whose code has loaded. */
export type Layer = Slot & {
  readonly content: ReactNode;
  /** The nearest loading.tsx, if there is one. */
  readonly fallback?: ReactNode;
  readonly title?: string;
};

/** All that the router shows at one moment. */
export type View = {
  readonly app: App | undefined;
  readonly history: History;
  readonly params: Params;
  readonly language: string | undefined;
  /** Outermost first. */
  readonly layers: readonly Layer[];
  /** False while loading.tsx stands in for the last layer. */
  readonly isWhole: boolean;
  /** Counts refreshes. */
  readonly revision: number;
  /** An error that nothing in the app handles. */
  readonly fatal?: Error;
};

export type NavigateOptions = {
  /** Kept with the history entry, and given back as `useRouter().state`. */
  state?: unknown;
};

/** What components can ask of their router. */
export type Navigation = {
  push(href: string, options?: NavigateOptions): void;
  replace(href: string, options?: NavigateOptions): void;
  go(delta: number): void;
  back(): void;
  forward(): void;
  refresh(): void;
  hold(): () => void;
  fail(layer: Layer, thrown: unknown): void;
  callApi(path: string, options?: ApiOptions): Promise<unknown>;
};
