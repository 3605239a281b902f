import {
  Align,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  type Node,
  Overflow,
  PositionType,
  Wrap,
} from 'yoga-layout/load';

/** Hands one style prop to Yoga. `undefined` restores its default. */
export type Setter = (node: Node, value: unknown) => void;

type Length = number | `${number}%` | undefined;

function toLength(value: unknown): Length {
  const number = typeof value === 'string' ? Number.parseFloat(value) : Number(value);
  if (!Number.isFinite(number)) return undefined;
  return typeof value === 'string' ? `${number}%` : number;
}

const toNumber = (value: unknown, fallback: number): number =>
  Number.isFinite(Number(value)) ? Number(value) : fallback;

const oneOf =
  <Value>(values: Record<string, Value>, fallback: Value, set: (node: Node, to: Value) => void) =>
  (node: Node, value: unknown): void =>
    set(node, Object.hasOwn(values, String(value)) ? values[String(value)] : fallback);

const aligns = {
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  stretch: Align.Stretch,
  baseline: Align.Baseline,
  'space-between': Align.SpaceBetween,
  'space-around': Align.SpaceAround,
  'space-evenly': Align.SpaceEvenly,
};

const justifications = {
  center: Justify.Center,
  'flex-end': Justify.FlexEnd,
  'space-between': Justify.SpaceBetween,
  'space-around': Justify.SpaceAround,
  'space-evenly': Justify.SpaceEvenly,
};

const directions = {
  column: FlexDirection.Column,
  'row-reverse': FlexDirection.RowReverse,
  'column-reverse': FlexDirection.ColumnReverse,
};

const sides = {Top: Edge.Top, Bottom: Edge.Bottom, Left: Edge.Left, Right: Edge.Right};
const edges = {'': Edge.All, X: Edge.Horizontal, Y: Edge.Vertical, ...sides};
const gutters = {gap: Gutter.All, columnGap: Gutter.Column, rowGap: Gutter.Row};

const setters: Record<string, Setter> = {
  position: oneOf(
    {absolute: PositionType.Absolute, static: PositionType.Static},
    PositionType.Relative,
    (node, to) => node.setPositionType(to),
  ),
  flexDirection: oneOf(directions, FlexDirection.Row, (node, to) => node.setFlexDirection(to)),
  flexWrap: oneOf({wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse}, Wrap.NoWrap, (node, to) =>
    node.setFlexWrap(to),
  ),
  alignItems: oneOf(aligns, Align.Stretch, (node, to) => node.setAlignItems(to)),
  alignSelf: oneOf(aligns, Align.Auto, (node, to) => node.setAlignSelf(to)),
  alignContent: oneOf(aligns, Align.FlexStart, (node, to) => node.setAlignContent(to)),
  justifyContent: oneOf(justifications, Justify.FlexStart, (node, to) =>
    node.setJustifyContent(to),
  ),
  flexGrow: (node, value) => node.setFlexGrow(toNumber(value, 0)),
  flexShrink: (node, value) => node.setFlexShrink(toNumber(value, 1)),
  flexBasis: (node, value) => node.setFlexBasis(toLength(value) ?? 'auto'),
  width: (node, value) => node.setWidth(toLength(value) ?? 'auto'),
  height: (node, value) => node.setHeight(toLength(value) ?? 'auto'),
  minWidth: (node, value) => node.setMinWidth(toLength(value)),
  minHeight: (node, value) => node.setMinHeight(toLength(value)),
  maxWidth: (node, value) => node.setMaxWidth(toLength(value)),
  maxHeight: (node, value) => node.setMaxHeight(toLength(value)),
  aspectRatio: (node, value) => node.setAspectRatio(toNumber(value, Number.NaN)),
  isUnbounded: (node, value) => node.setOverflow(value ? Overflow.Scroll : Overflow.Visible),
};

for (const [suffix, edge] of Object.entries(edges)) {
  setters[`margin${suffix}`] = (node, value) => node.setMargin(edge, toNumber(value, Number.NaN));
  setters[`padding${suffix}`] = (node, value) => node.setPadding(edge, toNumber(value, Number.NaN));
}
for (const [side, edge] of Object.entries(sides)) {
  setters[side.toLowerCase()] = (node, value) => node.setPosition(edge, toLength(value));
}
for (const [name, gutter] of Object.entries(gutters)) {
  setters[name] = (node, value) => void node.setGap(gutter, toNumber(value, Number.NaN));
}

export const yogaSetters: ReadonlyMap<string, Setter> = new Map(Object.entries(setters));
