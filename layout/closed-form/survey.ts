import {AUTO, type Axis, UNBOUNDED} from '../style/axis.js';
import {hasBasis} from '../style/flex-style.js';
import type {LayoutNode} from '../tree/node.js';

const hasOffset = ({start, end}: Axis): boolean => start !== undefined || end !== undefined;

/**
 * Works out two facts about a node from those of its children, and says whether either changed.
 *
 * `isClosed`: it and all in it are single lines of flex, which line.ts can lay out.
 * `heightFloor`: any limit on its height above this has no effect on its size, so one answer serves
 * for them all. A lower one would leave some box inside with no room.
 */
export function survey(node: LayoutNode): boolean {
  const {style, children} = node;
  let isClosed = style.hasClosedForm && !node.needsYoga && node.kind !== 'row';
  let floor = style.isUnbounded ? UNBOUNDED : 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child.kind === 'layer') continue;
    const {x, y, isAbsolute} = child.style;
    if (!child.isClosed || (style.isReversed && (isAbsolute || hasOffset(x) || hasOffset(y))))
      isClosed = false;
    if (y.percent !== AUTO || (style.isColumn && hasBasis(child.style))) floor = UNBOUNDED;
    else if (y.size === AUTO && child.heightFloor + y.margin > floor)
      floor = child.heightFloor + y.margin;
  }
  const heightFloor = Math.min(UNBOUNDED, floor + style.y.inset);
  if (isClosed === node.isClosed && heightFloor === node.heightFloor) return false;
  node.isClosed = isClosed;
  node.heightFloor = heightFloor;
  return true;
}
