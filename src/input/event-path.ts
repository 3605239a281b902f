import {closest, isWithin, lineage} from '../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../reconciler/tree/element.js';
import type {KeyInput} from './events.js';
import {isModal, isScope, layerOf} from './focus/scopes.js';

/** Whether an element is or holds any part of a page. An empty box, or an overlay, is none. */
export function showsAnything(node: ElementNode): boolean {
  if (node.kind === 'layer') return false;
  if (node.isText || node.isInteractive || node.props.draw) return true;
  return node.box.children.some(({owner}) => showsAnything(owner));
}

/** The scope's layer, unless that is another scope's or lies inside it. Then, the scope itself. */
export function frameOf(scope: ElementNode): ElementNode {
  const layer = layerOf(scope);
  const outer = closest(scope.parentNode, node => node === layer || isScope(node));
  return layer && outer === layer && isWithin(scope, layer) ? layer : scope;
}

/** The outermost box that holds nothing but this element, so its handlers can be for nothing else. */
function wrapperOf(node: ElementNode): ElementNode {
  const {parentNode: parent} = node;
  if (parent?.kind !== 'box') return node;
  const hasMore = parent.box.children.some(({owner}) => owner !== node && showsAnything(owner));
  return hasMore || parent.props.draw ? node : wrapperOf(parent);
}

function pathUpTo(target: ElementNode | undefined, end: ElementNode | undefined): ElementNode[] {
  const path = lineage(target);
  return end ? path.slice(0, path.indexOf(end) + 1) : path;
}

/** The elements that hear text, innermost first. The page round a modal is not among them. */
export function textPath(target: ElementNode | undefined): ElementNode[] {
  const modal = closest(target, isModal);
  return pathUpTo(target, modal && wrapperOf(frameOf(modal)));
}

/**
 * The elements that hear a key. Chords leave a modal, as they do for hotkeys. So does an Escape that
 * it has no use for, since whatever rendered the modal may be the only one who can close it.
 */
export const keyPath = (target: ElementNode | undefined, key: KeyInput): ElementNode[] =>
  key.ctrl || key.alt || key.super || key.name === 'escape' ? lineage(target) : textPath(target);

/** The elements that hear the mouse. What rendered a modal is behind it. */
export function mousePath(target: ElementNode | undefined): ElementNode[] {
  const modal = closest(target, isModal);
  return pathUpTo(target, modal && frameOf(modal));
}
