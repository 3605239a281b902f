import {FAR} from '../rect.js';
import {containerOf, type LayoutNode, type RowIndex} from './node.js';

/** With fewer children than this, looking at each is as quick as a search. */
const MIN_INDEXED_CHILDREN = 64;

function indexRows(children: readonly LayoutNode[]): RowIndex {
  const bottoms = new Array<number>(children.length);
  const tops = new Array<number>(children.length);
  let bottom = -FAR;
  let top = FAR;
  for (let first = 0, last = children.length - 1; last >= 0; first++, last--) {
    const early = children[first];
    const late = children[last];
    if (early.isInFlow) bottom = Math.max(bottom, early.top + early.reachBottom);
    if (late.isInFlow) top = Math.min(top, late.top + late.reachTop);
    bottoms[first] = bottom;
    tops[last] = top;
  }
  return {bottoms, tops};
}

/** Works out the area that a node and its descendants paint, and says whether it changed. */
export function updateReach(node: LayoutNode): boolean {
  const {style, children, text, offsetX, offsetY} = node;
  let left = 0;
  let top = 0;
  // A border is drawn whole even where rounding has left the box too small for it.
  let right = Math.max(node.width, text ? text.painted.width : style.x.border);
  let bottom = Math.max(node.height, text ? text.painted.lines.length >> 1 : style.y.border);
  if (!text) {
    let hasSunkenChild = false;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (!child.isInFlow) continue;
      if (child.style.zIndex < 0) hasSunkenChild = true;
      if (!style.clipsX) {
        const x = child.left - offsetX;
        if (x + child.reachLeft < left) left = x + child.reachLeft;
        if (x + child.reachRight > right) right = x + child.reachRight;
      }
      if (!style.clipsY) {
        const y = child.top - offsetY;
        if (y + child.reachTop < top) top = y + child.reachTop;
        if (y + child.reachBottom > bottom) bottom = y + child.reachBottom;
      }
    }
    node.hasSunkenChild = hasSunkenChild;
    node.rowIndex = children.length < MIN_INDEXED_CHILDREN ? undefined : indexRows(children);
  }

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

/** Passes a change of a node's reach on to its ancestors, as far as it makes a difference. */
export function updateReachAbove(node: LayoutNode): void {
  let parent = containerOf(node);
  while (parent && updateReach(parent)) parent = containerOf(parent);
}
