import type {BoxStyle} from '../../index.js';

/** Box's props for size, place, border and background. A widget gives them to its outer box. */
export type LayoutProps = Omit<BoxStyle, 'contentOffsetX' | 'contentOffsetY'>;

/** What every widget takes. */
export type WidgetProps = LayoutProps & {
  /** What a screen reader calls the widget. */
  readonly 'aria-label'?: string;
  /** Keeps the widget from screen readers. */
  readonly 'aria-hidden'?: boolean;
};

/** What every widget that can have focus takes. */
export type ControlProps = WidgetProps & {
  /** Dims the widget, and keeps focus, keys and clicks from it. */
  readonly disabled?: boolean;
  /** Takes focus when the widget appears. */
  readonly autoFocus?: boolean;
  /** Called when the widget gains focus. */
  readonly onFocus?: () => void;
  /** Called when the widget loses focus. */
  readonly onBlur?: () => void;
};

/** A value that either the parent or the widget keeps. */
export type ValueProps<Value> = {
  /** The value, if you keep it yourself: update it in `onChange`. */
  readonly value?: Value;
  /** The first value, if the widget keeps it. */
  readonly defaultValue?: Value;
  /** Called with the new value when the user changes it. */
  readonly onChange?: (value: Value) => void;
};

export type SubmitProps<Value> = {
  /** Called with the value when the user confirms it, as with Enter. */
  readonly onSubmit?: (value: Value) => void;
};
