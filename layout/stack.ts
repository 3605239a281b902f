// Most of a screen is rows and columns of things that simply fit. Nothing in such a subtree grows,
// shrinks or wraps, so its layout is sums, and Yoga sees the whole of it as one leaf. That is many
// times cheaper than a Yoga node for each element. As soon as anything does not fit, Yoga takes over.

import {AUTO, SPACE_BETWEEN, STRETCH, type StackStyle} from './stack-style.js';

export type StackNode = {
  readonly stack: StackStyle | undefined;
  readonly isStacked: boolean;
  // The size of the content at its ease, inside the padding.
  contentWidth: number;
  contentHeight: number;
  /** The most rows of margin, border and padding round any one box inside. */
  deepestInset: number;
};

const widthOf = ({contentWidth}: StackNode, {width, insetX}: StackStyle): number =>
  width === AUTO ? contentWidth + insetX : width;

const heightOf = ({contentHeight}: StackNode, {height, insetY}: StackStyle): number =>
  height === AUTO ? contentHeight + insetY : height;

/** Sums up children that have been measured. Returns false if they do not make a stack. */
export function measureStack(
  node: StackNode,
  style: StackStyle,
  children: readonly StackNode[],
): boolean {
  const {isColumn, gap} = style;
  let count = 0;
  let along = 0;
  let across = 0;
  let deepestInset = 0;
  for (const child of children) {
    if (!child.isStacked) continue;
    const {stack} = child;
    if (!stack?.canNest) return false;
    const width = widthOf(child, stack);
    const height = heightOf(child, stack);
    const overflows =
      child.contentWidth + stack.insetX > width || child.contentHeight + stack.insetY > height;
    if (overflows) return false;
    count++;
    along += isColumn ? height + stack.marginY : width + stack.marginX;
    across = Math.max(across, isColumn ? width + stack.marginX : height + stack.marginY);
    deepestInset = Math.max(deepestInset, stack.marginY + stack.insetY + child.deepestInset);
  }
  along += gap * Math.max(0, count - 1);
  node.contentWidth = isColumn ? across : along;
  node.contentHeight = isColumn ? along : across;
  node.deepestInset = deepestInset;
  // Yoga has rules of its own for a box that is offered no room, which one with no size may be.
  return count === 0 || (along > 0 && across > 0);
}

export type PlaceChild<Node> = (
  child: Node,
  left: number,
  top: number,
  width: number,
  height: number,
) => void;

/** Gives each child of a stack its exact box, within an outer size that the content fits. */
export function arrangeStack<Node extends StackNode>(
  node: StackNode,
  style: StackStyle,
  children: readonly Node[],
  outerWidth: number,
  outerHeight: number,
  place: PlaceChild<Node>,
): void {
  const {isColumn, justify} = style;
  const innerWidth = outerWidth - style.insetX;
  const innerHeight = outerHeight - style.insetY;
  const spare = isColumn ? innerHeight - node.contentHeight : innerWidth - node.contentWidth;
  const gaps = justify === SPACE_BETWEEN ? children.filter(child => child.isStacked).length - 1 : 0;
  const gap = style.gap + (gaps > 0 ? spare / gaps : 0);
  let along = justify > 0 ? spare * justify : 0;

  for (const child of children) {
    const {stack} = child;
    if (!child.isStacked || !stack) continue;
    let width = widthOf(child, stack);
    let height = heightOf(child, stack);
    const room = isColumn ? innerWidth - stack.marginX : innerHeight - stack.marginY;
    const align = stack.alignSelf ?? style.align;
    if (align === STRETCH && isColumn && stack.width === AUTO) width = room;
    if (align === STRETCH && !isColumn && stack.height === AUTO) height = room;
    const across = align > 0 ? (room - (isColumn ? width : height)) * align : 0;
    const left = style.insetLeft + stack.marginLeft + (isColumn ? across : along);
    const top = style.insetTop + stack.marginTop + (isColumn ? along : across);
    place(child, left, top, width, height);
    along += gap + (isColumn ? height + stack.marginY : width + stack.marginX);
  }
}
