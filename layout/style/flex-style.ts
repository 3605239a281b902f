import {AUTO, type Axis, axisOf, cellsIn, percentIn} from './axis.js';
import {borderInsets, type Insets, type LayoutProps} from './layout-style.js';
import {yogaSetters} from './yoga-setters.js';

// An alignment is the share of the spare room that goes before a box, or one of these.
export const STRETCH = -1;
export const AS_PARENT_SAYS = -2;

/** A box's layout props, resolved to numbers. Boxes with the same props share one. */
export type FlexStyle = {
  readonly props: LayoutProps;
  readonly x: Axis;
  readonly y: Axis;
  readonly borders: Insets;
  readonly clipsX: boolean;
  readonly clipsY: boolean;
  readonly zIndex: number;
  readonly stickyEdge: 'top' | 'bottom' | undefined;
  readonly isStandIn: boolean;
  /** False if it has a prop or a value that only Yoga can honour. */
  readonly hasClosedForm: boolean;

  // How it lays out its children.
  /** A row with no limits, whose children start at its corner and stretch to its height. */
  readonly isPlainRow: boolean;
  readonly isColumn: boolean;
  readonly isReversed: boolean;
  readonly isUnbounded: boolean;
  readonly gap: number;
  readonly justify: string;
  readonly alignItems: number;

  // How it lies in its parent.
  readonly isAbsolute: boolean;
  readonly fillsParent: boolean;
  readonly grow: number;
  readonly shrink: number;
  readonly basis: number;
  readonly basisPercent: number;
  readonly alignSelf: number;
};

const alignments = new Map<unknown, number>([
  ['flex-start', 0],
  ['center', 0.5],
  ['flex-end', 1],
  ['stretch', STRETCH],
]);

type Test = (value: unknown) => boolean;

const isNumber: Test = value => Number.isFinite(value);
const isSize: Test = value => isNumber(value) && (value as number) >= 0;
const isLength: Test = value => value === 'auto' || isSize(value) || isSize(percentIn(value));
const oneOf =
  (...values: unknown[]): Test =>
  value =>
    values.includes(value);

/** The values for which there is a closed form. Any other prop that Yoga takes must be a size. */
const closedValues: Record<string, Test> = {
  position: oneOf('relative', 'absolute'),
  flexDirection: oneOf('row', 'column', 'row-reverse', 'column-reverse'),
  flexWrap: oneOf('nowrap'),
  alignItems: oneOf(...alignments.keys()),
  alignSelf: oneOf('auto', ...alignments.keys()),
  alignContent: oneOf('flex-start'),
  justifyContent: value => typeof value === 'string',
  aspectRatio: oneOf(),
  isUnbounded: oneOf(true, false),
  width: isLength,
  height: isLength,
  flexBasis: isLength,
};

function isClosed([name, value]: [string, unknown]): boolean {
  if (!yogaSetters.has(name)) return true;
  const isSigned = /^(margin|top|right|bottom|left)/.test(name);
  return (closedValues[name] ?? (isSigned ? isNumber : isSize))(value);
}

const rowShapers = [
  'justifyContent',
  'alignItems',
  'isUnbounded',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
] as const;

export function resolveStyle(props: LayoutProps): FlexStyle {
  const borders = borderInsets(props);
  const x = axisOf('X', props, borders);
  const y = axisOf('Y', props, borders);
  const {flexDirection: direction} = props;
  const isColumn = direction === 'column' || direction === 'column-reverse';
  const isPlain = ({min, max, inset, percent}: Axis): boolean =>
    max >= Math.max(min, inset) && !(props.isUnbounded && percent !== AUTO);
  return {
    props,
    x,
    y,
    borders,
    clipsX: (props.overflowX ?? props.overflow) === 'hidden',
    clipsY: (props.overflowY ?? props.overflow) === 'hidden',
    zIndex: props.zIndex ?? 0,
    stickyEdge: props.sticky ? (props.sticky === 'bottom' ? 'bottom' : 'top') : undefined,
    isStandIn: props.isStandIn === true,
    hasClosedForm: Object.entries(props).every(isClosed) && isPlain(x) && isPlain(y),
    isPlainRow:
      (direction ?? 'row') === 'row' && rowShapers.every(name => props[name] === undefined),
    isColumn,
    isReversed: direction === 'row-reverse' || direction === 'column-reverse',
    isUnbounded: props.isUnbounded === true,
    gap: (isColumn ? props.rowGap : props.columnGap) ?? props.gap ?? 0,
    justify: props.justifyContent ?? 'flex-start',
    alignItems: alignments.get(props.alignItems) ?? STRETCH,
    isAbsolute: props.position === 'absolute',
    fillsParent: Boolean(props.fillParent),
    grow: props.flexGrow ?? 0,
    shrink: props.flexShrink ?? 1,
    basis: cellsIn(props.flexBasis),
    basisPercent: percentIn(props.flexBasis),
    alignSelf: alignments.get(props.alignSelf) ?? AS_PARENT_SAYS,
  };
}

export const wraps = ({props}: FlexStyle): boolean => (props.flexWrap ?? 'nowrap') !== 'nowrap';

export const hasBasis = (style: FlexStyle): boolean =>
  style.basis !== AUTO || style.basisPercent !== AUTO;

export const alignmentIn = (parent: FlexStyle, child: FlexStyle): number =>
  child.alignSelf === AS_PARENT_SAYS ? parent.alignItems : child.alignSelf;
