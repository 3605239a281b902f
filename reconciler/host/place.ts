import {cellsBetween, floorCell, roundLength, roundOffset} from '../../layout/rounding.js';
import {arrangeStack} from '../../layout/stack.js';
import {PLAIN} from '../../layout/text/cell-style.js';
import {recordDrawing} from './drawing.js';
import type {ElementNode} from './nodes.js';
import {updateReach} from './reach.js';
import type {Tree} from './tree.js';

/** Whether a change of the element's size alone shows. */
const paintsOwnArea = (node: ElementNode): boolean =>
  node.text !== undefined ||
  node.look !== PLAIN ||
  node.clipsX ||
  node.clipsY ||
  node.kind === 'layer' ||
  node.props.borderStyle !== undefined ||
  node.props.draw !== undefined;

const fractionOf = (value: number): number => value - Math.floor(value);

/** Ink rounds boxes and text apart, which can put one over the other, so only its trees get that. */
function roundTop({parentNode: parent, text}: ElementNode, exactTop: number): number {
  if (parent?.isNative) return cellsBetween(parent.fractionY, parent.fractionY + exactTop);
  return roundOffset(exactTop, text !== undefined);
}

/** Makes the text or the drawing for the element's final size. */
export function settleContent(tree: Tree, node: ElementNode): void {
  const {width, height, insets, text} = node;
  node.isContentStale = false;
  if (text) {
    text.settle(width);
    return;
  }
  const {draw} = node.props;
  node.drawing =
    draw &&
    recordDrawing(
      draw,
      width - insets.left - insets.right,
      height - insets.top - insets.bottom,
      tree.settings.ambiguousWidth,
    );
}

/** Returns whether the reach of any child changed. */
function placeChildren(
  tree: Tree,
  node: ElementNode,
  hasShifted: boolean,
  isCovered: boolean,
): boolean {
  const {stack, boxes, exactWidth, exactHeight} = node;
  let hasChanged = false;
  if (node.isExpanded) {
    for (const child of boxes) {
      if (child.kind !== 'layer' && placeFromYoga(tree, child, hasShifted, isCovered))
        hasChanged = true;
    }
    return hasChanged;
  }
  if (!stack || !(hasShifted || node.isArrangementStale)) return false;
  const isTallEnough = floorCell(exactHeight - stack.insetY) >= node.contentHeight;
  // What fits at the outside of a stack fits all the way in.
  if (node.box && !tree.yoga.fits(node, exactWidth - stack.insetX, isTallEnough)) return false;
  node.isArrangementStale = false;
  arrangeStack(node, stack, boxes, exactWidth, exactHeight, (child, left, top, width, height) => {
    if (place(tree, child, left, top, width, height, isCovered)) hasChanged = true;
  });
  return hasChanged;
}

/** Rounds an element's exact box and damages what moved. Returns whether its reach changed. */
function place(
  tree: Tree,
  node: ElementNode,
  exactLeft: number,
  exactTop: number,
  exactWidth: number,
  exactHeight: number,
  isCovered: boolean,
): boolean {
  const isLayer = node.kind === 'layer';
  const parent = isLayer ? undefined : node.parentNode;
  const isText = node.text !== undefined;
  const fractionX = fractionOf(exactLeft + (parent?.fractionX ?? 0));
  const fractionY = fractionOf(exactTop + (parent?.fractionY ?? 0));
  const left = isLayer ? node.left : roundOffset(exactLeft, isText);
  const top = isLayer ? node.top : roundTop(node, exactTop);
  const width = roundLength(fractionX, exactWidth, isText);
  const height = roundLength(fractionY, exactHeight, isText && !parent?.isNative);

  const hasMoved = !node.isPlaced || left !== node.left || top !== node.top;
  const isResized = width !== node.width || height !== node.height;
  const hasShifted = fractionX !== node.fractionX || fractionY !== node.fractionY;
  const damages = !isCovered && (hasMoved || (isResized && paintsOwnArea(node)));
  if (damages) tree.damageNode(node);
  if (exactWidth !== node.exactWidth || exactHeight !== node.exactHeight)
    node.isArrangementStale = true;
  node.left = left;
  node.top = top;
  node.width = width;
  node.height = height;
  node.exactWidth = exactWidth;
  node.exactHeight = exactHeight;
  node.fractionX = fractionX;
  node.fractionY = fractionY;
  node.isPlaced = true;

  let isReachStale = node.isReachStale || isResized;
  if (isResized || (node.isContentStale && (isCovered || damages))) {
    settleContent(tree, node);
    isReachStale = true;
  }
  if (!isText && placeChildren(tree, node, hasShifted, isCovered || damages)) isReachStale = true;
  const hasReachChanged = isReachStale && updateReach(node);
  if (damages) tree.damageNode(node);
  return hasMoved || hasReachChanged;
}

/** Places an element that has a Yoga node, if Yoga has worked on it or `isForced`. */
export function placeFromYoga(
  tree: Tree,
  node: ElementNode,
  isForced: boolean,
  isCovered: boolean,
): boolean {
  const yoga = node.box?.node;
  if (!yoga || !node.isShown) return false;
  if (yoga.hasNewLayout()) yoga.markLayoutSeen();
  else if (node.isPlaced && !isForced) return false;
  const left = yoga.getComputedLeft();
  const top = yoga.getComputedTop();
  const width = yoga.getComputedWidth();
  if (node.text) tree.yoga.unsteady.checkWidth(node, width);
  return place(tree, node, left, top, width, yoga.getComputedHeight(), isCovered);
}
