import {NO_COLOR} from '../../layout/text/color.js';
import {YogaBox} from '../../layout/yoga-box.js';
import {blockOf} from './ancestry.js';
import {ElementNode, type HostNode, type StringNode} from './nodes.js';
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

function registryOf(tree: Tree, node: ElementNode): Set<ElementNode> | undefined {
  if (node.kind === 'layer') return tree.layers;
  if (node.kind === 'row') return tree.gridRows;
  return node.kind === 'viewport' ? tree.viewports : undefined;
}

function trackInteraction(tree: Tree, node: ElementNode, isTracked: boolean): void {
  if (isTracked) tree.interactive.add(node);
  else if (!tree.interactive.delete(node)) return;
  tree.hasInteractionChanged = true;
}

/** The Yoga node that an element has within its parent's. */
const flowBox = (node: ElementNode): YogaBox | undefined =>
  node.kind === 'layer' ? undefined : node.box;

// React can abandon a render, so Yoga nodes are taken only here, at the commit, or they would leak.
function mount(tree: Tree, node: ElementNode): void {
  node.tree = tree;
  if (node.kind !== 'span') {
    if (node.kind === 'text') node.text = new TextContent(node, tree.settings);
    if (node.kind === 'viewport') node.scroll = new Scroll(node);
    node.box = YogaBox.acquire(node.text);
    tree.restyle(node);
    tree.childrenChanged(node);
    if (node.text || node.props.draw) tree.contentChanged(node);
    registryOf(tree, node)?.add(node);
  }
  let index = 0;
  for (const child of node.childNodes) {
    if (!(child instanceof ElementNode)) continue;
    mount(tree, child);
    const box = flowBox(child);
    if (box) node.box?.node.insertChild(box.node, index++);
  }
  if (isInteractive(node.props)) trackInteraction(tree, node, true);
}

function unmount(tree: Tree, node: ElementNode): void {
  for (const child of node.childNodes) {
    if (!(child instanceof ElementNode)) continue;
    const box = flowBox(child);
    if (box) node.box?.node.removeChild(box.node);
    unmount(tree, child);
  }
  node.box?.release();
  node.box = undefined;
  node.tree = undefined;
  registryOf(tree, node)?.delete(node);
  if (node.kind === 'static') tree.unprinted.delete(node);
  trackInteraction(tree, node, false);
}

function textChanged(node: ElementNode | undefined): void {
  node?.tree?.contentChanged(blockOf(node));
}

function yogaIndexOf(tree: Tree, parent: ElementNode, index: number): number {
  if (tree.layers.size === 0) return index;
  return parent.boxes.slice(0, index).filter(flowBox).length;
}

function unlink(parent: ElementNode, child: HostNode): void {
  const {tree, childNodes} = parent;
  childNodes.splice(childNodes.indexOf(child), 1);
  if (parent.isText) {
    textChanged(parent);
  } else if (tree && child instanceof ElementNode) {
    const box = flowBox(child);
    tree.damageNode(child);
    tree.childrenChanged(parent);
    if (box) {
      parent.box?.node.removeChild(box.node);
      child.isPlaced = false;
    }
  }
  child.parentNode = undefined;
}

/** Adds or moves a child: before a sibling, or with none at the end. */
export function insertChild(parent: ElementNode, child: HostNode, before?: HostNode): void {
  if (child.parentNode) unlink(child.parentNode, child);
  const {tree, childNodes} = parent;
  const index = before ? childNodes.indexOf(before) : childNodes.length;
  if (before) childNodes.splice(index, 0, child);
  else childNodes.push(child);
  child.parentNode = parent;
  if (!tree) return;

  if (parent.isText) textChanged(parent);
  else tree.childrenChanged(parent);
  if (!(child instanceof ElementNode)) return;
  if (!child.tree) mount(tree, child);
  const box = flowBox(child);
  if (box) parent.box?.node.insertChild(box.node, yogaIndexOf(tree, parent, index));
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
  if (changes & LAYOUT) tree.restyle(node);
  if (changes & CONTENT) tree.contentChanged(node);
  if (node.look.bg !== look.bg && !node.text) backgroundChanged(tree, node);
  // Layers take their colours from their ancestors, but lie outside their area.
  if (changes & PAINT && !node.text) for (const layer of tree.shownLayers) tree.damageNode(layer);
  if (node.isShown !== isShown && node.parentNode && node.kind !== 'layer') {
    node.isPlaced = false;
    tree.childrenChanged(node.parentNode);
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
