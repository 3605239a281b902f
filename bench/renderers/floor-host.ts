import {createRequire} from 'node:module';
import type {ReactElement} from 'react';
import type Reconciler from 'react-reconciler';
import {ConcurrentRoot, DefaultEventPriority} from 'react-reconciler/constants.js';

// Loaded as Platen loads it, without the scan for exports that an import would make.
const createReconciler: typeof Reconciler = createRequire(import.meta.url)('react-reconciler');

const nothing = (): void => {};
const no = (): boolean => false;
const node = {};
const theNode = (): object => node;
const fail = (error: unknown): never => {
  throw error;
};
let priority: number = 0;

// Only what React calls for trees that have no refs, Suspense or forms.
const host = {
  supportsMutation: true,
  isPrimaryRenderer: true,
  noTimeout: -1,
  createInstance: theNode,
  createTextInstance: theNode,
  getRootHostContext: theNode,
  getChildHostContext: theNode,
  shouldSetTextContent: no,
  finalizeInitialChildren: no,
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  appendInitialChild: nothing,
  appendChild: nothing,
  appendChildToContainer: nothing,
  insertBefore: nothing,
  removeChild: nothing,
  removeChildFromContainer: nothing,
  commitUpdate: nothing,
  commitTextUpdate: nothing,
  clearContainer: nothing,
  detachDeletedInstance: nothing,
  prepareForCommit: (): null => null,
  resetAfterCommit: nothing,
  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  getCurrentUpdatePriority: (): number => priority,
  resolveUpdatePriority: (): number => priority || DefaultEventPriority,
  setCurrentUpdatePriority(next: number): void {
    priority = next;
  },
};

const reconciler = createReconciler(host as unknown as Parameters<typeof createReconciler>[0]);

/** A React root on a host that does nothing. Returns a function that commits a tree at once. */
export function createEmptyRoot(): (tree: ReactElement | null) => void {
  const container = reconciler.createContainer(
    node,
    ConcurrentRoot,
    null,
    false,
    null,
    '',
    fail,
    fail,
    fail,
    nothing,
    null,
  );
  return tree => {
    reconciler.updateContainerSync(tree, container, null, null);
    reconciler.flushSyncWork();
  };
}
