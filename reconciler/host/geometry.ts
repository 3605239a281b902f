import {intersect, type Point, type Rect, rectAt} from '../../layout/rect.js';
import {runIndexAt} from '../../layout/text/shape.js';
import {blockOf, isWithin} from './ancestry.js';
import type {ElementNode} from './nodes.js';

const FAR = 2 ** 30;
const EVERYWHERE: Rect = {left: -FAR, top: -FAR, right: FAR, bottom: FAR};

/** The element that this one is positioned within. A layer is placed on the frame itself. */
export const containerOf = (node: ElementNode): ElementNode | undefined =>
  node.kind === 'layer' ? undefined : node.parentNode;

/** Where an element's corner is in the frame, after scrolling. */
export function originOf(node: ElementNode): Point {
  let {left: x, top: y} = node;
  for (let parent = containerOf(node); parent; parent = containerOf(parent)) {
    x += parent.left - parent.offsetX;
    y += parent.top - parent.offsetY;
  }
  return {x, y};
}

/** Narrows a clip to what an element at `x`, `y` lets its children show. */
export function clipWithin(node: ElementNode, x: number, y: number, clip: Rect): Rect {
  const {clipsX, clipsY, insets} = node;
  if (!clipsX && !clipsY) return clip;
  return {
    left: clipsX ? Math.max(clip.left, x + insets.left) : clip.left,
    top: clipsY ? Math.max(clip.top, y + insets.top) : clip.top,
    right: clipsX ? Math.min(clip.right, x + node.width - insets.right) : clip.right,
    bottom: clipsY ? Math.min(clip.bottom, y + node.height - insets.bottom) : clip.bottom,
  };
}

/** The part of the frame that an element's ancestors let it show in. */
export function clipOf(node: ElementNode): Rect {
  let clip = EVERYWHERE;
  for (let parent = containerOf(node); parent; parent = containerOf(parent)) {
    const {x, y} = originOf(parent);
    clip = clipWithin(parent, x, y, clip);
  }
  return clip;
}

/** The first line of a span's text. */
function spanRect(span: ElementNode): Rect {
  const block = blockOf(span);
  const {x, y} = originOf(block);
  const {runs = [], lines = []} = block.text?.block ?? {};
  const isOwn = (run: {owner?: object}): boolean => isWithin(run.owner as ElementNode, span);
  const first = runs.findIndex(isOwn);
  if (first < 0) return rectAt(x, y, block.width, block.height);
  const start = runs[first - 1]?.end ?? 0;
  const end = runs[runs.findLastIndex(isOwn)].end;
  let line = 0;
  while (line + 2 < lines.length && lines[line + 1] <= start) line += 2;
  const from = Math.max(start, lines[line]);
  return rectAt(x + from - lines[line], y + line / 2, Math.min(end, lines[line + 1]) - from, 1);
}

/** An element's place in the frame, after scrolling and before clipping. */
export function rectOf(node: ElementNode): Rect {
  if (node.kind === 'span') return spanRect(node);
  const {x, y} = originOf(node);
  return rectAt(x, y, node.width, node.height);
}

export const visibleRectOf = (node: ElementNode): Rect => intersect(rectOf(node), clipOf(node));

/** The inside of an element's border. */
export function innerRectOf(node: ElementNode): Rect {
  const {left, top, right, bottom} = rectOf(node);
  const {insets} = node;
  return {
    left: left + insets.left,
    top: top + insets.top,
    right: right - insets.right,
    bottom: bottom - insets.bottom,
  };
}

/** The innermost span at a cell of a text, counted from the text's corner. */
export function spanAtCell(node: ElementNode, column: number, row: number): ElementNode {
  const {runs = [], lines = []} = node.text?.block ?? {};
  const cell = lines[row * 2] + column;
  const owner = cell < lines[row * 2 + 1] ? runs[runIndexAt(runs, cell)].owner : undefined;
  return (owner as ElementNode | undefined) ?? node;
}
