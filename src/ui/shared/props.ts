import type {Ref} from 'react';
import type {BoxStyle, DOMElement, KeyEvent} from '../../index.js';

/** Box's props for size, place, border and background. A widget gives them to its outer box. */
export type LayoutProps = Omit<BoxStyle, 'contentOffsetX' | 'contentOffsetY'>;

/** What every widget takes. */
export type WidgetProps = LayoutProps & {
  /** What a screen reader calls the widget. */
  readonly 'aria-label'?: string;
  /** Keeps the widget from screen readers. */
  readonly 'aria-hidden'?: boolean;
};

/** What a control's `ref` holds. It is the same object for as long as the control is mounted. */
export type ControlHandle = {
  /** The element that takes focus, for `measureElement` or an overlay's `anchor`. */
  readonly element: DOMElement | null;
  /** Gives the control focus and scrolls it into view. Says whether it could. */
  focus(): boolean;
};

/** What every widget that can have focus takes. */
export type ControlProps<Handle = ControlHandle> = WidgetProps & {
  /** Dims the widget, and keeps focus, keys and clicks from it. */
  readonly disabled?: boolean;
  /** Takes focus when the widget appears. */
  readonly autoFocus?: boolean;
  /** Called when the widget gains focus. */
  readonly onFocus?: () => void;
  /** Called when the widget loses focus. */
  readonly onBlur?: () => void;
  /** Called first for each key while the widget has focus. Consume one to keep it from the widget. */
  readonly onKey?: (event: KeyEvent) => void;
  /** Gets a handle that can focus the widget. */
  readonly ref?: Ref<Handle>;
};

/** A value that either the parent or the widget keeps. */
export type ValueProps<Value> = {
  /** The value, if you keep it yourself: update it in `onChange`. With `null` it is empty. */
  readonly value?: Value | null;
  /** The first value, if the widget keeps it. */
  readonly defaultValue?: Value;
  /** Called with the new value when the user changes it. */
  readonly onChange?: (value: Value) => void;
};

/** What everything that opens and closes takes. */
export type OpenProps = {
  /** Whether it is open, if you keep that yourself: update it in `onOpenChange`. */
  readonly open?: boolean;
  /** Whether it is open at first, if the widget keeps that. */
  readonly defaultOpen?: boolean;
  /** Called when the user opens or closes it. */
  readonly onOpenChange?: (open: boolean) => void;
};

/** A value that the user can confirm. */
export type SubmitProps<Value> = {
  /** Called with the value when the user confirms it, as with Enter. */
  readonly onSubmit?: (value: Value) => void;
};
