import {containerOf, type LayoutNode} from './node.js';
import {impose} from './restyle.js';

/** So much that a box gives up all the room that is lacking, and its siblings none. */
export const YIELDING_SHRINK = 100_000;

/**
 * The boxes whose height comes from content that scrolls. That can be as tall as the window, so they
 * must give up the rows that are lacking, or headers and footers would be squeezed for it.
 */
export class Yielding {
  private nodes = new Set<LayoutNode>();

  get size(): number {
    return this.nodes.size;
  }

  /** Has the boxes round each of `scrollers` yield, and no others. */
  update(scrollers: Iterable<LayoutNode>): void {
    const nodes = new Set<LayoutNode>();
    for (const scroller of scrollers) {
      for (let node = containerOf(scroller); node; node = containerOf(node)) {
        const {height, flexShrink, position} = node.ownStyle.props;
        if (height !== undefined || position === 'absolute') break;
        if (
          flexShrink === undefined &&
          !node.style.fillsParent &&
          containerOf(node)?.style.isColumn
        )
          nodes.add(node);
      }
    }
    for (const node of this.nodes) if (!nodes.has(node)) impose(node, {flexShrink: undefined});
    for (const node of nodes) impose(node, {flexShrink: YIELDING_SHRINK});
    this.nodes = nodes;
  }
}
