import type {Rect} from '../../layout/rect.js';
import {containerOf} from '../../layout/tree/index.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {clearRectOf} from '../../reconciler/tree/geometry.js';
import type {Progress} from './errand.js';

/** The viewports that scroll an element, innermost first. */
export function viewsAround(node: ElementNode): ElementNode[] {
  const views: ElementNode[] = [];
  for (let box = containerOf(node.box); box; box = containerOf(box))
    if (box.kind === 'viewport') views.push(box.owner);
  return views;
}

/** What is out of view is brought to a third of the way in, where there is some of what comes before. */
const shiftToShow = (start: number, end: number, low: number, high: number): number =>
  start >= low && Math.min(end, start + high - low) <= high
    ? 0
    : start - low - Math.max(0, Math.floor((high - low - (end - start)) / 3));

/** Scrolls the views round an element so that a part of it shows. */
export function bringIntoView(node: ElementNode, part: () => Rect): Progress {
  const moved = viewsAround(node).filter(view => {
    const [{left, top, right, bottom}, area] = [part(), clearRectOf(view, node)];
    const across = shiftToShow(left, right, area.left, area.right);
    const down = shiftToShow(top, bottom, area.top, area.bottom);
    return (across !== 0 || down !== 0) && view.scroll?.by(across, down);
  });
  return moved.length > 0 ? 'moved' : 'there';
}

/** Makes a row of the frame the top one of the nearest view round an element that can scroll. */
export function bringToTop(node: ElementNode, row: number): Progress {
  const view = viewsAround(node).find(({scroll}) => scroll && scroll.maxY > 0);
  const rows = view ? row - clearRectOf(view, node).top : 0;
  return rows !== 0 && view?.scroll?.by(0, rows) ? 'moved' : 'there';
}
