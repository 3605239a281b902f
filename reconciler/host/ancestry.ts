import type {ElementNode} from './nodes.js';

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
export const pathOf = (node: ElementNode): number[] =>
  lineage(node)
    .slice(0, -1)
    .map(current => current.parentNode?.childNodes.indexOf(current) ?? 0)
    .reverse();

export function compareTreeOrder(a: ElementNode, b: ElementNode): number {
  const [first, second] = [pathOf(a), pathOf(b)];
  const fork = first.findIndex((index, depth) => index !== second[depth]);
  return fork < 0 || fork >= second.length
    ? first.length - second.length
    : first[fork] - second[fork];
}
