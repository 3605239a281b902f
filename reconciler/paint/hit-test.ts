import {contains, type Point, rectAt} from '../../layout/rect.js';
import type {ElementNode} from '../tree/element.js';
import {spanAtCell} from '../tree/geometry.js';
import type {Tree} from '../tree/tree.js';
import {walkTree} from './walk.js';

/** The topmost element that shows at a cell of the frame. */
export function hitTest(tree: Tree, point: Point): ElementNode | undefined {
  tree.layOut();
  let hit: ElementNode | undefined;
  walkTree(tree, rectAt(point.x, point.y, 1, 1), {
    visit({text, owner, width, height}, x, y): void {
      if (text) hit = spanAtCell(owner, point.x - x, point.y - y);
      else if (contains(rectAt(x, y, width, height), point)) hit = owner;
    },
    hide({owner}): void {
      hit = owner;
    },
  });
  return hit;
}
