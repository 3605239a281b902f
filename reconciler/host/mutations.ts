import {NO_COLOR} from '../../layout/text/color.js';
import {blockOf} from './ancestry.js';
import {type ElementKind, ElementNode, type HostNode, type StringNode} from './nodes.js';
import {
  CONTENT,
  changesBetween,
  type HostProps,
  INTERACTION,
  isInteractive,
  LAYOUT,
  ownText,
  PAINT,
} from './props.js';
import {Scroll} from './scroll.js';
import {TextContent} from './text-content.js';
import type {Tree} from './tree.js';

const nativeKinds: ReadonlySet<ElementKind> = new Set(['row', 'layer', 'viewport']);

function registryOf(tree: Tree, node: ElementNode): Set<ElementNode> | undefined {
  if (node.kind === 'layer') return tree.layers;
  if (node.kind === 'row') return tree.gridRows;
  if (node.kind === 'static') return tree.unprinted;
  return node.kind === 'viewport' ? tree.viewports : undefined;
}

function trackInteraction(tree: Tree, node: ElementNode, isTracked: boolean): void {
  if (isTracked) tree.interactive.add(node);
  else if (!tree.interactive.delete(node)) return;
  tree.hasInteractionChanged = true;
}

function mount(tree: Tree, node: ElementNode): void {
  node.tree = tree;
  node.isNative = node.parentNode?.isNative || nativeKinds.has(node.kind);
  if (node.kind === 'text') node.text = new TextContent(node, tree.settings);
  else if (node.kind === 'viewport') node.scroll = new Scroll(node);
  else if (node.kind === 'layer') tree.yoga.addRoot(node);
  if (node.text || node.props.draw) tree.contentChanged(node);
  registryOf(tree, node)?.add(node);
  for (const child of node.childNodes) if (child instanceof ElementNode) mount(tree, child);
  if (isInteractive(node.props)) trackInteraction(tree, node, true);
}

function unmount(tree: Tree, node: ElementNode): void {
  for (const child of node.childNodes) if (child instanceof ElementNode) unmount(tree, child);
  tree.yoga.release(node);
  node.tree = undefined;
  registryOf(tree, node)?.delete(node);
  if (tree.interactive.size > 0) trackInteraction(tree, node, false);
}

function textChanged(node: ElementNode | undefined): void {
  node?.tree?.contentChanged(blockOf(node));
}

function unlink(parent: ElementNode, child: HostNode): void {
  const {tree, childNodes} = parent;
  childNodes.splice(childNodes.indexOf(child), 1);
  if (parent.isText) {
    textChanged(parent);
  } else if (tree && child instanceof ElementNode) {
    tree.damageNode(child);
    tree.childChanged(parent, child);
    tree.yoga.unlink(child);
    if (child.kind !== 'layer') child.isPlaced = false;
  }
  child.parentNode = undefined;
}

/** Adds or moves a child: before a sibling, or with none at the end. */
export function insertChild(parent: ElementNode, child: HostNode, before?: HostNode): void {
  if (child.parentNode) unlink(child.parentNode, child);
  const {tree, childNodes} = parent;
  if (before) childNodes.splice(childNodes.indexOf(before), 0, child);
  else childNodes.push(child);
  child.parentNode = parent;
  if (!tree) return;

  if (parent.isText) textChanged(parent);
  else tree.childChanged(parent, child);
  if (child instanceof ElementNode && !child.tree) mount(tree, child);
}

export function removeChild(parent: ElementNode, child: HostNode): void {
  unlink(parent, child);
  if (parent.tree && child instanceof ElementNode) unmount(parent.tree, child);
}

/** A transform is handed the background of the box round it, as a part of its text. */
function backgroundChanged(tree: Tree, box: ElementNode): void {
  for (const child of box.boxes) {
    if (child.props.transform) tree.contentChanged(child);
    else if (!child.isText && child.look.bg === NO_COLOR) backgroundChanged(tree, child);
  }
}

function applyChanges(node: ElementNode, changes: number): void {
  const {tree, isShown, look} = node;
  if (changes & PAINT) tree?.damageNode(node);
  node.readProps();
  if (!tree) return;
  if (changes & INTERACTION) trackInteraction(tree, node, isInteractive(node.props));
  if (node.isShown !== isShown) tree.hasInteractionChanged = true;
  if (node.kind === 'span') {
    if (changes & (PAINT | CONTENT)) textChanged(node);
    return;
  }
  if (changes & LAYOUT) tree.yoga.restyle(node);
  if (changes & CONTENT) tree.contentChanged(node);
  if (node.look.bg !== look.bg && !node.text) backgroundChanged(tree, node);
  // Layers take their colours from their ancestors, but lie outside their area.
  if (changes & PAINT && !node.text) for (const layer of tree.shownLayers) tree.damageNode(layer);
  if (node.isShown !== isShown && node.parentNode && node.kind !== 'layer') {
    node.isPlaced = false;
    tree.childChanged(node.parentNode, node);
  }
}

export function updateProps(node: ElementNode, props: HostProps): void {
  const before = node.props;
  let changes = changesBetween(before, props);
  if (before.children !== props.children && ownText(before.children) !== ownText(props.children)) {
    changes |= CONTENT;
  }
  node.props = props;
  if (changes) applyChanges(node, changes);
}

export function updateString(node: StringNode, text: string): void {
  node.nodeValue = text;
  textChanged(node.parentNode);
}

export function setHidden(node: HostNode, isHidden: boolean): void {
  node.isHidden = isHidden;
  if (node instanceof ElementNode) applyChanges(node, LAYOUT | PAINT | CONTENT);
  else textChanged(node.parentNode);
}
