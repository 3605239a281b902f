import {intersect, isEmpty, type Rect} from '../../../layout/rect.js';
import {containerOf} from '../../../layout/tree/index.js';
import {blockOf, isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {rectOf, visibleRectOf} from '../../../reconciler/tree/geometry.js';
import {type Direction, nearestToward, type Placed, wrapAround} from './nearest.js';
import {viewportOf} from './targets.js';

const steps = {up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0]} as const;

function viewportsAround(node: ElementNode): ElementNode[] {
  const own = viewportOf(node);
  const viewports = own ? [own] : [];
  for (let box = containerOf(blockOf(node).box); box; box = containerOf(box)) {
    if (box.kind === 'viewport') viewports.push(box.owner);
  }
  return viewports;
}

/** A viewport and half as much again: focus may jump this far without skipping unread text. */
function withinReach(viewport: ElementNode, direction: Direction): Rect {
  const {left, top, right, bottom} = rectOf(viewport);
  const across = steps[direction][0] * Math.ceil(viewport.box.width / 2);
  const down = steps[direction][1] * Math.ceil(viewport.box.height / 2);
  return {
    left: left + Math.min(0, across),
    top: top + Math.min(0, down),
    right: right + Math.max(0, across),
    bottom: bottom + Math.max(0, down),
  };
}

const placed = (nodes: ElementNode[], rect: (node: ElementNode) => Rect): Placed<ElementNode>[] =>
  nodes.map(item => ({item, rect: rect(item)}));

/** A scroll view that lies in line is entered, even where nothing in it does. */
function nearestByPane(
  direction: Direction,
  from: ElementNode,
  start: Rect,
  candidates: Placed<ElementNode>[],
): ElementNode | undefined {
  const paneOf = (node: ElementNode): ElementNode =>
    viewportsAround(node).findLast(viewport => !isWithin(from, viewport)) ?? node;
  const panes = placed([...new Set(candidates.map(({item}) => paneOf(item)))], visibleRectOf);
  const pane = nearestToward(direction, start, panes);
  const inside = candidates.filter(({item}) => paneOf(item) === pane);
  return nearestToward(direction, start, inside) ?? nearestToward(direction, start, candidates);
}

/**
 * What an arrow key does. In each scroll view round the element, from the inside out, it goes to
 * something near or else scrolls; only then does it leave. Returns the element to focus, if any.
 */
export function followArrow(
  direction: Direction,
  from: ElementNode,
  focusable: ElementNode[],
  wraps: boolean,
): ElementNode | undefined {
  const others = focusable.filter(node => node !== from);
  let start = rectOf(from);
  for (const viewport of viewportsAround(from)) {
    const area = withinReach(viewport, direction);
    const inside = placed(
      others.filter(node => isWithin(node, viewport)),
      rectOf,
    );
    const near = nearestToward(
      direction,
      start,
      inside.filter(({rect}) => !isEmpty(intersect(rect, area))),
    );
    if (near) return near;
    const [x, y] = steps[direction];
    if (viewport.scroll?.by(x, y)) return undefined;
    const visible = intersect(start, rectOf(viewport));
    start = isEmpty(visible) ? rectOf(viewport) : visible;
  }
  const visible = placed(others, visibleRectOf).filter(({rect}) => !isEmpty(rect));
  const next = nearestByPane(direction, from, start, visible);
  if (next || !wraps) return next;
  return wrapAround(direction, start, [...visible, {item: from, rect: start}]);
}
