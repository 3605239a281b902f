/** A node of a `Tree`. It may have fields of your own as well. */
export type TreeNode = {
  /** Unique in the whole tree. */
  readonly id: string;
  readonly label: string;
  /** A node with an array here is a branch, even while the array is empty. */
  readonly children?: readonly TreeNode[];
};

/** A node that shows, with its place. */
export type TreeRow<Node> = {
  readonly node: Node;
  readonly parent: TreeRow<Node> | undefined;
  readonly isLast: boolean;
  readonly isOpen: boolean;
};

export type Flattened<Node> = {
  readonly rows: TreeRow<Node>[];
  readonly indexById: ReadonlyMap<string, number>;
};

/** The nodes in open branches, in order. It keeps a stack of its own, so no depth is too great. */
export function flatten<Node extends TreeNode>(
  roots: readonly Node[],
  isExpanded: (id: string) => boolean,
): Flattened<Node> {
  const rows: TreeRow<Node>[] = [];
  const indexById = new Map<string, number>();
  const pending: TreeRow<Node>[] = [];
  const enter = (nodes: readonly TreeNode[], parent?: TreeRow<Node>): void => {
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = nodes[at] as Node;
      const isOpen = Boolean(node.children) && isExpanded(node.id);
      pending.push({node, parent, isLast: at === nodes.length - 1, isOpen});
    }
  };
  enter(roots);
  for (let row = pending.pop(); row; row = pending.pop()) {
    const {id, label, children = []} = row.node;
    if (indexById.has(id))
      throw new Error(`Tree's node "${label}" repeats the id "${id}". Give each node its own.`);
    indexById.set(id, rows.push(row) - 1);
    if (row.isOpen) enter(children, row);
  }
  return {rows, indexById};
}

/** The rows above a row in the hierarchy, from the root down. */
export function ancestorsOf<Node>(row: TreeRow<Node> | undefined): TreeRow<Node>[] {
  const ancestors = [];
  for (let at = row?.parent; at; at = at.parent) ancestors.push(at);
  return ancestors.reverse();
}

export const branchIds = (roots: readonly TreeNode[]): string[] =>
  flatten(roots, () => true).rows.flatMap(({node, isOpen}) => (isOpen ? [node.id] : []));

/** The branches that must be open for a node to show. */
export function idsAbove(roots: readonly TreeNode[], id: string | undefined): string[] {
  if (id === undefined) return [];
  const {rows, indexById} = flatten(roots, () => true);
  return ancestorsOf(rows[indexById.get(id) ?? -1]).map(({node}) => node.id);
}
