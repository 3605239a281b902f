import {type Ref, type RefObject, useRef} from 'react';
import {
  type DOMElement,
  type LazyColumnHandle,
  type SearchHandle,
  type SearchMatches,
  type SearchQuery,
  useSearch,
} from '../../index.js';
import {useMembers} from '../shared/use-handle.js';

/** What the `ref` of `Code` or `Markdown` holds. It scrolls the `ScrollView` round the widget. */
export type ContentHandle = SearchHandle & {
  /** The widget's box, for `measureElement`. */
  readonly element: DOMElement | null;
  /** Scrolls a line to the top of the view. The first is line 1, or `Code`'s `startLine`. */
  scrollToLine(line: number): void;
};

/** What `Code`, `Diff` and `Markdown` take for searching. */
export type SearchProps<Handle = ContentHandle> = {
  /** Marks what matches. Text ignores case unless it has a capital. */
  readonly search?: SearchQuery;
  /** Called for each new `search`, and when the count of matches or the current one changes. */
  readonly onMatchesChange?: (matches: SearchMatches) => void;
  /** Gets a handle that goes to matches and lines. */
  readonly ref?: Ref<Handle>;
};

export type ContentRefs = {
  readonly element: RefObject<DOMElement | null>;
  readonly column: RefObject<LazyColumnHandle | null>;
};

export const useContentRefs = (): ContentRefs => ({
  element: useRef<DOMElement>(null),
  column: useRef<LazyColumnHandle>(null),
});

/** Searches a widget, and gives its `ref` a handle with `members` added to what all three have. */
export function useContent<Handle extends ContentHandle>(
  {search, onMatchesChange, ref}: SearchProps<Handle>,
  {element}: ContentRefs,
  members: Omit<Handle, keyof SearchHandle | 'element'>,
): void {
  const found = useSearch(element, search, onMatchesChange);
  useMembers(ref, members, {
    element: {get: () => element.current},
    nextMatch: {value: found.nextMatch},
    previousMatch: {value: found.previousMatch},
    matchCount: {get: () => found.matchCount},
  });
}

export function checkText(value: unknown, what: string): asserts value is string {
  if (typeof value === 'string') return;
  const advice = Array.isArray(value) ? 'Join the parts with a template literal.' : '';
  throw new TypeError(`${what}. ${advice || `It was given a ${typeof value}.`}`);
}
