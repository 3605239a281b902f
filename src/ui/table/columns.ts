import type {ReactNode} from 'react';
import type {ColorName} from '../../index.js';
import type {ListRow} from '../list/list-props.js';

export type TableColumn<Row> = {
  /** The column's name, and the property of a row that it shows unless it has `value`. */
  readonly key: (keyof Row & string) | (string & Record<never, never>);
  /** Its heading. By default it is the key. */
  readonly title?: string;
  /** Reads the value that is shown and sorted by. */
  readonly value?: (row: Row) => unknown;
  /** Gives a cell's text, where that is not the value as it stands. */
  readonly format?: (row: Row) => string;
  /** Gives the colour of a cell's text. */
  readonly color?: (row: Row) => ColorName | undefined;
  /** Draws a cell in place of its text. Only text is measured, so give the column a `width` too. */
  readonly render?: (row: ListRow<Row>) => ReactNode;
  /** A fixed width in cells. By default the column fits its text, and shrinks when room is short. */
  readonly width?: number;
  /** The least that it shrinks to. By default that is 8, and numbers are never cut. */
  readonly minWidth?: number;
  /** The most that its text can widen it to. */
  readonly maxWidth?: number;
  /** Its share of the table's spare width. @default 0 */
  readonly flexGrow?: number;
  /** By default numbers lie to the right, and the rest to the left. */
  readonly align?: 'left' | 'center' | 'right';
  /** Overrides the table's `sortable` for this column. */
  readonly sortable?: boolean;
  /** Orders two rows, ascending. By default values are compared, with digits in text as numbers. */
  readonly compare?: (a: Row, b: Row) => number;
};

/** A column with its defaults filled in. */
export type Column<Row> = TableColumn<Row> &
  Required<Pick<TableColumn<Row>, 'title' | 'align' | 'sortable'>> & {readonly isNumeric: boolean};

/** How many rows are read to guess the columns and their kinds. */
const GLANCE = 20;

export const isMissing = (value: unknown): boolean =>
  value === undefined || value === null || Number.isNaN(value);

export const valueIn = <Row>(row: Row, {key, value}: TableColumn<Row>): unknown =>
  value ? value(row) : (row as Record<string, unknown> | undefined)?.[key];

function asText(value: unknown): string {
  if (isMissing(value)) return '';
  if (value instanceof Date) return value.toJSON() ?? '';
  return Array.isArray(value) ? value.join(', ') : String(value);
}

export const textIn = <Row>(row: Row, column: TableColumn<Row>): string =>
  asText(column.format ? column.format(row) : valueIn(row, column)).replace(/[\t\r\n]+/g, ' ');

export function resolveColumns<Row>(
  given: readonly (TableColumn<Row> | string)[] | undefined,
  rows: readonly Row[],
  sortable: boolean,
): Column<Row>[] {
  const first = rows.slice(0, GLANCE);
  const listed = given ?? [...new Set(first.flatMap(row => Object.keys(row ?? {})))];
  const keys = new Set<string>();
  return listed.map(entry => {
    const column: TableColumn<Row> = typeof entry === 'string' ? {key: entry} : entry;
    const {key} = column;
    if (keys.has(key)) throw new Error(`Two of Table's columns have the key "${key}". Rename one.`);
    keys.add(key);
    const sample = first.map(row => valueIn(row, column)).find(value => !isMissing(value));
    const isNumeric = typeof sample === 'number' || typeof sample === 'bigint';
    return {
      ...column,
      title: column.title ?? key,
      align: column.align ?? (isNumeric && !column.render ? 'right' : 'left'),
      sortable: column.sortable ?? sortable,
      isNumeric,
    };
  });
}
