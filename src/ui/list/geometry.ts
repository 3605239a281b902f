import {clamp} from '../shared/clamp.js';

/** A line of the content: the row that holds it, and how many of that row's lines lie above it. */
export type Place = {readonly index: number; readonly skip: number};

/** The rows in view: from a place up to `end`, which is not. `lines` is their whole height. */
export type View = Place & {readonly end: number; readonly lines: number};

/** What is known of a list's rows. The height of one that is not mounted is a guess. */
export type Rows = {
  readonly count: number;
  readonly viewHeight: number;
  heightOf(index: number): number;
};

/** The place some lines further down, or up. It never leaves the first or the last row. */
export function walk(from: Place, by: number, {count, heightOf}: Rows): Place {
  let index = clamp(from.index, 0, count - 1);
  let skip = from.skip + by;
  while (skip < 0 && index > 0) skip += heightOf(--index);
  while (index < count - 1 && skip >= heightOf(index)) skip -= heightOf(index++);
  return {index, skip: Math.max(0, skip)};
}

function fill({index, skip}: Place, {count, viewHeight, heightOf}: Rows): View {
  let [end, lines] = [index, 0];
  while (end < count && lines - skip < viewHeight) lines += heightOf(end++);
  return {index, skip, end, lines};
}

/** The view whose last line is that of a row, or else the one at the top. */
export const viewEndingAt = (index: number, rows: Rows): View =>
  fill(walk({index, skip: 0}, rows.heightOf(index) - rows.viewHeight, rows), rows);

/** The view that begins at a place, or higher if that would leave room below the last row. */
export function viewFrom(place: Place, rows: Rows): View {
  const view = fill(walk(place, 0, rows), rows);
  return view.lines - view.skip < rows.viewHeight ? viewEndingAt(rows.count - 1, rows) : view;
}

/** How many lines of a row are cut off above and below. One that is out of view lacks them all. */
export function hiddenLines(view: View, index: number, rows: Rows): {above: number; below: number} {
  if (index < view.index) return {above: rows.heightOf(index), below: 0};
  if (index >= view.end) return {above: 0, below: rows.heightOf(index)};
  return {
    above: index === view.index ? view.skip : 0,
    below: index === view.end - 1 ? Math.max(0, view.lines - view.skip - rows.viewHeight) : 0,
  };
}

/** The nearest view that shows a row whole, or is filled by it. */
export function viewShowing(index: number, view: View, rows: Rows): View {
  const {above, below} = hiddenLines(view, index, rows);
  if (above > 0 === below > 0) return view;
  const isTall = rows.heightOf(index) > rows.viewHeight;
  return above > 0 === isTall ? viewEndingAt(index, rows) : viewFrom({index, skip: 0}, rows);
}

export const isSameView = (a: View, b: View): boolean =>
  a.index === b.index && a.skip === b.skip && a.end === b.end && a.lines === b.lines;

export const reachesEnd = (view: View, {count, viewHeight}: Rows): boolean =>
  view.end >= count && view.lines - view.skip <= viewHeight;

export const reachesStart = ({index, skip}: Place): boolean => index === 0 && skip === 0;
