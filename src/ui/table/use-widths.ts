import {useCallback, useState} from 'react';
import {textWidth, useTerminal} from '../../index.js';
import {type Column, textIn} from './columns.js';
import {type Span, spanOf} from './widths.js';

/** The width of the widest text met in each column, by its key. */
type Widest = ReadonlyMap<string, number>;

type Widths<Row> = {
  readonly spans: Span[];
  /** Makes room for a row that has come into view. */
  widenFor(row: Row, columns: readonly Column<Row>[]): void;
};

const SAMPLES = 24;

/** Rows from first to last, since values such as ids and dates grow along a table. */
const sampleOf = <Row>(rows: readonly Row[]): readonly Row[] =>
  rows.length <= SAMPLES
    ? rows
    : Array.from(
        {length: SAMPLES},
        (_, at) => rows[Math.round((at * (rows.length - 1)) / (SAMPLES - 1))],
      );

/** Columns fit a sample of the rows, and widen for any that is shown. They never narrow: it jitters. */
export function useWidths<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Widths<Row> {
  const {ambiguousWidth} = useTerminal();
  const [widest] = useState(() => new Map<string, number>());
  const [seen, setSeen] = useState<Widest>(widest);

  const widenFor = useCallback(
    (row: Row, shown: readonly Column<Row>[]): void => {
      for (const column of shown) {
        const width = textWidth(textIn(row, column), {ambiguousWidth});
        if (width <= (widest.get(column.key) ?? 0)) continue;
        widest.set(column.key, width);
        setSeen(new Map(widest));
      }
    },
    [widest, ambiguousWidth],
  );

  const sample = sampleOf(rows);
  const spans = columns.map(column => {
    const title = column.sortable ? `${column.title} ▾` : column.title;
    const texts = [title, ...sample.map(row => textIn(row, column))];
    const widths = texts.map(text => textWidth(text, {ambiguousWidth}));
    return spanOf(column, Math.max(seen.get(column.key) ?? 0, ...widths));
  });
  return {spans, widenFor};
}
