import {comparePaths, pathTo} from '../../layout/tree/index.js';
import type {ElementNode} from './element.js';

/** The element itself or its nearest ancestor that passes a test. */
export function closest(
  node: ElementNode | undefined,
  test: (node: ElementNode) => unknown,
): ElementNode | undefined {
  let current = node;
  while (current && !test(current)) current = current.parentNode;
  return current;
}

/** The element and its ancestors, innermost first. */
export function lineage(node: ElementNode | undefined): ElementNode[] {
  const nodes: ElementNode[] = [];
  for (let current = node; current; current = current.parentNode) nodes.push(current);
  return nodes;
}

export const isWithin = (node: ElementNode | undefined, ancestor: ElementNode): boolean =>
  closest(node, current => current === ancestor) !== undefined;

export const isDisplayed = (node: ElementNode): boolean =>
  node.tree !== undefined && !closest(node, current => !current.isShown);

/** The element that lays out a span's text; any other element itself. */
export const blockOf = (node: ElementNode): ElementNode =>
  closest(node, current => current.kind !== 'span') ?? node;

/** The index of each ancestor among its siblings, from the root down to the element. */
export function pathOf(node: ElementNode): number[] {
  const {parentNode: parent} = node;
  if (node.kind !== 'span') return pathTo(node.box);
  return parent ? [...pathOf(parent), parent.parts.indexOf(node)] : [];
}

export const compareTreeOrder = (a: ElementNode, b: ElementNode): number =>
  comparePaths(pathOf(a), pathOf(b));
