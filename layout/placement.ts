import {clamp, type Point, type Rect, type Size} from './rect.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** A side of the anchor, or with no anchor a place on the screen. */
export type Placement = 'center' | Side | `${'top' | 'bottom'}-${'left' | 'right'}`;

/** Where a length starts so as to lie in `low..high`; if it cannot, at `low`. */
const keepWithin = (start: number, length: number, low: number, high: number): number =>
  clamp(start, low, high - length);

const centered = (length: number, low: number, high: number): number =>
  Math.floor((low + high - length) / 2);

/** Before or after the anchor as preferred, unless it does not fit and the other side is roomier. */
function beside(
  length: number,
  [anchorStart, anchorEnd]: [number, number],
  [low, high]: [number, number],
  prefersBefore: boolean,
): number {
  const [before, after] = [anchorStart - low, high - anchorEnd];
  const [preferred, other] = prefersBefore ? [before, after] : [after, before];
  const flips = preferred < length && other > preferred;
  return prefersBefore === flips ? anchorEnd : anchorStart - length;
}

function nextTo({width, height}: Size, placement: Placement, anchor: Rect, screen: Rect): Point {
  const {left, top, right, bottom} = anchor;
  if (placement === 'center') return within({width, height}, placement, anchor);
  if (placement === 'left' || placement === 'right') {
    const x = beside(width, [left, right], [screen.left, screen.right], placement === 'left');
    return {x, y: top};
  }
  const isAbove = placement.startsWith('top');
  const y = beside(height, [top, bottom], [screen.top, screen.bottom], isAbove);
  return {x: placement.endsWith('right') ? right - width : left, y};
}

function within({width, height}: Size, placement: Placement, area: Rect): Point {
  let x = centered(width, area.left, area.right);
  let y = centered(height, area.top, area.bottom);
  if (placement.endsWith('left')) x = area.left;
  if (placement.endsWith('right')) x = area.right - width;
  if (placement.startsWith('top')) y = area.top;
  if (placement.startsWith('bottom')) y = area.bottom - height;
  return {x, y};
}

/** Places a box beside an anchor, or else within `area`, and keeps it on the screen. */
export function placeBox(
  size: Size,
  placement: Placement,
  {anchor, area, screen}: {anchor: Rect | undefined; area: Rect; screen: Rect},
): Point {
  const {x, y} = anchor ? nextTo(size, placement, anchor, screen) : within(size, placement, area);
  return {
    x: keepWithin(x, size.width, screen.left, screen.right),
    y: keepWithin(y, size.height, screen.top, screen.bottom),
  };
}
