import type {Point} from '../../../layout/rect.js';
import {lineage} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf, visibleRectOf} from '../../../reconciler/tree/geometry.js';
import type {Scrollers} from './scrollers.js';

/**
 * How far a pointer pulls a view that shows `low..high`: further for each cell beyond an edge. The
 * edge itself counts, since it may be the window's, once the pointer has moved along this axis.
 */
function pull(at: number, low: number, high: number, hasMoved: boolean): number {
  const by = at <= low ? at - low - 1 : Math.max(0, at - high + 2);
  return hasMoved || at < low || at >= high ? by : 0;
}

/** Scrolls the innermost view round a pane that a drag is at the edge of. Says whether it moved. */
export function scrollAtEdge(
  scrollers: Scrollers,
  pane: ElementNode,
  pointer: Point,
  anchor: Point,
): boolean {
  return lineage(pane).some(view => {
    const scroller = scrollers.get(view)?.current;
    if (!scroller) return false;
    const {left, top, right, bottom} = visibleRectOf(view);
    const x = pull(pointer.x, left, right, pointer.x !== anchor.x);
    const y = pull(pointer.y, top, bottom, pointer.y !== anchor.y);
    // A view round the pane goes no further than it takes to show the pane's own edge.
    const own = rectOf(pane);
    const isOpen = (by: number, before: boolean, after: boolean): boolean =>
      view === pane || (by < 0 ? before : after);
    const columns = isOpen(x, own.left < left, own.right > right) ? x : 0;
    const rows = isOpen(y, own.top < top, own.bottom > bottom) ? y : 0;
    return (columns !== 0 || rows !== 0) && scroller.scrollBy(columns, rows);
  });
}
