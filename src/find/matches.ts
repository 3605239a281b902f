// Counts and finds the matches inside an element, in the order of the tree. A column whose items may
// not be mounted answers for them from their text.
import {type Rect, rectAt} from '../../layout/rect.js';
import {rowOfCell} from '../../layout/text/follow.js';
import {originOf} from '../../layout/tree/index.js';
import {isGutter} from '../../reconciler/paint/pieces.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import {countUnchanged, type LazyItems} from '../lazy/items.js';
import {Totals} from '../lazy/totals.js';
import {countIn} from './pattern.js';
import {matchCells, textsOf} from './text-matches.js';

export type LazyContent = {
  readonly items: LazyItems;
  elementOf(index: number): ElementNode | undefined;
  mount(index: number): void;
  /** The item on a row of the frame. */
  indexAt(y: number): number;
};

/** By the box that holds the items. */
export const lazyContents = /* @__PURE__ */ new WeakMap<ElementNode, LazyContent>();

/** The match of an element's own text that has `nth` before it. */
export type Match = {readonly node: ElementNode; readonly pattern: RegExp; readonly nth: number};

type Tally = {readonly items: LazyItems; readonly counts: Totals};

const tallies = /* @__PURE__ */ new WeakMap<RegExp, WeakMap<LazyContent, Tally>>();

function lazyCounts(node: ElementNode, pattern: RegExp): [LazyContent, Totals] | undefined {
  const content = lazyContents.get(node);
  if (!content?.items.getText) return undefined;
  const {items} = content;
  const known = tallies.get(pattern) ?? new WeakMap<LazyContent, Tally>();
  tallies.set(pattern, known);
  const old = known.get(content);
  if (old?.items === items) return [content, old.counts];
  const countOf = (index: number): number => countIn(pattern, items.getText?.(index) ?? '');
  const counts = new Totals(items.count, countOf, old?.counts, countUnchanged(items, old?.items));
  known.set(content, {items, counts});
  return [content, counts];
}

/** A dialog that is rendered inside a view is not a part of it, and neither are line numbers or `stickyChildren`. */
export const isSearched = (node: ElementNode): boolean =>
  node.isShown &&
  node.kind !== 'layer' &&
  node.kind !== 'static' &&
  !isGutter(node) &&
  !node.box.style.isStandIn;

const childrenOf = ({box}: ElementNode): ElementNode[] =>
  box.children.map(({owner}) => owner).filter(isSearched);

const countOwn = (node: ElementNode, pattern: RegExp): number =>
  textsOf(node, 'shaped').reduce((sum, {text}) => sum + matchCells(pattern, text).length / 2, 0);

export function countMatches(node: ElementNode, pattern: RegExp): number {
  const lazy = lazyCounts(node, pattern);
  if (lazy) return lazy[1].total;
  const add = (sum: number, child: ElementNode): number => sum + countMatches(child, pattern);
  return childrenOf(node).reduce(add, countOwn(node, pattern));
}

/** The match that has `skipped` before it. With `mounts`, its item is asked for if it is `waiting` for that. */
export function findMatch(
  node: ElementNode,
  pattern: RegExp,
  skipped: number,
  mounts = true,
): Match | 'waiting' | undefined {
  const lazy = lazyCounts(node, pattern);
  if (lazy) {
    const [content, counts] = lazy;
    const index = counts.indexAt(skipped);
    if (index === counts.count) return undefined;
    const item = content.elementOf(index);
    if (!item && mounts) content.mount(index);
    if (!item) return 'waiting';
    // An item that does not show what its text says is still the place to go.
    const found = findMatch(item, pattern, skipped - counts.before(index), mounts);
    return found ?? {node: item, pattern, nth: 0};
  }
  let left = skipped - countOwn(node, pattern);
  if (left < 0) return {node, pattern, nth: skipped};
  for (const child of childrenOf(node)) {
    const count = countMatches(child, pattern);
    if (left < count) return findMatch(child, pattern, left, mounts);
    left -= count;
  }
  return undefined;
}

/** Where a match begins in the frame. One that truncation has cut off is at its element's corner. */
export function rectOfMatch({node, pattern, nth}: Match): Rect {
  const origin = originOf(node.box);
  let at = nth * 2;
  for (const {text, x, y} of textsOf(node, 'painted')) {
    const edges = matchCells(pattern, text);
    if (at < edges.length) {
      const {lines} = text;
      const [first, last] = [rowOfCell(lines, edges[at]), rowOfCell(lines, edges[at + 1] - 1)];
      const width = Math.min(edges[at + 1], lines[first * 2 + 1]) - edges[at];
      const left = origin.x + x + edges[at] - lines[first * 2];
      return rectAt(left, origin.y + y + first, Math.max(1, width), last - first + 1);
    }
    at -= edges.length;
  }
  return rectAt(origin.x, origin.y, 1, 1);
}

/** How many matches lie above a row of the frame. */
export function countAbove(node: ElementNode, pattern: RegExp, y: number): number {
  const top = originOf(node.box).y;
  if (top > y) return 0;
  if (top + node.box.reachBottom <= y) return countMatches(node, pattern);
  const lazy = lazyCounts(node, pattern);
  if (lazy) {
    const [content, counts] = lazy;
    const index = content.indexAt(y);
    const item = content.elementOf(index);
    const inside = item ? Math.min(counts.amountOf(index), countAbove(item, pattern, y)) : 0;
    return counts.before(index) + inside;
  }
  let above = 0;
  const own = countOwn(node, pattern);
  while (above < own && rectOfMatch({node, pattern, nth: above}).top < y) above++;
  return childrenOf(node).reduce((sum, child) => sum + countAbove(child, pattern, y), above);
}
