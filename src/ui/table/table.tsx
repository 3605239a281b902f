import {type ReactElement, useLayoutEffect, useRef} from 'react';
import {chainHandlers, type KeyEvent} from '../../index.js';
import {InnerList} from '../list/list.js';
import {useListHandle} from '../list/use-list-handle.js';
import {checkArray} from '../shared/check-array.js';
import {useHighlight} from '../shared/use-highlight.js';
import {useValue} from '../shared/use-value.js';
import {resolveColumns} from './columns.js';
import {cycleSort, reverseSort, sortByNext, type TableSort} from './sort.js';
import {TableHeader} from './table-header.js';
import type {TableProps} from './table-props.js';
import {TableRow} from './table-row.js';
import {useColumnView} from './use-column-view.js';
import {useSorted} from './use-sorted.js';
import {useWidths} from './use-widths.js';

/**
 * Rows under a fixed header. It mounts only the rows in view, and scrolls sideways when its columns
 * do not fit. With no height of its own it fills its parent, or is as tall as its rows.
 */
export function Table<Row>(props: TableProps<Row>): ReactElement {
  const {rows, columns: given, selection = 'row', onChange, onSubmit, onKey, ...rest} = props;
  const {sortable = false, sort: heldSort, defaultSort, onSortChange, ...others} = rest;
  const {onHighlight, ref, ...listProps} = others;
  checkArray(rows, 'Table', 'rows');

  const columns = resolveColumns(given, rows, sortable);
  const sorting = {value: heldSort, defaultValue: defaultSort, onChange: onSortChange};
  const [sort, setSort] = useValue<TableSort | null>(sorting, null);
  const sorted = useSorted(rows, columns, sort);
  const column = useHighlight({items: columns, getKey: ({key}) => key});
  const cursor = selection === 'cell' ? Math.max(0, column.index) : undefined;
  const {spans, widenFor} = useWidths(rows, columns);
  const view = useColumnView(columns, spans, cursor);
  const list = useListHandle(ref, sorted.order);

  // A click reaches the cell and then its row, with no render between them.
  let reported = cursor;
  const report = (handler: typeof onChange, index: number): void => {
    const at = [sorted.rows[index], sorted.order?.[index] ?? index] as const;
    if (reported === undefined) handler?.(...at);
    else handler?.(...at, columns[reported]?.key);
  };
  useLayoutEffect(() => {
    const row = list.current?.selectedIndex ?? -1;
    if (cursor !== undefined && column.isDisplaced && row >= 0) report(onChange, row);
  });
  const moveCursor = (row: number, to: number): boolean => {
    if (to === cursor || !columns[to] || row < 0) return false;
    reported = to;
    column.choose(to);
    if (row === list.current?.selectedIndex) report(onChange, row);
    return true;
  };
  const goAcross = (by: 1 | -1): boolean =>
    cursor === undefined
      ? view.scrollBy(by)
      : moveCursor(list.current?.selectedIndex ?? -1, cursor + by);

  // Whoever sorts wants to see what comes first.
  const hasAskedToSort = useRef(false);
  useLayoutEffect(() => {
    if (!hasAskedToSort.current) return;
    hasAskedToSort.current = false;
    list.current?.select(0);
    list.current?.scrollTo(0);
  });
  const sortBy = (next: TableSort | null): true => {
    hasAskedToSort.current = true;
    setSort(next);
    return true;
  };

  const act = (key: KeyEvent): boolean => {
    if (key.is('left', 'h')) return goAcross(-1);
    if (key.is('right', 'l')) return goAcross(1);
    if (!columns.some(({sortable}) => sortable)) return false;
    if (key.is('S') && sort) return sortBy(reverseSort(sort));
    if (!key.is('s')) return false;
    if (cursor === undefined) return sortBy(sortByNext(sort, columns));
    return columns[cursor].sortable && sortBy(cycleSort(sort, columns[cursor].key));
  };

  const restore = (saved: {sort: TableSort | null; column: string | undefined}): void => {
    const isSame = saved.sort?.key === sort?.key && saved.sort?.direction === sort?.direction;
    if (!isSame) setSort(saved.sort);
    column.choose(columns.findIndex(({key}) => key === saved.column));
  };

  const isLive = !props.disabled;
  const hasPointer = selection !== 'none';
  return (
    <InnerList
      placeholder="No rows"
      {...listProps}
      ref={list}
      aria-role="table"
      items={sorted.rows}
      selectable={hasPointer}
      // Following its row would drag the view away from the rows that the order is meant to show.
      staysFirst={sort !== null && props.getKey !== undefined}
      onChange={(_, index) => report(onChange, index)}
      onHighlight={
        onHighlight &&
        ((_, index) => (index < 0 ? onHighlight(undefined, -1) : report(onHighlight, index)))
      }
      detailOf={index => `${sorted.order?.[index] ?? index} ${columns[cursor ?? -1]?.key}`}
      keeps={{kind: 'table', save: () => ({sort, column: columns[column.index]?.key}), restore}}
      onSubmit={onSubmit && ((_, index) => report(onSubmit, index))}
      onKey={chainHandlers(onKey, key => {
        if (act(key)) key.consume();
      })}
      header={
        columns.length > 0 && (
          <TableHeader
            ref={view.ref}
            shown={view.shown}
            columnCount={columns.length}
            idealWidth={view.idealWidth}
            hasPointer={hasPointer}
            sort={sort}
            onSort={isLive ? key => sortBy(cycleSort(sort, key)) : undefined}
            onScroll={isLive ? goAcross : undefined}
          />
        )
      }
      renderItem={row => (
        <TableRow
          {...row}
          isDisabled={Boolean(props.isItemDisabled?.(row.item))}
          shown={view.shown}
          hasPointer={hasPointer}
          cursor={isLive ? cursor : undefined}
          onShow={widenFor}
          onCellClick={moveCursor}
        />
      )}
    />
  );
}
