import type {Rect} from '../../layout/rect.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {lineage} from '../host/ancestry.js';
import {clipWithin} from '../host/geometry.js';
import type {ElementNode} from '../host/nodes.js';
import type {Tree} from '../host/tree.js';

/** Sees an element with its corner at `x`, `y`, and the colours that the boxes round it hand down. */
export type Visit = (
  node: ElementNode,
  x: number,
  y: number,
  clip: Rect,
  colors: CellStyle,
) => void;

type Raised = {node: ElementNode; x: number; y: number; clip: Rect; colors: CellStyle};

/** The first index whose value is above `limit`, in values that never fall. */
function firstAbove(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

const reaches = (node: ElementNode, x: number, y: number, clip: Rect): boolean =>
  y + node.reachBottom > clip.top &&
  y + node.reachTop < clip.bottom &&
  x + node.reachRight > clip.left &&
  x + node.reachLeft < clip.right;

function walkNode({node, x, y, clip, colors}: Raised, visit: Visit, raised: Raised[]): void {
  visit(node, x, y, clip, colors);
  if (node.text) return;

  const inner = clipWithin(node, x, y, clip);
  if (inner.bottom <= inner.top || inner.right <= inner.left) return;
  const handedDown = overlayStyle(colors, node.look);
  const left = x - node.offsetX;
  const top = y - node.offsetY;
  const {boxes, rowIndex} = node;
  const start = rowIndex ? firstAbove(rowIndex.bottoms, inner.top - top) : 0;
  const end = rowIndex ? firstAbove(rowIndex.tops, inner.bottom - top - 1) : boxes.length;

  const enter = (child: ElementNode): Raised | undefined =>
    child.isInFlow && reaches(child, left + child.left, top + child.top, inner)
      ? {node: child, x: left + child.left, y: top + child.top, clip: inner, colors: handedDown}
      : undefined;

  if (node.hasSunkenChild) {
    const sunken = boxes.filter(child => child.zIndex < 0).flatMap(child => enter(child) ?? []);
    walkStacked(sunken, visit);
  }
  for (let index = start; index < end; index++) {
    const entry = boxes[index].zIndex < 0 ? undefined : enter(boxes[index]);
    if (!entry) continue;
    if (entry.node.zIndex > 0) raised.push(entry);
    else walkNode(entry, visit, raised);
  }
}

/** Walks elements by rising `zIndex`. Each is followed by the raised elements inside it. */
function walkStacked(entries: Raised[], visit: Visit): void {
  for (const entry of entries.sort((a, b) => a.node.zIndex - b.node.zIndex)) {
    const raised: Raised[] = [];
    walkNode(entry, visit, raised);
    if (raised.length > 0) walkStacked(raised, visit);
  }
}

/** Visits an element at `x`, `y` and whatever in it reaches into `clip`, in the order of painting. */
export function walkElement(
  node: ElementNode,
  x: number,
  y: number,
  clip: Rect,
  visit: Visit,
): void {
  if (!reaches(node, x, y, clip)) return;
  const colors = lineage(node.parentNode).reduceRight(
    (outer, {look}) => overlayStyle(outer, look),
    PLAIN,
  );
  walkStacked([{node, x, y, clip, colors}], visit);
}

/** Visits all of a frame that reaches into `clip`, from the bottom layer to the top. */
export function walkTree(tree: Tree, clip: Rect, visit: Visit): void {
  walkElement(tree.root, 0, 0, clip, visit);
  for (const layer of tree.shownLayers) walkElement(layer, layer.left, layer.top, clip, visit);
}
