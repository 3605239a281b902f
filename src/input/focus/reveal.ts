import {blockOf} from '../../../reconciler/host/ancestry.js';
import {containerOf, rectOf} from '../../../reconciler/host/geometry.js';
import type {ElementNode} from '../../../reconciler/host/nodes.js';

/** The least shift that brings `start..end` into `low..high`, or at least its start. */
function shiftToShow(start: number, end: number, low: number, high: number): number {
  if (start < low) return end >= high ? 0 : start - low;
  return Math.max(0, Math.min(end - high, start - low));
}

/** Scrolls every scroll view round an element by the least that shows it. */
export function reveal(node: ElementNode): void {
  node.tree?.layOut();
  for (let parent = containerOf(blockOf(node)); parent; parent = containerOf(parent)) {
    if (!parent.scroll) continue;
    const view = rectOf(parent);
    const {left, top, right, bottom} = rectOf(node);
    const across = shiftToShow(left, right, view.left, view.right);
    const down = shiftToShow(top, bottom, view.top, view.bottom);
    if (across !== 0 || down !== 0) parent.scroll.by(across, down);
  }
}
