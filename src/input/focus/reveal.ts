import {containerOf, stuckShiftIn} from '../../../layout/tree/index.js';
import {blockOf, isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementBox, ElementNode} from '../../../reconciler/tree/element.js';
import {clearRectOf, rectOf} from '../../../reconciler/tree/geometry.js';

/** The least shift that brings `start..end` into `low..high`, or at least its start. */
function shiftToShow(start: number, end: number, low: number, high: number): number {
  if (start < low) return end >= high ? 0 : start - low;
  return Math.max(0, Math.min(end - high, start - low));
}

/** A scroll may bring another sticky box to the edge, which is of another height. */
const MAX_ROUNDS = 4;

/** Whether a box is in a stuck one that has something else shown in its place. */
const isReplaced = (box: ElementBox, view: ElementBox): boolean =>
  view.stuckWithin?.some(
    stuck => stuck.shown !== stuck.box && isWithin(box.owner, stuck.box.owner),
  ) ?? false;

/** Scrolls one view by the least that shows an element, and says whether it moved. */
function revealIn(viewport: ElementNode, node: ElementNode): boolean {
  const {box} = blockOf(node);
  const view = clearRectOf(viewport, node);
  const {left, top, right, bottom} = rectOf(node);
  const across = shiftToShow(left, right, view.left, view.right);
  const down = isReplaced(box, viewport.box)
    ? -stuckShiftIn(viewport.box, box)
    : shiftToShow(top, bottom, view.top, view.bottom);
  return (across !== 0 || down !== 0) && viewport.scroll?.by(across, down) === true;
}

/** Scrolls every scroll view round an element by the least that shows it, clear of what is stuck there. */
export function reveal(node: ElementNode): void {
  node.tree?.layOut();
  for (let box = containerOf(blockOf(node).box); box; box = containerOf(box)) {
    if (!box.owner.scroll) continue;
    for (let round = 0; round < MAX_ROUNDS; round++) if (!revealIn(box.owner, node)) break;
  }
}
