import {containerOf} from './geometry.js';
import type {ElementNode} from './nodes.js';

const isInColumn = (node: ElementNode): boolean =>
  containerOf(node)?.props.flexDirection?.startsWith('column') === true;

/**
 * The boxes whose height comes from a scroll view's content. That can be as tall as the window, so
 * they must give up the rows that are lacking, or headers and footers would be squeezed for it.
 */
export function findYielding(viewports: Iterable<ElementNode>): Set<ElementNode> {
  const yielding = new Set<ElementNode>();
  for (const viewport of viewports) {
    for (let node = containerOf(viewport); node; node = containerOf(node)) {
      const {height, flexShrink, position} = node.props;
      if (height !== undefined || position === 'absolute') break;
      if (flexShrink === undefined && isInColumn(node)) yielding.add(node);
    }
  }
  return yielding;
}
