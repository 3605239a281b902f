import {pathOf} from '../../../reconciler/tree/ancestry.js';
import {ElementNode, type HostNode} from '../../../reconciler/tree/element.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import type {FocusManager} from './focus-manager.js';
import type {Keepers, Kept} from './keepers.js';
import {canTakeFocus} from './targets.js';

type Path = readonly number[];

/** Focus and scroll positions by their place in the tree, so that they outlive the elements. */
export type ViewState = {
  readonly focus: Path | undefined;
  readonly scrolls: readonly {readonly path: Path; readonly x: number; readonly y: number}[];
  readonly kept: Kept;
};

export function elementAt(from: ElementNode, path: Path): ElementNode | undefined {
  let node: HostNode | undefined = from;
  for (const index of path) node = node instanceof ElementNode ? node.childNodes[index] : undefined;
  return node instanceof ElementNode ? node : undefined;
}

export const captureView = (tree: Tree, {element}: FocusManager, keepers: Keepers): ViewState => ({
  focus: element && pathOf(element),
  scrolls: Array.from(tree.layout.viewports.keys(), box => ({
    path: pathOf(box.owner),
    x: box.offsetX,
    y: box.offsetY,
  })),
  kept: keepers.save(),
});

export function restoreView(
  tree: Tree,
  focus: FocusManager,
  keepers: Keepers,
  state: ViewState,
): void {
  const focused = state.focus && elementAt(tree.root, state.focus);
  if (focused && canTakeFocus(focused)) focus.enter(focused);
  for (const {path, x, y} of state.scrolls) elementAt(tree.root, path)?.scroll?.to(x, y);
  keepers.restore(state.kept);
}
