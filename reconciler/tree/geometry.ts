// Where elements are on the screen. Layout knows it of boxes, and this adds the spans inside a text.
import {intersect, isEmpty, type Rect, rectAt} from '../../layout/rect.js';
import {runIndexAt} from '../../layout/text/shape.js';
import {clearOfStuck, clipOf, frameRectOf, originOf} from '../../layout/tree/index.js';
import {blockOf, isWithin} from './ancestry.js';
import type {ElementNode} from './element.js';

/** The first line of a span's text. */
function spanRect(span: ElementNode): Rect {
  const {box} = blockOf(span);
  const {x, y} = originOf(box);
  const {runs = [], lines = []} = box.text?.painted ?? {};
  const isOwn = (run: {owner?: object}): boolean => isWithin(run.owner as ElementNode, span);
  const first = runs.findIndex(isOwn);
  if (first < 0) return frameRectOf(box);
  const start = runs[first - 1]?.end ?? 0;
  const end = runs[runs.findLastIndex(isOwn)].end;
  let line = 0;
  while (line + 2 < lines.length && lines[line + 1] <= start) line += 2;
  const from = Math.max(start, lines[line]);
  return rectAt(x + from - lines[line], y + line / 2, Math.min(end, lines[line + 1]) - from, 1);
}

/** An element's place in the frame, after scrolling and before clipping. */
export const rectOf = (node: ElementNode): Rect =>
  node.kind === 'span' ? spanRect(node) : frameRectOf(node.box);

export const visibleRectOf = (node: ElementNode): Rect =>
  intersect(rectOf(node), clipOf(blockOf(node).box));

/** The part of a view in which nothing that is stuck would hide an element, or with none all of it. */
export function clearRectOf(view: ElementNode, node: ElementNode): Rect {
  const whole = rectOf(view);
  const clear = clearOfStuck(blockOf(node).box, view.box, whole);
  return isEmpty(clear) ? whole : clear;
}

/** The inside of an element's border. */
export function innerRectOf(node: ElementNode): Rect {
  const {left, top, right, bottom} = rectOf(node);
  const {borders} = node.box.style;
  return {
    left: left + borders.left,
    top: top + borders.top,
    right: right - borders.right,
    bottom: bottom - borders.bottom,
  };
}

/** The innermost span at a cell of a text, counted from the text's corner. */
export function spanAtCell(node: ElementNode, column: number, row: number): ElementNode {
  const {runs = [], lines = []} = node.box.text?.painted ?? {};
  const cell = lines[row * 2] + column;
  const owner = cell < lines[row * 2 + 1] ? runs[runIndexAt(runs, cell)].owner : undefined;
  return (owner as ElementNode | undefined) ?? node;
}
