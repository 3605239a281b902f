import type {Insets, LayoutStyle} from './layout-style.js';

/** Room with no limit. Unlike `Infinity` it is a small integer, which V8 need not allocate. */
export const UNBOUNDED = 0x3f_ff_ff_ff;

/** A size that was not given. */
export const AUTO = -1;

/** What a box's props say about one of the two directions, in cells. */
export type Axis = {
  readonly size: number;
  readonly percent: number;
  readonly min: number;
  readonly max: number;
  // Each of these three is the total of both ends, and has the part at the left or top beside it.
  readonly margin: number;
  readonly marginStart: number;
  readonly border: number;
  readonly borderStart: number;
  /** Padding and border together. */
  readonly inset: number;
  readonly insetStart: number;
  /** The `left` or `top` prop. */
  readonly start: number | undefined;
  /** The `right` or `bottom` prop. */
  readonly end: number | undefined;
};

export const cellsIn = (length: unknown): number => (typeof length === 'number' ? length : AUTO);

export const percentIn = (length: unknown): number =>
  typeof length === 'string' && length !== 'auto' ? Number.parseFloat(length) : AUTO;

const namesByAxis = {
  X: ['width', 'minWidth', 'maxWidth', 'left', 'right', 'Left', 'Right'],
  Y: ['height', 'minHeight', 'maxHeight', 'top', 'bottom', 'Top', 'Bottom'],
} as const;

export function axisOf(axis: 'X' | 'Y', props: LayoutStyle, borders: Insets): Axis {
  const [size, min, max, start, end, startSide, endSide] = namesByAxis[axis];
  const spacing = (name: 'margin' | 'padding', side: typeof startSide | typeof endSide): number =>
    props[`${name}${side}`] ?? props[`${name}${axis}`] ?? props[name] ?? 0;
  const insetStart = borders[start] + spacing('padding', startSide);
  // Yoga takes equal limits for a size.
  const length = props[max] !== undefined && props[max] === props[min] ? props[max] : props[size];
  return {
    size: cellsIn(length),
    percent: percentIn(length),
    min: cellsIn(props[min]),
    max: typeof props[max] === 'number' ? props[max] : UNBOUNDED,
    margin: spacing('margin', startSide) + spacing('margin', endSide),
    marginStart: spacing('margin', startSide),
    border: borders[start] + borders[end],
    borderStart: borders[start],
    inset: insetStart + borders[end] + spacing('padding', endSide),
    insetStart,
    start: typeof props[start] === 'number' ? props[start] : undefined,
    end: typeof props[end] === 'number' ? props[end] : undefined,
  };
}

/** The size that a box was given, where 100% is `whole`. `AUTO` if it has none. */
export const givenSize = (axis: Axis, whole: number): number =>
  axis.percent === AUTO || whole === UNBOUNDED ? axis.size : (axis.percent * whole) / 100;

export const withinLimits = (axis: Axis, size: number): number =>
  size > axis.max ? axis.max : axis.min !== AUTO && size < axis.min ? axis.min : size;

/** A size within the box's limits, and no less than its padding and border. */
export function boundedSize(axis: Axis, size: number): number {
  const limited = size > axis.max ? axis.max : Math.max(size, axis.min);
  return Math.max(limited, axis.inset);
}

/** The room that a box is offered when its parent has `room`. */
export function roomFor(axis: Axis, room: number): number {
  const left = room === UNBOUNDED ? room : room - axis.margin;
  return Math.min(left, axis.max);
}

/** The room for the children of a box that is offered `outer`. */
export const roomInside = (axis: Axis, outer: number): number =>
  outer === UNBOUNDED ? outer : boundedSize(axis, outer) - axis.inset;
