import {FAR, type Point, type Rect, rectAt, type Size} from '../rect.js';
import {containerOf, type LayoutBox} from './node.js';

const EVERYWHERE: Rect = {left: -FAR, top: -FAR, right: FAR, bottom: FAR};

/** Whether neither a box nor any round it is hidden. */
export function isDisplayed(box: LayoutBox): boolean {
  let outer: LayoutBox | undefined = box;
  while (outer?.isShown) outer = outer.parent;
  return outer === undefined;
}

/** Where a box's corner is in the frame, after scrolling. */
export function originOf(box: LayoutBox): Point {
  let x = box.left;
  let y = box.top + box.stuckBy;
  for (let parent = containerOf(box); parent; parent = containerOf(parent)) {
    x += parent.left - parent.offsetX;
    y += parent.top + parent.stuckBy - parent.offsetY;
  }
  return {x, y};
}

/** A box's place in the frame, after scrolling and before clipping. */
export function frameRectOf(box: LayoutBox): Rect {
  const {x, y} = originOf(box);
  return rectAt(x, y, box.width, box.height);
}

/** Narrows a clip to what a box at `x`, `y` lets its children show. */
export function clipWithin(box: LayoutBox, x: number, y: number, clip: Rect): Rect {
  const {clipsX, clipsY, borders} = box.style;
  if (!clipsX && !clipsY) return clip;
  return {
    left: clipsX ? Math.max(clip.left, x + borders.left) : clip.left,
    top: clipsY ? Math.max(clip.top, y + borders.top) : clip.top,
    right: clipsX ? Math.min(clip.right, x + box.width - borders.right) : clip.right,
    bottom: clipsY ? Math.min(clip.bottom, y + box.height - borders.bottom) : clip.bottom,
  };
}

const isInside = (box: LayoutBox | undefined, outer: LayoutBox): boolean =>
  box !== undefined && (box === outer || isInside(containerOf(box), outer));

/** Narrows a clip to the rows of a view that nothing stuck there hides from a box in it. */
export function clearOfStuck(box: LayoutBox, view: LayoutBox, clip: Rect): Rect {
  let {top, bottom} = clip;
  for (const stuck of view.stuckWithin ?? []) {
    if (stuck.view !== view || isInside(box, stuck.box)) continue;
    const [own, over] = [frameRectOf(box), frameRectOf(stuck.shown)];
    if (own.right <= over.left || over.right <= own.left) continue;
    if (stuck.edge === 'top') top = Math.max(top, over.bottom);
    else bottom = Math.min(bottom, over.top);
  }
  return {...clip, top, bottom};
}

/** How far the boxes that are stuck in a view have moved one from its place in the content. */
export function stuckShiftIn(view: LayoutBox, box: LayoutBox): number {
  return view.stuckWithin?.find(stuck => stuck.view === view && isInside(box, stuck.box))?.by ?? 0;
}

/** The part of the frame that a box's ancestors, and what is stuck in them, let it show in. */
export function clipOf(box: LayoutBox): Rect {
  let clip = EVERYWHERE;
  for (let parent = containerOf(box); parent; parent = containerOf(parent)) {
    const {x, y} = originOf(parent);
    clip = clipWithin(parent, x, y, clip);
    if (parent.stuckWithin) clip = clearOfStuck(box, parent, clip);
  }
  return clip;
}

/** How far a box's children reach from its corner, before any scrolling or clipping. */
export function contentSizeOf({children}: LayoutBox): Size {
  let width = 0;
  let height = 0;
  for (const child of children) {
    if (!child.isInFlow) continue;
    width = Math.max(width, child.left + child.reachRight);
    height = Math.max(height, child.top + child.reachBottom);
  }
  return {width, height};
}

/** The first index whose value is above `limit`, in values that never fall. */
export function firstAbove(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The children that reach into some rows, counted from a box's corner before any scrolling. */
export function childrenBetween<Owner>(
  {children, rowIndex}: LayoutBox<Owner>,
  top: number,
  bottom: number,
): LayoutBox<Owner>[] {
  const near = rowIndex
    ? children.slice(firstAbove(rowIndex.bottoms, top), firstAbove(rowIndex.tops, bottom - 1))
    : children;
  return near.filter(
    child =>
      child.isInFlow && child.top + child.reachBottom > top && child.top + child.reachTop < bottom,
  );
}

/** Compares two paths from the root, for sorting into the order of the tree. */
export function comparePaths(first: readonly number[], second: readonly number[]): number {
  const fork = first.findIndex((index, depth) => index !== second[depth]);
  return fork < 0 || fork >= second.length
    ? first.length - second.length
    : first[fork] - second[fork];
}

/** The index of each ancestor among its siblings, from the root down to the box. */
export const pathTo = (box: LayoutBox): number[] =>
  box.parent ? [...pathTo(box.parent), box.parent.children.indexOf(box)] : [];
