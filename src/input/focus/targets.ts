import type {Fiber} from 'react-reconciler';
import {
  hookStatesOf,
  instanceOfFiber,
  walkFibers,
} from '../../../reconciler/host/react-internals.js';
import {closest, isDisplayed, isWithin} from '../../../reconciler/tree/ancestry.js';
import {ElementNode} from '../../../reconciler/tree/element.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {inputPropsOf} from '../handlers.js';

/** A component that called Ink's `useFocus`. It has an id, but no element. */
export class HookTarget {
  id = '';
  isActive = true;
}

export type FocusTarget = ElementNode | HookTarget;

/** The viewport of a scroll view's outer box. */
export function viewportOf(node: ElementNode): ElementNode | undefined {
  const [first] = node.box.children;
  return first?.kind === 'viewport' ? first.owner : undefined;
}

function asksForFocus(node: ElementNode): boolean {
  const {focusable, onPress, autoFocus} = inputPropsOf(node);
  return focusable ?? Boolean(onPress || autoFocus);
}

/** What stands in for a sticky box comes and goes with each scroll, so focus keeps to the box's own children. */
const isReachable = (node: ElementNode): boolean =>
  isDisplayed(node) && !closest(node, ({box}) => box.style.isStandIn);

/** As in a browser, a scroll view takes focus itself when nothing in it can. */
function isBareScrollView(node: ElementNode): boolean {
  const scroll = viewportOf(node)?.scroll;
  if (!scroll || scroll.maxX + scroll.maxY === 0) return false;
  if (inputPropsOf(node).focusable === false) return false;
  for (const other of node.tree?.interactive ?? []) {
    if (asksForFocus(other) && isWithin(other, node) && isReachable(other)) return false;
  }
  return true;
}

export const canTakeFocus = (node: ElementNode): boolean =>
  isReachable(node) && (asksForFocus(node) || isBareScrollView(node));

/** Whether an element that had focus still shows, and has only been told not to take it. */
export const isDisabled = (node: ElementNode): boolean =>
  isDisplayed(node) &&
  !canTakeFocus(node) &&
  (inputPropsOf(node).focusable === false || !viewportOf(node));

export const focusableElements = (tree: Tree, scope: ElementNode): ElementNode[] =>
  [...tree.interactive].filter(node => canTakeFocus(node) && isWithin(node, scope));

/** A target with the element that stands for it: itself, or the first that its component renders. */
export type Located = {readonly target: FocusTarget; node: ElementNode | undefined};

const hookTargetsOf = (fiber: Fiber): HookTarget[] =>
  hookStatesOf(fiber).filter(state => state instanceof HookTarget);

/** Lists targets in tree order. Only React's own tree knows where a hook lies among the elements. */
export function locateTargets(root: Fiber, wanted: ReadonlySet<FocusTarget>): Located[] {
  const located: Located[] = [];
  let withoutNode = 0;
  walkFibers(root, fiber => {
    const instance = instanceOfFiber(fiber);
    const node = instance instanceof ElementNode ? instance : undefined;
    const targets = node ? [node] : hookTargetsOf(fiber);
    for (const target of targets) if (wanted.has(target)) located.push({target, node});
    if (node) for (; withoutNode < located.length; withoutNode++) located[withoutNode].node = node;
    return true;
  });
  return located;
}
