// A sticky box keeps its place in the layout, and is only shown elsewhere, by `stuckBy` rows.
import {damageNode} from './damage.js';
import {containerOf, type LayoutBox, type LayoutNode, type Stuck} from './node.js';

export type Edge = 'top' | 'bottom';

/** Rows at each edge of a view. */
export type EdgeRows = Readonly<Record<Edge, number>>;

/**
 * A sticky box as seen from its edge of its view. Rows count inwards from that edge, so that one
 * rule serves the top and the bottom.
 */
type Sighted = {
  readonly node: LayoutNode;
  readonly shown: LayoutNode;
  readonly left: number;
  /** The row on which it begins, and the one after all that it paints once it is stuck. */
  readonly start: number;
  readonly end: number;
  /** The row on which its parent ends. */
  readonly limit: number;
};

/** The nearest box round one that scrolls, or else the nearest that could. A sticky box has none inside it. */
function viewOf(node: LayoutNode): LayoutNode | undefined {
  let clipping: LayoutNode | undefined;
  if (!node.isInFlow) return undefined;
  for (let outer = containerOf(node); outer; outer = containerOf(outer)) {
    if (!outer.isShown) return undefined;
    if (outer.style.clipsY && (outer.kind === 'viewport' || outer.offsetY !== 0)) return outer;
    if (outer.style.clipsY) clipping ??= outer;
    if (outer.style.stickyEdge) break;
  }
  return clipping;
}

function shownWhenStuck(node: LayoutNode): LayoutNode {
  return node.children.find(child => child.style.isStandIn) ?? node;
}

function sight(node: LayoutNode, view: LayoutNode): Sighted {
  const parent = node.parent as LayoutNode;
  // The parent's corner, from the view's.
  let [x, y] = [0, 0];
  for (let inner = parent; inner !== view; inner = inner.parent as LayoutNode) {
    x += inner.left;
    y += inner.top - (inner.parent as LayoutNode).offsetY;
  }
  const shown = shownWhenStuck(node);
  const top = y - parent.offsetY + node.top;
  const isTop = node.style.stickyEdge === 'top';
  const inwards = (row: number): number =>
    isTop ? row - view.style.borders.top : view.height - view.style.borders.bottom - row;
  const {borders} = parent.style;
  const parentEnd = isTop ? y + parent.height - borders.bottom : y + borders.top;
  return {
    node,
    shown,
    left: x + node.left,
    start: inwards(isTop ? top : top + node.height),
    end: inwards(
      top + (shown === node ? 0 : shown.top) + (isTop ? shown.reachBottom : shown.reachTop),
    ),
    limit: parent === view ? Number.POSITIVE_INFINITY : inwards(parentEnd),
  };
}

const shareColumns = (a: Sighted, b: Sighted): boolean =>
  a.left < b.left + b.node.width && b.left < a.left + a.node.width;

/** Holds each box that has passed an edge at that edge, until its parent's end or the next box pushes it out. */
function stickTo(view: LayoutNode, edge: Edge, nodes: readonly LayoutNode[]): Stuck[] {
  const inPlay = nodes
    .filter(node => node.style.stickyEdge === edge)
    .map(node => sight(node, view))
    .filter(({limit}) => limit > 0)
    .sort((a, b) => a.start - b.start);
  const stuck: Stuck[] = [];
  for (const [index, one] of inPlay.entries()) {
    if (one.start >= 0) break;
    let next = index + 1;
    while (next < inPlay.length && !shareColumns(one, inPlay[next])) next++;
    const limit = Math.min(one.limit, inPlay[next]?.start ?? one.limit);
    const distance = Math.min(-one.start, limit - one.end);
    const rows = one.end + distance;
    if (distance <= 0 || rows <= 0) continue;
    stuck.push({
      box: one.node,
      shown: one.shown,
      view,
      edge,
      rows,
      by: edge === 'top' ? distance : -distance,
    });
  }
  return stuck;
}

/** The sticky boxes of a tree. */
export class Stickies {
  private readonly all = new Set<LayoutNode>();
  private stuck: readonly Stuck[] = [];
  /** Those whose `stuckWithin` is set. */
  private holders: LayoutNode[] = [];
  /** Set it after a layout or a scroll. */
  isStale = false;

  /** Call it when a box comes into the tree, is restyled, or has left. */
  track(node: LayoutNode): void {
    if (node.style.stickyEdge && node.tree) this.all.add(node);
    else this.all.delete(node);
  }

  /** Brings the place of each up to date, which takes no layout. */
  arrange(): void {
    if (!this.isStale || this.all.size + this.stuck.length === 0) return;
    this.isStale = false;
    const stuck = [...this.byView()].flatMap(([view, nodes]) => [
      ...stickTo(view, 'top', nodes),
      ...stickTo(view, 'bottom', nodes),
    ]);
    const shifts = new Map(stuck.map(({box, by}) => [box, by]));
    for (const {box} of [...this.stuck, ...stuck]) shift(box as LayoutNode, shifts.get(box) ?? 0);
    for (const holder of this.holders) holder.stuckWithin = undefined;
    this.holders = [];
    for (const one of stuck) {
      for (const holder of new Set([one.box.parent, one.view] as LayoutNode[])) {
        holder.stuckWithin = [...(holder.stuckWithin ?? []), one];
        this.holders.push(holder);
      }
    }
    this.stuck = stuck;
  }

  /** The rows of a view that stuck boxes hide now. */
  rowsHiddenIn(view: LayoutBox): EdgeRows {
    this.arrange();
    const rows = {top: 0, bottom: 0};
    for (const one of this.stuck)
      if (one.view === view) rows[one.edge] = Math.max(rows[one.edge], one.rows);
    return rows;
  }

  /** The most rows of a view that they can hide, wherever it is scrolled to. */
  mostRowsHiddenIn(view: LayoutBox): number {
    const rows = {top: 0, bottom: 0};
    for (const node of this.byView().get(view as LayoutNode) ?? []) {
      const edge = node.style.stickyEdge as Edge;
      rows[edge] = Math.max(rows[edge], shownWhenStuck(node).height);
    }
    return rows.top + rows.bottom;
  }

  private byView(): Map<LayoutNode, LayoutNode[]> {
    const views = new Map<LayoutNode, LayoutNode[]>();
    for (const node of this.all) {
      const view = viewOf(node);
      if (view && !views.get(view)?.push(node)) views.set(view, [node]);
    }
    return views;
  }
}

function shift(node: LayoutNode, rows: number): void {
  if (rows === node.stuckBy) return;
  damageNode(node);
  node.stuckBy = rows;
  damageNode(node);
}
