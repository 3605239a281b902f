import type {Fiber} from 'react-reconciler';
import {
  childrenOfFiber,
  hookStatesOf,
  instanceOfFiber,
} from '../../reconciler/host/react-internals.js';
import {lineage} from '../../reconciler/tree/ancestry.js';
import {ElementNode} from '../../reconciler/tree/element.js';
import {frameOf, showsAnything} from './event-path.js';
import {layerOf, type Scope} from './focus/scopes.js';

/** Parents render before their children, so the innermost and newest hotkey ranks highest. */
let nextRank = 0;

/** The state of one `useHotkey`, by which its place can be found in React's tree. */
export class HotkeyPlace {
  readonly rank = nextRank++;
  /** The moment from which it has been active. */
  since = 0;
  /** Whether it has ever been mounted and not active. */
  wasOff = false;
}

/** The fibers from `fiber` down to that of the first of `nodes`, whose ancestors are the rest. */
function pathTo(fiber: Fiber, nodes: readonly ElementNode[]): Fiber[] | undefined {
  const node = instanceOfFiber(fiber);
  if (node === nodes[0]) return [fiber];
  if (node instanceof ElementNode && !nodes.includes(node)) return undefined;
  for (const child of childrenOfFiber(fiber)) {
    const rest = pathTo(child, nodes);
    if (rest) return [fiber, ...rest];
  }
  return undefined;
}

function rendersAnything(fiber: Fiber): boolean {
  const node = instanceOfFiber(fiber);
  return node instanceof ElementNode
    ? showsAnything(node)
    : childrenOfFiber(fiber).some(rendersAnything);
}

/** Adds the hook states of a fiber and of all below it. */
function collect(fiber: Fiber, states: Set<unknown>): void {
  for (const state of hookStatesOf(fiber)) states.add(state);
  for (const child of childrenOfFiber(fiber)) collect(child, states);
}

/**
 * A test of whether a hotkey is a scope's own. Any inside it is. But a component cannot call a hook
 * inside what it renders, so two more kinds count: one in its overlay or in
 * a component that renders nothing else, and one that `isActive` turned on as the scope opened.
 */
export function placesOf(scope: Scope, root: Fiber): (place: HotkeyPlace) => boolean {
  const inside = new Set<unknown>();
  const around = new Set<unknown>();
  const path = pathTo(root, lineage(scope.node)) ?? [];
  const frame = frameOf(scope.node);
  const framed = path.findIndex(fiber => instanceOfFiber(fiber) === frame);
  if (framed >= 0) {
    collect(path[path.length - 1], inside);
    collect(path[framed], around);
  }
  for (let depth = framed - 1; depth >= 0; depth--) {
    const others = childrenOfFiber(path[depth]).filter(child => child !== path[depth + 1]);
    if (others.some(rendersAnything)) break;
    for (const state of hookStatesOf(path[depth])) around.add(state);
  }
  // A scope that is in no overlay often takes the place of a page, whose component then renders
  // nothing else either. Only their age tells that page's hotkeys from the scope's own.
  const earliest = layerOf(scope.node) ? 0 : scope.mountedAt;
  return place =>
    inside.has(place) ||
    (around.has(place) && place.since >= earliest) ||
    (place.wasOff && place.since === scope.openedAt);
}
