// How the host tells layout what has changed. Nothing is worked out until `LayoutTree.update`.
import type {LayoutProps} from '../style/layout-style.js';
import {PLAIN_STYLE, styleOf} from '../style/shared-styles.js';
import type {WrapMode} from '../text/fit.js';
import type {ShapedText} from '../text/shape.js';
import {type Rewrite, TextBlock} from '../text/text-block.js';
import type {AmbiguousWidth} from '../text/width.js';
import {damageNode} from './damage.js';
import {type BoxKind, type LayoutBox, LayoutNode} from './node.js';
import {restyle} from './restyle.js';

export const createBox = <Owner>(
  owner: Owner,
  kind: Exclude<BoxKind, 'text'>,
  props: LayoutProps,
): LayoutBox<Owner> => new LayoutNode(owner, kind, styleOf(props), undefined) as LayoutBox<Owner>;

export const createText = <Owner>(owner: Owner): LayoutBox<Owner> =>
  new LayoutNode(owner, 'text', PLAIN_STYLE, new TextBlock()) as LayoutBox<Owner>;

function takeOut(node: LayoutNode): void {
  const {parent} = node;
  if (!parent) return;
  damageNode(node);
  parent.children.splice(parent.children.indexOf(node), 1);
  parent.tree?.changed(parent);
  if (node.kind !== 'layer') node.isPlaced = false;
  node.parent = undefined;
}

/** Adds a box, or moves it among its siblings: before one of them, or with none at the end. */
export function insertBox(parentBox: LayoutBox, box: LayoutBox, before?: LayoutBox): void {
  const parent = parentBox as LayoutNode;
  const node = box as LayoutNode;
  const {children, tree} = parent;
  if (node.parent !== undefined) takeOut(node);
  // Boxes share one empty list, and one made for its first child has no room to spare.
  if (children.length === 0) parent.children = [node];
  else if (before) children.splice(children.indexOf(before as LayoutNode), 0, node);
  else children.push(node);
  node.parent = parent;
  if (tree === undefined) return;
  tree.attached(node);
  tree.changed(parent);
}

export function removeBox(box: LayoutBox): void {
  const node = box as LayoutNode;
  takeOut(node);
  node.tree?.detached(node);
}

export function setStyle(box: LayoutBox, props: LayoutProps): void {
  const node = box as LayoutNode;
  node.ownStyle = styleOf(props);
  restyle(node);
  // The change may be hidden under an imposed prop, which it may also put an end to.
  if (node.imposed !== undefined) node.tree?.restyled(node);
}

export function setText(
  box: LayoutBox,
  text: ShapedText,
  wrap: WrapMode | undefined,
  ambiguousWidth: AmbiguousWidth,
  rewrite?: Rewrite,
): void {
  const node = box as LayoutNode;
  node.text?.setText(text, wrap, ambiguousWidth, rewrite);
  node.tree?.retexted(node);
}

export function setShown(box: LayoutBox, isShown: boolean): void {
  const node = box as LayoutNode;
  if (isShown === node.isShown) return;
  damageNode(node);
  node.isShown = isShown;
  node.isInFlow = isShown && node.kind !== 'static' && node.kind !== 'layer';
  if (node.kind !== 'layer') node.isPlaced = false;
  node.tree?.changed(node);
  if (node.parent) node.tree?.changed(node.parent);
}

/** Shifts a box's children left and up, which changes no size. */
export function setOffset(box: LayoutBox, x: number, y: number): void {
  const node = box as LayoutNode;
  if (x === node.offsetX && y === node.offsetY) return;
  damageNode(node);
  node.offsetX = x;
  node.offsetY = y;
  node.tree?.shifted();
  // What a box does not clip reaches somewhere else now.
  if (!node.style.clipsX || !node.style.clipsY) node.tree?.repaint(node);
}

/** Says whether a box is painted by its size, as one with a border is. Layout then reports each. */
export function setWatched(box: LayoutBox, isWatched: boolean): void {
  (box as LayoutNode).isWatched = isWatched;
}

/** Marks the rows that a box covers as needing paint. */
export const damageBox = damageNode as (box: LayoutBox) => void;
