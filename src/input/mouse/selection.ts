import {clamp, intersect, type Point, type Rect, rectAt} from '../../../layout/rect.js';
import {NO_INSETS} from '../../../layout/style/layout-style.js';
import {clipOf} from '../../../layout/tree/index.js';
import {readText} from '../../../reconciler/paint/read-text.js';
import {closest} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import {innerRectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';

const isPane = (node: ElementNode): boolean =>
  node.box.style.borders !== NO_INSETS ||
  node.scroll !== undefined ||
  node.kind === 'layer' ||
  node.props.gridOffset !== undefined;

/** The rows of an area from one cell to another, in reading order. */
function rowsBetween(area: Rect, a: Point, b: Point): Rect[] {
  const [from, to] = a.y < b.y || (a.y === b.y && a.x <= b.x) ? [a, b] : [b, a];
  const rows: Rect[] = [];
  for (let y = Math.max(from.y, area.top); y <= Math.min(to.y, area.bottom - 1); y++) {
    const left = y === from.y ? clamp(from.x, area.left, area.right) : area.left;
    const right = y === to.y ? clamp(to.x + 1, left, area.right) : area.right;
    rows.push(rectAt(left, y, right - left, 1));
  }
  return rows;
}

/** Stands in for the terminal's own selection, which reporting the mouse takes away. */
export class Selection {
  private pane: ElementNode | undefined;

  constructor(private readonly tree: Tree) {}

  /** Selects from one cell to another, within the pane of the element where the drag began. */
  select(start: ElementNode | undefined, from: Point, to: Point): void {
    const {tree} = this;
    this.pane = closest(start?.tree ? start : undefined, isPane) ?? tree.root;
    const frame = rectAt(0, 0, tree.columns, tree.height);
    const area = intersect(intersect(innerRectOf(this.pane), clipOf(this.pane.box)), frame);
    this.highlight(rowsBetween(area, from, to));
  }

  get text(): string {
    return this.pane?.tree ? readText(this.pane, this.tree.highlights) : '';
  }

  clear(): void {
    if (!this.pane) return;
    this.pane = undefined;
    this.highlight([]);
  }

  private highlight(rows: readonly Rect[]): void {
    const {tree} = this;
    for (const {top, bottom} of [...tree.highlights, ...rows]) tree.damage.add(top, bottom);
    tree.highlights = rows;
    tree.observer.changed();
  }
}
