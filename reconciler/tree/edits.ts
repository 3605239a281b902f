// Every change to a tree of elements. Each is passed on to layout, or noted for the next frame.
import {PLAIN} from '../../layout/text/cell-style.js';
import {NO_COLOR, parseBackground} from '../../layout/text/color.js';
import {
  damageBox,
  insertBox,
  removeBox,
  setOffset,
  setShown,
  setStyle,
  setWatched,
} from '../../layout/tree/index.js';
import {
  type ElementKind,
  ElementNode,
  type ElementTree,
  type HostNode,
  type StringNode,
} from './element.js';
import {listChild, unlistChild} from './handle.js';
import {
  boxColorsOf,
  CONTENT,
  cellStyleOf,
  changesBetween,
  effectsOf,
  type HostProps,
  INTERACTION,
  LAYOUT,
  OFFSET,
  opacityOf,
  ownText,
  PAINT,
} from './props.js';

const wholeCells = (offset: number | undefined): number =>
  Number.isFinite(offset) ? Math.trunc(offset ?? 0) : 0;

function setBoxShown(node: ElementNode): void {
  const isShown = !node.isHidden && (node.kind === 'text' || node.props.display !== 'none');
  if (isShown !== node.box.isShown && node.tree) node.tree.hasInteractionChanged = true;
  setShown(node.box, isShown);
}

/** Reads the props that have one of `effects`, apart from the layout props themselves. */
function readProps(node: ElementNode, effects: number): void {
  const {props, box} = node;
  if (effects & INTERACTION) node.isInteractive = (effectsOf(props) & INTERACTION) !== 0;
  if (node.isText) {
    if (effects & PAINT) node.look = cellStyleOf(props);
    return;
  }
  if (effects & PAINT) {
    node.background = parseBackground(props.backgroundColor);
    node.isFaded = opacityOf(props) < 1;
    // A layer fills itself with the background that it is handed, and that fades with it.
    node.look = boxColorsOf(props, node.background, node.isFaded && node.kind !== 'layer');
    node.border = undefined;
    setWatched(
      box,
      node.look !== PLAIN || Boolean(props.borderStyle || props.draw || props.opaque),
    );
  }
  if (effects & LAYOUT) setBoxShown(node);
  if (effects & OFFSET)
    setOffset(box, wholeCells(props.contentOffsetX), wholeCells(props.contentOffsetY));
}

export function createElement(kind: ElementKind, props: HostProps): ElementNode {
  const node = new ElementNode(kind, props);
  readProps(node, effectsOf(props));
  return node;
}

function trackInteraction(tree: ElementTree, node: ElementNode, isTracked: boolean): void {
  if (isTracked) tree.interactive.add(node);
  else if (!tree.interactive.delete(node)) return;
  tree.hasInteractionChanged = true;
}

/** Mounts an element and all in it into `tree`, or with `isMounted` false out of it. */
function setMounted(tree: ElementTree, node: ElementNode, isMounted: boolean): void {
  const {kind, parts} = node;
  const {children} = node.box;
  node.tree = isMounted ? tree : undefined;
  if (kind === 'static') tree.unprinted[isMounted ? 'add' : 'delete'](node);
  if (isMounted && (kind === 'text' || (node.box.isWatched && node.props.draw)))
    tree.contentChanged(node);
  for (let index = 0; index < children.length; index++)
    setMounted(tree, children[index].owner, isMounted);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part instanceof ElementNode) setMounted(tree, part, isMounted);
  }
  if (node.isInteractive) trackInteraction(tree, node, isMounted);
}

function textChanged(node: ElementNode | undefined): void {
  let block = node;
  while (block?.kind === 'span') block = block.parentNode;
  block?.tree?.contentChanged(block);
}

function takeOutPart(parent: ElementNode, part: HostNode): void {
  (parent.parts as HostNode[]).splice(parent.parts.indexOf(part), 1);
}

function insertPart(parent: ElementNode, part: HostNode, before: HostNode | undefined): void {
  if (part.parentNode) takeOutPart(parent, part);
  const parts = parent.parts as HostNode[];
  // Texts share one empty list.
  if (parts.length === 0) parent.parts = [part];
  else if (before) parts.splice(parts.indexOf(before), 0, part);
  else parts.push(part);
  if (parent.tree) textChanged(parent);
}

/** Adds a child, or moves it among its siblings: before one of them, or with none at the end. */
export function insertChild(parent: ElementNode, child: HostNode, before?: HostNode): void {
  if (parent.childHandles !== undefined) {
    if (child.parentNode) unlistChild(parent.childHandles, child);
    listChild(parent.childHandles, child, before);
  }
  if (parent.isText) insertPart(parent, child, before);
  else insertBox(parent.box, (child as ElementNode).box, (before as ElementNode | undefined)?.box);
  child.parentNode = parent;
  if (parent.tree && child instanceof ElementNode && !child.tree)
    setMounted(parent.tree, child, true);
}

export function removeChild(parent: ElementNode, child: HostNode): void {
  if (parent.childHandles !== undefined) unlistChild(parent.childHandles, child);
  if (parent.isText) {
    takeOutPart(parent, child);
    textChanged(parent);
  } else {
    removeBox((child as ElementNode).box);
  }
  child.parentNode = undefined;
  if (parent.tree && child instanceof ElementNode) setMounted(parent.tree, child, false);
}

/** A transform is handed the background of the box round it, as a part of its text. */
function backgroundChanged(tree: ElementTree, node: ElementNode): void {
  for (const {owner: child} of node.box.children) {
    if (child.props.transform) tree.contentChanged(child);
    else if (!child.isText && child.look.bg === NO_COLOR) backgroundChanged(tree, child);
  }
}

function applyChanges(node: ElementNode, changes: number): void {
  const {tree, look, box} = node;
  if (changes & PAINT) damageBox(box);
  if (changes & LAYOUT && !node.isText) {
    const {zIndex} = box.style;
    setStyle(box, node.props);
    // The order of layers decides which has focus.
    if (tree && node.kind === 'layer' && box.style.zIndex !== zIndex)
      tree.hasInteractionChanged = true;
  }
  readProps(node, changes);
  if (tree === undefined) return;
  if (changes & INTERACTION) trackInteraction(tree, node, node.isInteractive);
  if (node.isText) {
    // A text's own style is laid under its spans' at paint, so only theirs is shaped with it.
    if (changes & CONTENT || (changes & PAINT && node.kind === 'span')) textChanged(node);
    return;
  }
  if (changes & CONTENT && (node.props.draw || node.drawing)) tree.contentChanged(node);
  if (node.look.bg !== look.bg) backgroundChanged(tree, node);
  // Layers take their colours from their ancestors, but lie outside their area.
  if (changes & PAINT) for (const layer of tree.layout.shownLayers) damageBox(layer);
}

export function updateProps(node: ElementNode, props: HostProps): void {
  const {children} = node.props;
  let changes = changesBetween(node.props, props);
  if (node.isText && children !== props.children && ownText(children) !== ownText(props.children))
    changes |= CONTENT;
  node.props = props;
  if (changes !== 0) applyChanges(node, changes);
}

export function updateString(node: StringNode, text: string): void {
  node.nodeValue = text;
  textChanged(node.parentNode);
}

export function setHidden(node: HostNode, isHidden: boolean): void {
  node.isHidden = isHidden;
  if (node instanceof ElementNode && node.kind !== 'span') {
    setBoxShown(node);
    return;
  }
  const tree = node.parentNode?.tree;
  if (tree && node instanceof ElementNode) tree.hasInteractionChanged = true;
  textChanged(node.parentNode);
}
