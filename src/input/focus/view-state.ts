import {pathOf} from '../../../reconciler/host/ancestry.js';
import {ElementNode, type HostNode} from '../../../reconciler/host/nodes.js';
import type {Tree} from '../../../reconciler/host/tree.js';
import type {FocusManager} from './focus-manager.js';
import {canTakeFocus} from './targets.js';

type Path = readonly number[];

/** Focus and scroll positions by their place in the tree, so that they outlive the elements. */
export type ViewState = {
  readonly focus: Path | undefined;
  readonly scrolls: readonly {readonly path: Path; readonly x: number; readonly y: number}[];
};

function elementAt(tree: Tree, path: Path): ElementNode | undefined {
  let node: HostNode | undefined = tree.root;
  for (const index of path) node = node instanceof ElementNode ? node.childNodes[index] : undefined;
  return node instanceof ElementNode ? node : undefined;
}

export const captureView = (tree: Tree, {element}: FocusManager): ViewState => ({
  focus: element && pathOf(element),
  scrolls: Array.from(tree.viewports, node => ({
    path: pathOf(node),
    x: node.offsetX,
    y: node.offsetY,
  })),
});

export function restoreView(tree: Tree, focus: FocusManager, state: ViewState): void {
  const node = state.focus && elementAt(tree, state.focus);
  if (node && canTakeFocus(node)) focus.enter(node);
  for (const {path, x, y} of state.scrolls) elementAt(tree, path)?.scroll?.to(x, y);
}
