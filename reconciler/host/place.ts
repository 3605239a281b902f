import {roundLength, roundOffset} from '../../layout/rounding.js';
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

/** Makes the text or the drawing for the element's final size. */
export function settleContent(tree: Tree, node: ElementNode): void {
  const {draw} = node.props;
  const {width, height, insets} = node;
  node.text?.settle(width);
  node.drawing =
    draw &&
    recordDrawing(
      draw,
      width - insets.left - insets.right,
      height - insets.top - insets.bottom,
      tree.settings.ambiguousWidth,
    );
  node.isContentStale = false;
}

/**
 * Copies Yoga's results into the elements, rounded, and damages whatever moved. It enters only the
 * parts of the tree that Yoga worked on. Returns whether the parent's reach may have changed.
 */
export function place(
  tree: Tree,
  node: ElementNode,
  hasParentShifted: boolean,
  isCovered: boolean,
): boolean {
  const yoga = node.box?.node;
  if (!yoga || !node.isShown) return false;
  if (yoga.hasNewLayout()) yoga.markLayoutSeen();
  else if (node.isPlaced && !hasParentShifted) return false;

  const isLayer = node.kind === 'layer';
  const parent = isLayer ? undefined : node.parentNode;
  const isText = node.kind === 'text';
  const exactLeft = yoga.getComputedLeft();
  const exactTop = yoga.getComputedTop();
  const fractionX = (exactLeft + (parent?.fractionX ?? 0)) % 1;
  const fractionY = (exactTop + (parent?.fractionY ?? 0)) % 1;
  const left = isLayer ? node.left : roundOffset(exactLeft, isText);
  const top = isLayer ? node.top : roundOffset(exactTop, isText);
  const width = roundLength(fractionX, yoga.getComputedWidth(), isText);
  const height = roundLength(fractionY, yoga.getComputedHeight(), isText);

  const hasMoved = !node.isPlaced || left !== node.left || top !== node.top;
  const isResized = width !== node.width || height !== node.height;
  const hasShifted = fractionX !== node.fractionX || fractionY !== node.fractionY;
  const damages = !isCovered && (hasMoved || (isResized && paintsOwnArea(node)));
  if (damages) tree.damageNode(node);
  node.left = left;
  node.top = top;
  node.width = width;
  node.height = height;
  node.fractionX = fractionX;
  node.fractionY = fractionY;
  node.isPlaced = true;

  let isReachStale = node.isReachStale || isResized;
  if (isResized || (node.isContentStale && (isCovered || damages))) {
    settleContent(tree, node);
    isReachStale = true;
  }
  if (!isText) {
    for (const child of node.boxes) {
      if (child.kind === 'layer') continue;
      if (place(tree, child, hasShifted, isCovered || damages)) isReachStale = true;
    }
  }
  const hasReachChanged = isReachStale && updateReach(node);
  if (damages) tree.damageNode(node);
  return hasMoved || hasReachChanged;
}
