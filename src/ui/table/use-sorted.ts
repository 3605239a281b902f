import {useLayoutEffect, useRef} from 'react';
import type {Column} from './columns.js';
import {type Sorted, sortRows, type TableSort} from './sort.js';

/**
 * The rows in order. Columns are often written in place, so new ones alone do not sort again: with
 * a million rows that would cost seconds on each key.
 */
export function useSorted<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: TableSort | null,
): Sorted<Row> {
  const column = columns.find(({key}) => key === sort?.key);
  const inputs = [rows, rows.length, column?.key, sort?.direction];
  const last = useRef<{inputs: unknown[]; sorted: Sorted<Row>}>(undefined);
  const known = last.current;
  const isKnown = known?.inputs.every((input, at) => input === inputs[at]);
  const sorted = known && isKnown ? known.sorted : sortRows(rows, column, sort);
  useLayoutEffect(() => {
    last.current = {inputs, sorted};
  });
  return sorted;
}
