import type {Key} from 'react';
import type {ListHandle, ListProps} from '../list/list-props.js';
import type {ControlProps} from '../shared/props.js';
import type {TableColumn} from './columns.js';
import type {TableSort} from './sort.js';

type FromList = 'stickToBottom' | 'scrollbar' | 'placeholder' | 'focusable' | 'isItemDisabled';

export type TableProps<Row> = ControlProps<ListHandle> &
  Pick<ListProps<Row>, FromList> & {
    /** The rows. Unless they are sorted, only those in view and a sample are read. */
    readonly rows: readonly Row[];
    /** The columns, or just their keys. By default there is one for each property of the rows. */
    readonly columns?: readonly (TableColumn<NoInfer<Row>> | string)[];
    /** A unique key for a row, by which it is known after a change. By default, the row itself. */
    readonly getKey?: (row: Row) => Key;
    /** What the user selects. With `none`, keys only scroll. @default 'row' */
    readonly selection?: 'row' | 'cell' | 'none';
    /** The selected row, if you hold it yourself. `null` selects nothing. */
    readonly value?: Row | null;
    /** The row that is selected at first. By default it is the top one. */
    readonly defaultValue?: Row;
    /** Called when the selection moves, with the row, its index in `rows` and a cell's column key. */
    readonly onChange?: (row: Row, index: number, column?: string) => void;
    /** Called at mount and at every change, with the same as `onChange`. None is `undefined` and -1. */
    readonly onHighlight?: (row: Row | undefined, index: number, column?: string) => void;
    /** Called on Enter or a double click, with the same as `onChange`. */
    readonly onSubmit?: (row: Row, index: number, column?: string) => void;
    /** Lets the user sort, with `s` and `S` or a click on a heading. @default false */
    readonly sortable?: boolean;
    /** The order, if you hold it yourself. `null` is the order of `rows`. */
    readonly sort?: TableSort | null;
    /** The order at first. */
    readonly defaultSort?: TableSort;
    /** Called when the user asks for another order. */
    readonly onSortChange?: (sort: TableSort | null) => void;
  };
