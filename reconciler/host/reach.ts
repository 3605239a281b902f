import {lineCount} from '../../layout/text/shape.js';
import type {ElementNode, RowIndex} from './nodes.js';

/** With fewer children than this, looking at each is as quick as a search. */
const MIN_INDEXED_CHILDREN = 64;

function indexRows(children: readonly ElementNode[]): RowIndex {
  const bottoms = new Array<number>(children.length);
  const tops = new Array<number>(children.length);
  let bottom = -(2 ** 30);
  let top = 2 ** 30;
  for (let first = 0, last = children.length - 1; last >= 0; first++, last--) {
    const [early, late] = [children[first], children[last]];
    if (early.isInFlow) bottom = Math.max(bottom, early.top + early.reachBottom);
    if (late.isInFlow) top = Math.min(top, late.top + late.reachTop);
    bottoms[first] = bottom;
    tops[last] = top;
  }
  return {bottoms, tops};
}

function setReach(
  node: ElementNode,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean {
  const hasChanged =
    left !== node.reachLeft ||
    top !== node.reachTop ||
    right !== node.reachRight ||
    bottom !== node.reachBottom;
  node.reachLeft = left;
  node.reachTop = top;
  node.reachRight = right;
  node.reachBottom = bottom;
  return hasChanged;
}

/** Works out the area that an element and its descendants paint, and says whether it changed. */
export function updateReach(node: ElementNode): boolean {
  node.isReachStale = false;
  const {width, height, offsetX, offsetY, insets} = node;
  if (node.text) {
    const {block} = node.text;
    return setReach(node, 0, 0, Math.max(width, block.width), Math.max(height, lineCount(block)));
  }

  const children = node.boxes;
  let left = offsetX;
  let top = offsetY;
  let right = 0;
  let bottom = 0;
  node.hasSunkenChild = false;
  for (const child of children) {
    if (!child.isInFlow) continue;
    left = Math.min(left, child.left + child.reachLeft);
    top = Math.min(top, child.top + child.reachTop);
    right = Math.max(right, child.left + child.reachRight);
    bottom = Math.max(bottom, child.top + child.reachBottom);
    if (child.zIndex < 0) node.hasSunkenChild = true;
  }
  node.rowIndex = children.length < MIN_INDEXED_CHILDREN ? undefined : indexRows(children);
  if (node.scroll) {
    node.scroll.contentWidth = right;
    node.scroll.contentHeight = bottom;
  }

  // A border is drawn whole even where rounding has left the box too small for it.
  const ownRight = Math.max(width, insets.left + insets.right);
  const ownBottom = Math.max(height, insets.top + insets.bottom);
  return setReach(
    node,
    node.clipsX ? 0 : left - offsetX,
    node.clipsY ? 0 : top - offsetY,
    node.clipsX ? ownRight : Math.max(ownRight, right - offsetX),
    node.clipsY ? ownBottom : Math.max(ownBottom, bottom - offsetY),
  );
}
