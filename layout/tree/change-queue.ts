import type {LayoutNode} from './node.js';

/** The nodes that have changed since the last layout, by their depth. */
export class ChangeQueue {
  private readonly levels: LayoutNode[][] = [];
  private deepest = -1;

  get isEmpty(): boolean {
    return this.deepest < 0;
  }

  add(node: LayoutNode): void {
    node.needsArranging = true;
    if (node.isQueued) return;
    node.isQueued = true;
    const {levels} = this;
    while (levels.length <= node.depth) levels.push([]);
    levels[node.depth].push(node);
    if (node.depth > this.deepest) this.deepest = node.depth;
  }

  /** Empties the queue onto `taken`, deepest first. `visit` may add a node's ancestors meanwhile. */
  drain(visit: (node: LayoutNode) => void, taken: LayoutNode[]): void {
    for (let depth = this.deepest; depth >= 0; depth--) {
      const level = this.levels[depth];
      if (level.length === 0) continue;
      this.levels[depth] = [];
      for (let index = 0; index < level.length; index++) {
        const node = level[index];
        node.isQueued = false;
        if (node.tree === undefined) continue;
        visit(node);
        taken.push(node);
      }
    }
    this.deepest = -1;
  }
}
