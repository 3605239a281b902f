import {containerOf} from '../../../layout/tree/index.js';
import {blockOf} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf} from '../../../reconciler/tree/geometry.js';

/** The least shift that brings `start..end` into `low..high`, or at least its start. */
function shiftToShow(start: number, end: number, low: number, high: number): number {
  if (start < low) return end >= high ? 0 : start - low;
  return Math.max(0, Math.min(end - high, start - low));
}

/** Scrolls every scroll view round an element by the least that shows it. */
export function reveal(node: ElementNode): void {
  node.tree?.layOut();
  for (let box = containerOf(blockOf(node).box); box; box = containerOf(box)) {
    const parent = box.owner;
    if (!parent.scroll) continue;
    const view = rectOf(parent);
    const {left, top, right, bottom} = rectOf(node);
    const across = shiftToShow(left, right, view.left, view.right);
    const down = shiftToShow(top, bottom, view.top, view.bottom);
    if (across !== 0 || down !== 0) parent.scroll.by(across, down);
  }
}
