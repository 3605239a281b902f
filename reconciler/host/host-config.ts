import {createContext} from 'react';
import {MAX_DEPTH} from '../../layout/yoga-box.js';
import {
  createElement,
  insertChild,
  removeChild,
  setHidden,
  updateProps,
  updateString,
} from '../tree/edits.js';
import {type ElementKind, type ElementNode, type HostNode, StringNode} from '../tree/element.js';
import {handleOf} from '../tree/handle.js';
import {type HostProps, ownText} from '../tree/props.js';
import type {Tree} from '../tree/tree.js';
import {checkProps} from './check-props.js';
import {RECONCILER_VERSION} from './react-version.js';
import {unusedMethods} from './unused-methods.js';
import {viewTransitionMethods} from './view-transitions.js';

export type HostType = Exclude<ElementKind, 'root' | 'span'>;

const hostTypes: ReadonlySet<string> = new Set([
  'box',
  'text',
  'row',
  'viewport',
  'static',
  'layer',
]);

/** Twice the depth of the parent, plus one if it is text. */
type HostContext = number;

const isInText = (context: HostContext): boolean => (context & 1) === 1;

function createInstance(
  type: HostType,
  props: HostProps,
  _: Tree,
  context: HostContext,
): ElementNode {
  if (type !== 'text' && type !== 'box' && !hostTypes.has(type)) {
    throw new TypeError(
      `<${type}> is not a terminal element. Use <Box> for layout and <Text> for text.`,
    );
  }
  if (type !== 'text' && isInText(context)) {
    throw new TypeError(
      '<Box> can’t be nested inside <Text> component. Put both side by side in a <Box> instead.',
    );
  }
  if (context >> 1 >= MAX_DEPTH) {
    throw new RangeError(
      `Elements are nested more than ${MAX_DEPTH} deep. Look for a component that renders itself, or flatten the tree.`,
    );
  }
  if (type !== 'text') checkProps(props);
  return createElement(isInText(context) ? 'span' : type, props);
}

function createTextInstance(text: string, _: Tree, context: HostContext): StringNode {
  if (isInText(context)) return new StringNode(text);
  const shown = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  throw new TypeError(
    `Text string ${shown} must be rendered inside <Text> component. Wrap it: <Text>…</Text>.`,
  );
}

const no = (): boolean => false;

/** What React asks of a host. It only records changes; layout and paint come when they are needed. */
export const hostConfig = {
  rendererPackageName: 'platen',
  // DevTools chooses how to read fibers by this, so it is React's version and not Platen's.
  rendererVersion: RECONCILER_VERSION,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,

  getRootHostContext: (): HostContext => 0,
  getChildHostContext: (parent: HostContext, type: HostType): HostContext =>
    (parent & ~1) + (type === 'text' ? 3 : 2),
  getPublicInstance: handleOf,
  // Yes for an unknown type, so that it is refused before the text in it is.
  shouldSetTextContent: (type: HostType, props: HostProps): boolean =>
    type === 'text'
      ? ownText(props.children) !== undefined
      : type !== 'box' && !hostTypes.has(type),

  createInstance,
  createTextInstance,
  appendInitialChild: (parent: ElementNode, child: HostNode): void => insertChild(parent, child),
  finalizeInitialChildren: no,

  appendChild: (parent: ElementNode, child: HostNode): void => insertChild(parent, child),
  insertBefore: insertChild,
  removeChild,
  appendChildToContainer: (tree: Tree, child: HostNode): void => insertChild(tree.root, child),
  insertInContainerBefore: (tree: Tree, child: HostNode, before: HostNode): void =>
    insertChild(tree.root, child, before),
  removeChildFromContainer: (tree: Tree, child: HostNode): void => removeChild(tree.root, child),
  commitUpdate: (node: ElementNode, type: HostType, _before: HostProps, props: HostProps): void => {
    if (type !== 'text') checkProps(props);
    updateProps(node, props);
  },
  commitTextUpdate: (node: StringNode, _before: string, text: string): void =>
    updateString(node, text),
  hideInstance: (node: HostNode): void => setHidden(node, true),
  hideTextInstance: (node: HostNode): void => setHidden(node, true),
  unhideInstance: (node: HostNode): void => setHidden(node, false),
  unhideTextInstance: (node: HostNode): void => setHidden(node, false),
  prepareForCommit(tree: Tree): null {
    tree.isBeingEdited = true;
    return null;
  },
  resetAfterCommit(tree: Tree): void {
    tree.isBeingEdited = false;
    tree.observer.committed();
  },

  cancelTimeout: (timer: NodeJS.Timeout): void => clearTimeout(timer),
  noTimeout: -1,

  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  bindToConsole: (method: 'error' | 'warn' | 'log', values: unknown[]): (() => void) =>
    console[method].bind(console, ...values),
  resolveEventTimeStamp: (): number => -1.1,
  preloadInstance: (): boolean => true,

  ...unusedMethods,
  ...viewTransitionMethods,
};
