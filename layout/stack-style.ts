import {borderInsets, type LayoutStyle} from './layout-style.js';
import {yogaSetters} from './yoga-setters.js';

export const AUTO = -1;
export const STRETCH = -1;
export const SPACE_BETWEEN = -1;

/**
 * A style that lays children out one after another, resolved to numbers. An alignment is the share of
 * the spare room that goes before.
 */
export type StackStyle = {
  readonly isColumn: boolean;
  readonly gap: number;
  readonly justify: number;
  readonly align: number;
  // Padding and border.
  readonly insetLeft: number;
  readonly insetTop: number;
  readonly insetX: number;
  readonly insetY: number;

  /** Whether the box can itself be in a stack. The fields below count only then. */
  readonly canNest: boolean;
  readonly width: number;
  readonly height: number;
  readonly alignSelf: number | undefined;
  readonly marginLeft: number;
  readonly marginTop: number;
  readonly marginX: number;
  readonly marginY: number;
};

const shares = new Map<unknown, number>([
  ['flex-start', 0],
  ['center', 0.5],
  ['flex-end', 1],
]);

type Test = (value: unknown) => boolean;

const isCells: Test = value => Number.isInteger(value) && (value as number) >= 0;
const isAlignment: Test = value => value === 'stretch' || shares.has(value);
const never: Test = () => false;

/** The values that a stack allows. A prop that is not listed concerns only the box's parent. */
const innerTests: Record<string, Test> = {
  flexDirection: value => value === 'row' || value === 'column',
  flexWrap: value => value === 'nowrap',
  alignItems: isAlignment,
  justifyContent: value => value === 'space-between' || shares.has(value),
  alignContent: never,
  minWidth: never,
  minHeight: never,
  maxWidth: never,
  maxHeight: never,
  aspectRatio: never,
  isUnbounded: never,
};

/** The values that the child of a stack may have. */
const outerTests: Record<string, Test> = {
  width: isCells,
  height: isCells,
  flexGrow: value => value === 0,
  flexShrink: () => true,
  position: value => value === 'relative',
  alignSelf: value => value === 'auto' || isAlignment(value),
};

const rules = new Map(
  Array.from(yogaSetters.keys(), name => {
    const inner = /^padding|gap$/i.test(name) ? isCells : innerTests[name];
    const outer = name.startsWith('margin') ? isCells : (outerTests[name] ?? never);
    return [name, {isInner: inner !== undefined, allows: inner ?? outer}];
  }),
);

function resolve(style: LayoutStyle, canNest: boolean): StackStyle {
  const border = borderInsets(style);
  const isColumn = style.flexDirection === 'column';
  const paddingX = style.paddingX ?? style.padding ?? 0;
  const paddingY = style.paddingY ?? style.padding ?? 0;
  const marginX = style.marginX ?? style.margin ?? 0;
  const marginY = style.marginY ?? style.margin ?? 0;
  const insetLeft = border.left + (style.paddingLeft ?? paddingX);
  const insetTop = border.top + (style.paddingTop ?? paddingY);
  const marginLeft = style.marginLeft ?? marginX;
  const marginTop = style.marginTop ?? marginY;
  const {justifyContent: justify, width, height, alignSelf} = style;
  return {
    isColumn,
    gap: (isColumn ? style.rowGap : style.columnGap) ?? style.gap ?? 0,
    justify: justify === 'space-between' ? SPACE_BETWEEN : (shares.get(justify) ?? 0),
    align: shares.get(style.alignItems) ?? STRETCH,
    insetLeft,
    insetTop,
    insetX: insetLeft + border.right + (style.paddingRight ?? paddingX),
    insetY: insetTop + border.bottom + (style.paddingBottom ?? paddingY),
    canNest,
    width: typeof width === 'number' ? width : AUTO,
    height: typeof height === 'number' ? height : AUTO,
    alignSelf: alignSelf === 'stretch' ? STRETCH : shares.get(alignSelf),
    marginLeft,
    marginTop,
    marginX: marginLeft + (style.marginRight ?? marginX),
    marginY: marginTop + (style.marginBottom ?? marginY),
  };
}

export const PLAIN_STACK = resolve({}, true);

/** A box's style as a stack's, or undefined if it has props that only Yoga can honour. */
export function stackStyleOf(style: LayoutStyle): StackStyle | undefined {
  let canNest = true;
  for (const name in style) {
    const rule = rules.get(name);
    const value = rule && style[name as keyof LayoutStyle];
    if (!rule || value === undefined || value === null || rule.allows(value)) continue;
    if (rule.isInner) return undefined;
    canNest = false;
  }
  return resolve(style, canNest);
}
