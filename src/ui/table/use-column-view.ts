import {type RefObject, useRef, useState} from 'react';
import {type DOMElement, useBoxMetrics} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import type {Shown} from './cell.js';
import type {Column} from './columns.js';
import {firstShowing, fitColumns, type Span, totalWidth} from './widths.js';

type ColumnView<Row> = {
  /** For the box whose width the columns share. */
  readonly ref: RefObject<DOMElement | null>;
  readonly shown: readonly Shown<Row>[];
  readonly idealWidth: number;
  /** Scrolls sideways by a column. Returns whether there was one to go to. */
  scrollBy(by: 1 | -1): boolean;
};

/** The columns that fit, and their widths. That of the `cursor`, if there is one, is among them. */
export function useColumnView<Row>(
  columns: readonly Column<Row>[],
  spans: readonly Span[],
  cursor: number | undefined,
): ColumnView<Row> {
  const ref = useRef<DOMElement>(null);
  const {width: room} = useBoxMetrics(ref);
  const [scrolledTo, setScrolledTo] = useState(0);
  const idealWidth = totalWidth(spans.map(({ideal}) => ideal));

  const furthest = firstShowing(spans, spans.length - 1, room);
  const wanted =
    cursor === undefined
      ? scrolledTo
      : clamp(scrolledTo, firstShowing(spans, cursor, room), cursor);
  const first = clamp(wanted, 0, furthest);
  if (first !== scrolledTo) setScrolledTo(first);

  const shown = fitColumns(spans.slice(first), room).map((cells, at) => ({
    column: columns[first + at],
    width: cells,
    index: first + at,
  }));
  const scrollBy = (by: 1 | -1): boolean => {
    const next = clamp(first + by, 0, furthest);
    setScrolledTo(next);
    return next !== first;
  };
  return {ref, shown, idealWidth, scrollBy};
}
