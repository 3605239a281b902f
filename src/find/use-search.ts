import {type RefObject, useLayoutEffect, useMemo, useRef, useState} from 'react';
import {type DOMElement, nodeOf} from '../components/element.js';
import {useLatest} from '../hooks/use-latest.js';
import {useRoot} from '../hooks/use-root.js';
import {type SearchQuery, toPattern} from './pattern.js';
import {Search, type SearchMatches} from './search.js';

export type SearchHandle = {
  /** Scrolls to the next match, or to the first from the top of the view on. After the last comes the first. */
  nextMatch(): void;
  previousMatch(): void;
  readonly matchCount: number;
};

/** A search that follows a query and the layout. */
export function useLiveSearch(
  scope: RefObject<DOMElement | null>,
  query: SearchQuery | undefined,
  onChange: ((matches: SearchMatches) => void) | undefined,
): Search {
  const root = useRoot();
  const [search] = useState(() => new Search(root));
  const report = useLatest(onChange);
  // A RegExp that is written in place is a new object at each render.
  const spelling = query instanceof RegExp ? `r${query}` : `s${query ?? ''}`;
  // biome-ignore lint/correctness/useExhaustiveDependencies: `spelling` stands for the query
  const pattern = useMemo(() => toPattern(query), [spelling]);
  useLayoutEffect(
    () => (pattern && scope.current ? search.begin(nodeOf(scope.current), pattern) : undefined),
    [search, scope, pattern],
  );

  const told = useRef<SearchMatches & {pattern?: RegExp}>({count: 0, index: undefined});
  useLayoutEffect(
    () =>
      root.frames.laidOut.subscribe(() => {
        const {count, index} = search.update();
        const last = told.current;
        if (last.count === count && last.index === index && last.pattern === pattern) return;
        told.current = {count, index, pattern};
        report.current?.({count, index});
      }),
    [root, search, pattern, report],
  );

  return search;
}

/**
 * Marks what matches a query in the text inside an element, also in items of a `LazyColumn` that are not
 * mounted. `onChange` hears of each new query's matches, and whenever they change.
 */
export function useSearch(
  scope: RefObject<DOMElement | null>,
  query: SearchQuery | undefined,
  onChange?: (matches: SearchMatches) => void,
): SearchHandle {
  const search = useLiveSearch(scope, query, onChange);
  return useMemo(
    () => ({
      nextMatch: () => search.step(1),
      previousMatch: () => search.step(-1),
      get matchCount(): number {
        return search.count;
      },
    }),
    [search],
  );
}
