import type {Point} from '../../layout/rect.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import type {KeyInput, Modifiers, MouseInput} from './events.js';

type Consumable = {
  /** Keeps the event from the handlers further out, and from whatever it would do by default. */
  consume(): void;
};

/** A key, on its way from the focused element out through its ancestors. */
export type KeyEvent = Omit<KeyInput, 'type'> &
  Consumable & {
    /** Whether this is one of the given keys, written as for `useHotkey`: `event.is('ctrl+a', 'home')`. */
    is(...keys: string[]): boolean;
  };

export type PasteEvent = Consumable & {readonly text: string};

/** A mouse action, on its way from the element under the pointer out through its ancestors. */
export type MouseEvent = Modifiers &
  Consumable & {
    readonly button: MouseInput['button'];
    /** The pointer's column in the frame. */
    readonly x: number;
    /** The pointer's row in the frame. */
    readonly y: number;
    /** The pointer's column, counted from the left edge of the element whose handler this is. */
    readonly localX: number;
    /** The pointer's row, counted from the top edge of the element whose handler this is. */
    readonly localY: number;
    /** For the wheel, notches to the right. For a drag, cells from where it began. */
    readonly deltaX: number;
    /** For the wheel, notches down. For a drag, rows from where it began. */
    readonly deltaY: number;
    /** While the left button is down, and for its click: 1, or 2 in a double click, 3 in a triple. */
    readonly clickCount?: number;
  };

export type FocusProps = {
  /** Called on Enter, Space or a click. It makes the element focusable. */
  readonly onPress?: () => void;
  /** Whether the element can have focus. By default it can if it has `onPress` or `autoFocus`. */
  readonly focusable?: boolean;
  /** Takes focus when the element appears. */
  readonly autoFocus?: boolean;
  /** Called when the element gains focus. */
  readonly onFocus?: () => void;
  /** Called when the element loses focus. */
  readonly onBlur?: () => void;
  /** Called for a key while this element or one inside it has focus. */
  readonly onKey?: (event: KeyEvent) => void;
};

export type TextEntryProps = {
  /** Marks a text field: while it has focus, plain characters go to it rather than to hotkeys. */
  readonly acceptsText?: boolean;
  /** Called for a paste while this element or one inside it has focus. */
  readonly onPaste?: (event: PasteEvent) => void;
  /** Shows the terminal's own cursor at this cell of the box, which is where an IME composes. */
  readonly cursor?: Point;
};

type MouseHandler = (event: MouseEvent) => void;

export type MouseProps = {
  /** Called when the left button is pressed and released on the element. */
  readonly onClick?: MouseHandler;
  /** Called after `onClick`, for the second of two quick clicks on one cell. */
  readonly onDoubleClick?: MouseHandler;
  /** Called when a button goes down anywhere else, even outside an open `FocusScope`. */
  readonly onClickOutside?: MouseHandler;
  /** Called when any button goes down on the element. */
  readonly onMouseDown?: MouseHandler;
  /** Called when any button comes up on the element. */
  readonly onMouseUp?: MouseHandler;
  /** Called when the pointer comes onto the element. It does not bubble. */
  readonly onMouseEnter?: MouseHandler;
  /** Called when the pointer goes off the element. It does not bubble. */
  readonly onMouseLeave?: MouseHandler;
  /** Called when the pointer moves over the element. */
  readonly onMouseMove?: MouseHandler;
  /** Called when the pointer first moves with the left button held, with the cell where it went down. */
  readonly onDragStart?: MouseHandler;
  /** Called for each move of a drag that began on the element, wherever the pointer is. */
  readonly onDrag?: MouseHandler;
  /** Called when the button of that drag comes up. */
  readonly onDragEnd?: MouseHandler;
  /** Called when the wheel turns over the element. */
  readonly onWheel?: MouseHandler;
};

export type InputProps = FocusProps & TextEntryProps & MouseProps;

/** The host carries these props without reading them. */
export const inputPropsOf = (node: ElementNode): InputProps => node.props as InputProps;

/** Offers an event to each element of a path in turn. Returns whether one consumed it. */
export function bubble(
  path: readonly ElementNode[],
  offer: (props: InputProps, consume: () => void, node: ElementNode) => void,
): boolean {
  let isConsumed = false;
  const consume = (): void => {
    isConsumed = true;
  };
  for (const node of path) if (!isConsumed) offer(inputPropsOf(node), consume, node);
  return isConsumed;
}

/** One handler made of several, which stops at the first to consume the event. */
export function chainHandlers<Event extends Consumable>(
  ...handlers: (((event: Event) => void) | undefined)[]
): (event: Event) => void {
  return event => {
    let isConsumed = false;
    const consume = (): void => {
      isConsumed = true;
      event.consume();
    };
    for (const handler of handlers) if (!isConsumed) handler?.({...event, consume});
  };
}
