import type {Boxes, BoxStyle} from 'cli-boxes';

type FlexAlign = 'flex-start' | 'center' | 'flex-end';
type Spacing = 'space-between' | 'space-around' | 'space-evenly';

/** The props that size and place a box. Lengths are in cells; a string is a percentage. */
export type LayoutStyle = {
  /** `absolute` takes the box out of the flow; `static` ignores the four offsets. @default 'relative' */
  readonly position?: 'absolute' | 'relative' | 'static';
  /** The offset from the top. */
  readonly top?: number | string;
  /** The offset from the right. */
  readonly right?: number | string;
  /** The offset from the bottom. */
  readonly bottom?: number | string;
  /** The offset from the left. */
  readonly left?: number | string;
  /** The space between children, across and down. */
  readonly gap?: number;
  /** The space between children that lie side by side. */
  readonly columnGap?: number;
  /** The space between children that lie one above another. */
  readonly rowGap?: number;
  /** The space outside every edge. */
  readonly margin?: number;
  /** The space outside the left and right edges. */
  readonly marginX?: number;
  /** The space outside the top and bottom edges. */
  readonly marginY?: number;
  /** The space above. */
  readonly marginTop?: number;
  /** The space below. */
  readonly marginBottom?: number;
  /** The space to the left. */
  readonly marginLeft?: number;
  /** The space to the right. */
  readonly marginRight?: number;
  /** The space inside every edge. */
  readonly padding?: number;
  /** The space inside the left and right edges. */
  readonly paddingX?: number;
  /** The space inside the top and bottom edges. */
  readonly paddingY?: number;
  /** The space inside the top edge. */
  readonly paddingTop?: number;
  /** The space inside the bottom edge. */
  readonly paddingBottom?: number;
  /** The space inside the left edge. */
  readonly paddingLeft?: number;
  /** The space inside the right edge. */
  readonly paddingRight?: number;
  /** This box's share of its parent's spare room. @default 0 */
  readonly flexGrow?: number;
  /** This box's share of the shortfall when its parent is too small. @default 1 */
  readonly flexShrink?: number;
  /** The size along the parent's direction, before growing or shrinking. */
  readonly flexBasis?: number | string;
  /** The direction in which children follow each other. @default 'row' */
  readonly flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
  /** Whether children that do not fit go on to another line. @default 'nowrap' */
  readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  /** Where children lie across the direction. @default 'stretch' */
  readonly alignItems?: FlexAlign | 'stretch' | 'baseline';
  /** Overrides the parent's `alignItems` for this box. @default 'auto' */
  readonly alignSelf?: FlexAlign | 'auto' | 'stretch' | 'baseline';
  /** Where wrapped lines lie across the direction. @default 'flex-start' */
  readonly alignContent?: FlexAlign | Spacing | 'stretch';
  /** Where children lie along the direction. @default 'flex-start' */
  readonly justifyContent?: FlexAlign | Spacing;
  /** The width, with padding and border. */
  readonly width?: number | string;
  /** The height, with padding and border. */
  readonly height?: number | string;
  /** The least width. */
  readonly minWidth?: number;
  /** The least height. */
  readonly minHeight?: number | string;
  /** The greatest width. */
  readonly maxWidth?: number;
  /** The greatest height. */
  readonly maxHeight?: number | string;
  /** Width over height, which gives one from the other. */
  readonly aspectRatio?: number;
  /** `none` hides the box and frees its space. @default 'flex' */
  readonly display?: 'flex' | 'none';
  /** Draws a border: a style's name, or its eight characters. */
  readonly borderStyle?: keyof Boxes | BoxStyle;
  /** Whether the border has a top. @default true */
  readonly borderTop?: boolean;
  /** Whether the border has a bottom. @default true */
  readonly borderBottom?: boolean;
  /** Whether the border has a left side. @default true */
  readonly borderLeft?: boolean;
  /** Whether the border has a right side. @default true */
  readonly borderRight?: boolean;
};

/** Every prop that layout reads. Those beyond `LayoutStyle` are described where components offer them. */
export type LayoutProps = LayoutStyle & {
  readonly overflow?: string;
  readonly overflowX?: string;
  readonly overflowY?: string;
  readonly zIndex?: number;
  readonly fillParent?: boolean;
  /** Measures children with no limit along the box's direction, as a scroll view needs. */
  readonly isUnbounded?: boolean;
  readonly stickToBottom?: boolean;
  readonly sticky?: boolean | 'top' | 'bottom';
  /** It shows in place of its parent while that is stuck, and not otherwise. */
  readonly isStandIn?: boolean;
  readonly gridGap?: number;
  readonly gridSpan?: number;
  readonly gridOffset?: number;
};

/** The cells that a border takes on each side. */
export type Insets = {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
};

const insetsBySides: readonly Insets[] = Array.from({length: 16}, (_, sides) => ({
  left: sides & 1,
  top: (sides >> 1) & 1,
  right: (sides >> 2) & 1,
  bottom: (sides >> 3) & 1,
}));

export const NO_INSETS = insetsBySides[0];

/** Equal insets are the same object. */
export function borderInsets(style: LayoutStyle): Insets {
  if (!style.borderStyle) return NO_INSETS;
  const has = (side: boolean | undefined): number => Number(side !== false);
  const {borderLeft, borderTop, borderRight, borderBottom} = style;
  return insetsBySides[
    has(borderLeft) | (has(borderTop) << 1) | (has(borderRight) << 2) | (has(borderBottom) << 3)
  ];
}
