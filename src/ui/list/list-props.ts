import type {Key, ReactNode} from 'react';
import type {BoxProps, KeyEvent} from '../../index.js';
import type {ControlHandle, ControlProps} from '../shared/props.js';

/** What `renderItem` is told about a row. */
export type ListRow<Item> = {
  readonly item: Item;
  readonly index: number;
  /** Whether this is the selected row. */
  readonly selected: boolean;
  /** Whether this is the selected row and the list has focus. */
  readonly focused: boolean;
};

/** What the `ref` of a `List`, a `Table` or a `Tree` holds. */
export type ListHandle = ControlHandle & {
  /** The index of the selected item, or -1. */
  readonly selectedIndex: number;
  /** Selects the item at an index, and shows it. */
  select(index: number): void;
  /** Scrolls the item at an index to the top, or as near as it goes. `Infinity` is the very end. */
  scrollTo(index: number): void;
  /** For a search field: acts on a key that is not text as if the list had focus, and consumes it. */
  handleKey(event: KeyEvent): void;
};

export type ListProps<Item> = ControlProps<ListHandle> & {
  /** The items. Only those in view are read, so there may be millions. */
  readonly items: readonly Item[];
  /** Draws a row, of any height. By default it is the item as text, after a pointer if selected. */
  readonly renderItem?: (row: ListRow<Item>) => ReactNode;
  /** A unique key for an item, by which it is known after a change. By default, the item itself. */
  readonly getKey?: (item: Item) => Key;
  /** The selected item, if you hold it yourself. `null` selects nothing. */
  readonly value?: Item | null;
  /** The item that is selected at first. By default it is the first. */
  readonly defaultValue?: Item;
  /** The selected index, if you hold that rather than the item. -1 selects nothing. */
  readonly selectedIndex?: number;
  /** Called when the user selects another item, or another takes the place of the selected one. */
  readonly onChange?: (item: Item, index: number) => void;
  /** Called at mount and whenever the selected item, its data or its index changes. None is `undefined` and -1. */
  readonly onHighlight?: (item: Item | undefined, index: number) => void;
  /** Called on Enter or a double click. */
  readonly onSubmit?: (item: Item, index: number) => void;
  /** Makes a single click submit, as in a menu. @default false */
  readonly submitOnClick?: boolean;
  /** Picks out items that the selection passes over, such as headings. */
  readonly isItemDisabled?: (item: Item) => boolean;
  /** Without a selection, as in a log or a chat, keys scroll by lines. @default true */
  readonly selectable?: boolean;
  /** Whether the list can have focus. One that a search field drives should not. @default true */
  readonly focusable?: boolean;
  /** Starts at the end and follows it. Going up lets go, and back down takes hold. @default false */
  readonly stickToBottom?: boolean;
  /** Shows a scrollbar while the rows do not all fit. @default true */
  readonly scrollbar?: boolean;
  /** What stays above the rows while they scroll. */
  readonly header?: ReactNode;
  /** What is shown when there are no items. */
  readonly placeholder?: ReactNode;
  /** What a screen reader calls the list. @default 'listbox' */
  readonly 'aria-role'?: BoxProps['aria-role'];
};

/** What the widgets that are built on a list add. */
export type InnerListProps<Item> = ListProps<Item> & {
  /** Keeps a selection that is on the first row there, whichever row that becomes. */
  readonly staysFirst?: boolean;
  /** The index of what stands for a selected item that has gone, if not its neighbour. */
  readonly standIn?: (item: Item) => number | undefined;
  /** What `onHighlight` reports beside the item, and is called again for. By default, the index. */
  readonly detailOf?: (index: number) => string | number;
  /** Whether an item with the same key has nothing new for `onHighlight`. */
  readonly isSameData?: (item: Item | undefined, told: Item | undefined) => boolean;
  /** What decides the items and their order, and so must come back from the history before them. */
  readonly keeps?: {readonly kind: string; save(): unknown; restore(state: never): void};
};
