import type {Key, ReactNode, Ref} from 'react';
import type {BoxProps, KeyEvent} from '../../index.js';
import type {ControlProps} from '../shared/props.js';

/** What `renderItem` is told about a row. */
export type ListRow<Item> = {
  readonly item: Item;
  readonly index: number;
  /** Whether this is the selected row. */
  readonly selected: boolean;
  /** Whether this is the selected row and the list has focus. */
  readonly focused: boolean;
};

export type ListHandle = {
  /** The index of the selected item, or -1. */
  readonly selectedIndex: number;
  /** Selects the item at an index, and shows it. */
  select(index: number): void;
  /** Scrolls the item at an index to the top, or as near as it goes. `Infinity` is the very end. */
  scrollTo(index: number): void;
  /** For a search field: acts on a key that is not text as if the list had focus, and consumes it. */
  handleKey(event: KeyEvent): void;
};

export type ListProps<Item> = ControlProps & {
  /** The items. Only those in view are read, so there may be millions. */
  readonly items: readonly Item[];
  /** Draws a row, of any height. By default it is the item as text, after a pointer if selected. */
  readonly renderItem?: (row: ListRow<Item>) => ReactNode;
  /** A unique key for an item, by which it is known after a change. By default, the item itself. */
  readonly getKey?: (item: Item) => Key;
  /** The selected item, if you hold it yourself. */
  readonly value?: Item;
  /** The item that is selected at first. By default it is the first. */
  readonly defaultValue?: Item;
  /** The selected index, if you hold that rather than the item. -1 selects nothing. */
  readonly selectedIndex?: number;
  /** Called when the user selects another item. */
  readonly onChange?: (item: Item, index: number) => void;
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
  /** Called first for each key while the list has focus. Consume one to keep it from the list. */
  readonly onKey?: (event: KeyEvent) => void;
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
  readonly ref?: Ref<ListHandle>;
};
