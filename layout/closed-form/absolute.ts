import {AUTO, type Axis, boundedSize, givenSize, UNBOUNDED} from '../style/axis.js';
import {alignmentIn} from '../style/flex-style.js';
import type {LayoutNode} from '../tree/node.js';
import {measure} from './line.js';
import {EXACT_HEIGHT, EXACT_WIDTH} from './terms.js';

/** A box before rounding, within its parent's. */
export type ExactBox = {left: number; top: number; width: number; height: number};

/** The size that a box's own props give it inside a border that has `room` within it. */
function fixedSize(axis: Axis, room: number): number | undefined {
  const given = givenSize(axis, room);
  if (given !== AUTO) return given;
  if (axis.start === undefined || axis.end === undefined) return undefined;
  return boundedSize(axis, room - axis.start - axis.end) - axis.margin;
}

/** `share` is how much of the spare room goes before a box that has no offset. */
function startOf(own: Axis, size: number, parent: Axis, parentSize: number, share: number): number {
  if (own.start !== undefined) return parent.borderStart + own.start + own.marginStart;
  const last = parentSize - size - own.margin + own.marginStart;
  if (own.end !== undefined) return last - (parent.border - parent.borderStart) - own.end;
  const spare = parentSize - parent.inset - size - own.margin;
  return parent.insetStart + own.marginStart + spare * share;
}

const justifiedShares: Record<string, number> = {
  'flex-end': 1,
  center: 0.5,
  'space-around': 0.5,
  'space-evenly': 0.5,
};

/** Lays out an absolutely positioned child of a box whose size is settled. */
export function solveAbsolute(
  parent: LayoutNode,
  child: LayoutNode,
  parentWidth: number,
  parentHeight: number,
): ExactBox {
  const {style} = parent;
  const {x, y} = child.style;
  const room = parentWidth - style.x.border;
  const fixedWidth = fixedSize(x, room);
  const fixedHeight = fixedSize(y, parentHeight - style.y.border);
  // Only in a column does the parent's width make the child's text wrap.
  const isLimited = style.isColumn && room > 0 && parent.offeredWidth !== UNBOUNDED;
  measure(
    child,
    fixedWidth ?? (isLimited ? room - x.margin : UNBOUNDED),
    fixedHeight ?? UNBOUNDED,
    (fixedWidth === undefined ? 0 : EXACT_WIDTH) | (fixedHeight === undefined ? 0 : EXACT_HEIGHT),
  );
  const {measuredWidth: width, measuredHeight: height} = child;

  const along = justifiedShares[style.justify] ?? 0;
  const across = Math.max(0, alignmentIn(style, child.style));
  return {
    left: startOf(x, width, style.x, parentWidth, style.isColumn ? across : along),
    top: startOf(y, height, style.y, parentHeight, style.isColumn ? along : across),
    width,
    height,
  };
}
