import type {LayoutStyle} from '../../layout/style/layout-style.js';
import type {ColorName} from '../../layout/text/color.js';
import type {WrapMode} from '../../layout/text/fit.js';
import type {UnderlineStyle} from '../../layout/text/underline.js';

type Overflow = 'visible' | 'hidden';

/** The props that size, place and paint a box. */
export type BoxStyle = LayoutStyle & {
  /**
   * Fills the box inside its border, and is the background of the text in it. `#rrggbbaa` and `#rgba`
   * let what is beneath show through.
   */
  readonly backgroundColor?: ColorName;
  /** From 0 to 1. Blends the box and all in it, as one picture, with what is beneath. @default 1 */
  readonly opacity?: number;
  /** Hides the text beneath the box, though it is translucent or has no `backgroundColor`. @default false */
  readonly opaque?: boolean;
  /**
   * The colour of the text and borders in the box that set none. Borders in a box that has it also
   * keep the background behind them.
   */
  readonly textColor?: ColorName;
  /** The colour of the whole border. */
  readonly borderColor?: ColorName;
  /** The colour of the border's top. */
  readonly borderTopColor?: ColorName;
  /** The colour of the border's bottom. */
  readonly borderBottomColor?: ColorName;
  /** The colour of the border's left side. */
  readonly borderLeftColor?: ColorName;
  /** The colour of the border's right side. */
  readonly borderRightColor?: ColorName;
  /** Dims the whole border. */
  readonly borderDimColor?: boolean;
  /** Dims the border's top. */
  readonly borderTopDimColor?: boolean;
  /** Dims the border's bottom. */
  readonly borderBottomDimColor?: boolean;
  /** Dims the border's left side. */
  readonly borderLeftDimColor?: boolean;
  /** Dims the border's right side. */
  readonly borderRightDimColor?: boolean;
  /** The background of the whole border. */
  readonly borderBackgroundColor?: ColorName;
  /** The background of the border's top. */
  readonly borderTopBackgroundColor?: ColorName;
  /** The background of the border's bottom. */
  readonly borderBottomBackgroundColor?: ColorName;
  /** The background of the border's left side. */
  readonly borderLeftBackgroundColor?: ColorName;
  /** The background of the border's right side. */
  readonly borderRightBackgroundColor?: ColorName;
  /** `hidden` cuts off children at the border. @default 'visible' */
  readonly overflow?: Overflow;
  /** `overflow` for the left and right edges. */
  readonly overflowX?: Overflow;
  /** `overflow` for the top and bottom edges. */
  readonly overflowY?: Overflow;
  /** Shifts the children left by this many cells, without a new layout. @default 0 */
  readonly contentOffsetX?: number;
  /** Shifts the children up by this many rows, without a new layout. @default 0 */
  readonly contentOffsetY?: number;
  /**
   * Above 0, paints the box over all with a lower one, as far up as the nearest ancestor that has a
   * `zIndex`. Below 0, paints it under its siblings. @default 0
   */
  readonly zIndex?: number;
  /**
   * Along its parent's direction, takes the room that its siblings leave, without squeezing them. In
   * a parent that has no size of its own, it keeps its `height`, or fits its content. @default false
   */
  readonly fillParent?: boolean;
  /**
   * Holds the box at the top or the bottom of the view that scrolls it, for as long as its parent
   * shows and until the next sticky box pushes it out. `true` is `top`. @default false
   */
  readonly sticky?: boolean | 'top' | 'bottom';
  /**
   * `none` marks a gutter: neither it nor anything in it is selected or copied. `text` lets a double
   * click select a word in an element that takes clicks itself.
   */
  readonly userSelect?: 'none' | 'text';
  /** A selection that begins in this box takes only the text of boxes with the same name, as in one column of many rows. */
  readonly selectionGroup?: string;
};

/** How text looks. */
export type TextStyle = {
  /** A colour name, `#rrggbb`, `rgb(r, g, b)` or `ansi256(n)`. */
  readonly color?: ColorName;
  /** The colour behind the text. `#rrggbbaa` and `#rgba` blend with the one beneath. */
  readonly backgroundColor?: ColorName;
  /** Makes the text fainter. */
  readonly dimColor?: boolean;
  /** Makes the text bold. */
  readonly bold?: boolean;
  /** Makes the text italic. */
  readonly italic?: boolean;
  /** Underlines the text. */
  readonly underline?: boolean;
  /** Underlines the text in this shape, unless `underline` is false. Some terminals have only `single`. */
  readonly underlineStyle?: UnderlineStyle;
  /** Underlines the text in this colour, unless `underline` is false. Some terminals use the text's. */
  readonly underlineColor?: ColorName;
  /** Strikes the text through. */
  readonly strikethrough?: boolean;
  /** Swaps the text's colour and its background. */
  readonly inverse?: boolean;
  /**
   * `inverse` that is never bold, even in or round text that is. Use it to mark focus: PuTTY shows
   * bold inverse text in grey on its colour.
   */
  readonly standout?: boolean;
};

export type WrapStyle = {
  /**
   * What becomes of a line that is too wide. `wrap` breaks between words and keeps every space,
   * `wrap-trim` breaks by Unicode's rules and drops the spaces at each break, `hard` fills each line,
   * and the `truncate` modes cut the line with an ellipsis. @default 'wrap'
   */
  readonly wrap?: WrapMode;
};
