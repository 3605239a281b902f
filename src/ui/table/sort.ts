import {type Column, isMissing, valueIn} from './columns.js';

/** The column that a table is sorted by, and which way. */
export type TableSort = {readonly key: string; readonly direction: 'ascending' | 'descending'};

/** Rows in the order shown. `order` holds each one's index among those given, if that differs. */
export type Sorted<Row> = {readonly rows: readonly Row[]; readonly order?: readonly number[]};

const isQuantity = (value: unknown): value is number =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

/** Compares rows by index. Missing values come last either way, and numbers before text. */
function byValue(values: unknown[], sign: number): (a: number, b: number) => number {
  const {compare} = new Intl.Collator(undefined, {numeric: true});
  return (a, b) => {
    const left = values[a];
    const right = values[b];
    if (isMissing(left) || isMissing(right))
      return Number(isMissing(left)) - Number(isMissing(right));
    if (isQuantity(left) && isQuantity(right))
      return sign * (Number(left > right) - Number(left < right));
    const byKind = Number(isQuantity(right)) - Number(isQuantity(left));
    return sign * (byKind || compare(String(left), String(right)));
  };
}

export function sortRows<Row>(
  rows: readonly Row[],
  column: Column<Row> | undefined,
  sort: TableSort | null,
): Sorted<Row> {
  if (!sort || !column) return {rows};
  const sign = sort.direction === 'descending' ? -1 : 1;
  const {compare} = column;
  const comparison = compare
    ? (a: number, b: number): number => sign * compare(rows[a], rows[b])
    : byValue(
        rows.map(row => valueIn(row, column)),
        sign,
      );
  const order = Array.from(rows.keys()).sort(comparison);
  return {rows: order.map(index => rows[index]), order};
}

/** What asking for a column does: ascending, then descending, then the order as given. */
export function cycleSort(sort: TableSort | null, key: string): TableSort | null {
  if (sort?.key !== key) return {key, direction: 'ascending'};
  return sort.direction === 'ascending' ? {key, direction: 'descending'} : null;
}

export function sortByNext<Row>(sort: TableSort | null, columns: Column<Row>[]): TableSort | null {
  const keys = columns.filter(column => column.sortable).map(column => column.key);
  const key = keys[keys.indexOf(sort?.key ?? '') + 1];
  return key === undefined ? null : {key, direction: 'ascending'};
}

export const reverseSort = ({key, direction}: TableSort): TableSort => ({
  key,
  direction: direction === 'ascending' ? 'descending' : 'ascending',
});
