import {contains, type Point, rectAt} from '../../layout/rect.js';
import {spanAtCell} from '../host/geometry.js';
import type {ElementNode} from '../host/nodes.js';
import type {Tree} from '../host/tree.js';
import {walkTree} from './walk.js';

/** The topmost element that shows at a cell of the frame. */
export function hitTest(tree: Tree, point: Point): ElementNode | undefined {
  tree.layOut();
  let hit: ElementNode | undefined;
  walkTree(tree, rectAt(point.x, point.y, 1, 1), (node, x, y) => {
    if (node.text) hit = spanAtCell(node, point.x - x, point.y - y);
    else if (contains(rectAt(x, y, node.width, node.height), point)) hit = node;
  });
  return hit;
}
