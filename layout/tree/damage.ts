import type {LayoutNode} from './node.js';

/** Marks the rows that a node covers, where it was last placed, as needing paint. */
export function damageNode(node: LayoutNode): void {
  if (!node.isPlaced) return;
  let top = node.top + node.stuckBy + node.reachTop;
  let bottom = node.top + node.stuckBy + node.reachBottom;
  for (let inner = node; inner.parent !== undefined && inner.kind !== 'layer'; ) {
    inner = inner.parent;
    top -= inner.offsetY;
    bottom -= inner.offsetY;
    if (inner.style.clipsY) {
      if (top < 0) top = 0;
      if (bottom > inner.height) bottom = inner.height;
    }
    top += inner.top + inner.stuckBy;
    bottom += inner.top + inner.stuckBy;
  }
  if (top < bottom) node.tree?.damage(top, bottom);
}
