// The part of the screen that one selection stays in.
import {
  clamp,
  contains,
  FAR,
  intersect,
  type Point,
  type Rect,
  rectAt,
} from '../../../layout/rect.js';
import {NO_INSETS} from '../../../layout/style/layout-style.js';
import {childrenBetween, clipOf, originOf, stuckShiftIn} from '../../../layout/tree/index.js';
import {cut, hasText, type Piece, piecesOf} from '../../../reconciler/paint/pieces.js';
import {walkBox} from '../../../reconciler/paint/walk.js';
import {closest, isDisplayed, isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementBox, ElementNode} from '../../../reconciler/tree/element.js';
import {innerRectOf, visibleRectOf} from '../../../reconciler/tree/geometry.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import type {Scrollers} from './scrollers.js';

/** A press in this many columns of border and padding beside a view is meant for the view. */
const SIDE = 2;

const isFenced = (node: ElementNode): boolean =>
  node.box.style.borders !== NO_INSETS ||
  node.kind === 'layer' ||
  node.box.stuckBy !== 0 ||
  node.box.style.isStandIn ||
  node.props.gridOffset !== undefined;

/** What is left of a piece once an area is hidden. */
function outside(piece: Piece, {left, top, right, bottom}: Rect): Piece[] {
  if (piece.y < top || piece.y >= bottom || !hasText(piece)) return [piece];
  return [...cut(piece, -FAR, left), ...cut(piece, right, FAR)];
}

const isGrouped = (node: ElementNode): boolean => node.props.selectionGroup !== undefined;

export class Pane {
  readonly node: ElementNode;
  private readonly scrolls: boolean;
  private readonly group: string | undefined;

  /** The pane of a press on `target`. */
  constructor(
    private readonly tree: Tree,
    scrollers: Scrollers,
    target: ElementNode | undefined,
    at: Point,
  ) {
    const beside = [...scrollers.keys()].find(view => {
      if (!target || !isWithin(view, target) || !isDisplayed(view)) return false;
      const rect = visibleRectOf(view);
      return contains({...rect, left: rect.left - SIDE, right: rect.right + SIDE}, at);
    });
    const member = closest(target, node => scrollers.has(node) || isGrouped(node));
    this.group = beside ? undefined : member?.props.selectionGroup;
    // A border round one box of a group does not keep the selection from the others.
    const from = this.group === undefined ? target : member?.parentNode;
    this.node = beside ?? closest(from, node => scrollers.has(node) || isFenced(node)) ?? tree.root;
    this.scrolls = scrollers.has(this.node);
  }

  /** The nearest place to the pointer that shows. Above or below, that is the far end of a row. */
  nearest({x, y}: Point): Point {
    const {node, tree} = this;
    const frame = rectAt(0, 0, tree.columns, tree.height);
    const inner = innerRectOf(node);
    const hidden = tree.layout.stickies.rowsHiddenIn(node.box);
    const clear = {...inner, top: inner.top + hidden.top, bottom: inner.bottom - hidden.bottom};
    const area = intersect(intersect(clear, clipOf(node.box)), frame);
    if (y < area.top) return {x: -FAR, y: area.top};
    if (y >= area.bottom) return {x: FAR, y: area.bottom - 1};
    return {x: clamp(x, area.left - 1, area.right), y};
  }

  /** Where a box in the pane is, as `piecesOn` has it: one that is stuck is read where it was written. */
  originOf(box: ElementBox): Point {
    const {x, y} = originOf(box);
    return {x, y: this.scrolls ? y - stuckShiftIn(this.node.box, box) : y};
  }

  /** All that is on some rows of the frame, in reading order, even if it is scrolled out of view. */
  piecesOn(top: number, bottom: number): Piece[] {
    const {node, scrolls, group} = this;
    const {box} = node;
    const rows = {left: -FAR, top, right: FAR, bottom};
    let pieces: Piece[] = [];
    const visitor = {
      unstuckView: scrolls ? box : undefined,
      hide(_box: ElementBox, area: Rect): void {
        pieces = pieces.flatMap(piece => outside(piece, area));
      },
      visit(...seen: Parameters<typeof piecesOf>): void {
        if (group && closest(seen[0].owner, isGrouped)?.props.selectionGroup !== group) return;
        for (const piece of piecesOf(...seen)) pieces.push(piece);
      },
    };
    const {x, y} = originOf(box);
    if (scrolls && box.children.length > 0) {
      const [left, start] = [x - box.offsetX, y - box.offsetY];
      for (const child of childrenBetween(box, top - start, bottom - start))
        walkBox(child, left + child.left, start + child.top, rows, visitor);
    } else {
      walkBox(box, x, y, intersect(rows, innerRectOf(node)), visitor);
    }
    return pieces.sort((a, b) => a.y - b.y || a.x - b.x);
  }
}
