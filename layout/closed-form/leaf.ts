// Where Yoga lays out a box's parent, the box and all in it can be one leaf with a closed form. But
// Yoga treats a leaf as it does text, which is only right for content that behaves as text does.
import type {Size} from '../rect.js';
import {AUTO, UNBOUNDED} from '../style/axis.js';
import {alignmentIn, hasBasis, STRETCH, wraps} from '../style/flex-style.js';
import type {LayoutNode} from '../tree/node.js';
import {measure} from './line.js';
import {EXACT_HEIGHT, EXACT_WIDTH, FINAL} from './terms.js';

/** Whether Yoga's last offer to a box is its exact size. It never tells a leaf of that offer. */
function endsExact({style, parent}: LayoutNode): boolean {
  if (!parent || style.isAbsolute) return true;
  const outer = parent.style;
  const cross = outer.isColumn ? style.x : style.y;
  if (cross.size !== AUTO) return true;
  return !wraps(outer) && alignmentIn(outer, style) === STRETCH;
}

/** Whether a child lies the same in a box that fits its content as in one given that size. */
function isPlain({style, kind}: LayoutNode): boolean {
  const {x, y, grow, isAbsolute} = style;
  const isRelative = x.percent !== AUTO || y.percent !== AUTO || hasBasis(style) || isAbsolute;
  return kind === 'layer' || (!isRelative && (grow === 0 || grow >= 1));
}

/**
 * Yoga sometimes offers room as a limit to a box's children but as no limit to the box itself, and a
 * leaf hears only the second: for a percentage of a mere limit, and for the width in a wrapping column.
 */
function isOfferedLoosely({style, parent}: LayoutNode): boolean {
  if (!parent || style.isAbsolute) return false;
  const outer = parent.style;
  return outer.isColumn ? style.x.percent !== AUTO || wraps(outer) : style.y.percent !== AUTO;
}

export const canBeLeaf = (node: LayoutNode): boolean =>
  node.isClosed &&
  !isOfferedLoosely(node) &&
  node.children.some(child => child.kind !== 'layer') &&
  (endsExact(node) || (!node.style.isUnbounded && node.children.every(isPlain)));

const SAME_SIZE = 1e-4;
/** A percentage of no limit is nothing, so a large limit must be tried as well. */
const AMPLE = 10_000;

/**
 * Answers Yoga for a leaf, in sizes that leave out its padding and border. Yoga will reuse the answer
 * for any offer between this one and the size that it gives, so it is undefined if they would differ.
 */
export function measureLeaf(
  node: LayoutNode,
  innerWidth: number,
  innerHeight: number,
  terms: number,
): Size | undefined {
  const {x, y} = node.style;
  const isWidthExact = (terms & EXACT_WIDTH) !== 0;
  const isHeightExact = (terms & EXACT_HEIGHT) !== 0;
  // A leaf is not told by how much its padding overflows, and for a box that matters.
  if (
    (innerWidth === 0 && !isWidthExact) ||
    (innerHeight === 0 && !(isHeightExact && endsExact(node)))
  )
    return undefined;
  const offeredWidth = innerWidth === UNBOUNDED ? UNBOUNDED : innerWidth + x.inset;
  const offeredHeight = innerHeight === UNBOUNDED ? UNBOUNDED : innerHeight + y.inset;
  measure(node, offeredWidth, offeredHeight, terms);
  const {measuredWidth: width, measuredHeight: height} = node;

  const holdsFor = (otherWidth: number, otherHeight: number, more: number): boolean => {
    measure(node, otherWidth, otherHeight, terms | more);
    return (
      Math.abs(node.measuredWidth - width) + Math.abs(node.measuredHeight - height) < SAME_SIZE
    );
  };
  const holdsAcross =
    isWidthExact ||
    (holdsFor(width, offeredHeight, EXACT_WIDTH) &&
      (width >= offeredWidth || holdsFor(width, offeredHeight, 0)) &&
      (offeredWidth !== UNBOUNDED || holdsFor(width + AMPLE, offeredHeight, 0)));
  const holdsDown =
    isHeightExact ||
    (holdsFor(offeredWidth, height, EXACT_HEIGHT) &&
      (height >= offeredHeight || holdsFor(offeredWidth, height, 0)) &&
      (offeredHeight !== UNBOUNDED || holdsFor(offeredWidth, height + AMPLE, 0)));
  // Its children will be placed as if it had been offered exactly this size.
  const fits = width <= offeredWidth && height <= offeredHeight;
  const holdsAtEnd = endsExact(node) || (fits && holdsFor(offeredWidth, offeredHeight, FINAL));
  if (!holdsAcross || !holdsDown || !holdsAtEnd) return undefined;
  return {width: width - x.inset, height: height - y.inset};
}
