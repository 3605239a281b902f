import type {ReactNode} from 'react';
import type {Fiber} from 'react-reconciler';
import {ConcurrentRoot} from 'react-reconciler/constants.js';
import type {Tree} from '../tree/tree.js';
import {hostConfig} from './host-config.js';
import loadReconciler from './load-reconciler.cjs';
import {createOwnedReconciler} from './owned-reconciler.js';
import {addOwnerStack} from './owner-stack.js';

type Container = {readonly current: Fiber};
type ErrorHandler = (error: unknown) => void;

/** The part of react-reconciler in use. Its published types lag behind it. */
type Reconciler = {
  createContainer(
    tree: Tree,
    tag: number,
    hydration: null,
    isStrict: boolean,
    isConcurrentByDefault: null,
    idPrefix: string,
    onUncaught: ErrorHandler,
    onCaught: ErrorHandler,
    onRecovered: ErrorHandler,
    onTransition: () => void,
  ): Container;
  updateContainer(node: ReactNode, container: Container): void;
  updateContainerSync(node: ReactNode, container: Container): void;
  discreteUpdates(task: () => void): void;
  flushSyncWork(): void;
  flushPassiveEffects(): boolean;
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): void;
};

const reconcilers: Reconciler[] = [];

/** The shared reconciler at level 0. Higher levels render strings from inside a render. */
function reconcilerAt(level: number): Reconciler {
  if (!reconcilers[level]) {
    const create = loadReconciler() as (config: object) => Reconciler;
    const config = {...hostConfig, isPrimaryRenderer: level === 0};
    // A higher level works only inside another render, and so on behalf of that one's owner.
    reconcilers[level] = level === 0 ? createOwnedReconciler(create, config) : create(config);
    if (level === 0) announceToDevTools();
  }
  return reconcilers[level];
}

function idleReconciler(): Reconciler {
  let level = 0;
  while (reconcilerAt(level).isAlreadyRendering()) level++;
  return reconcilerAt(level);
}

/** Tells React DevTools or Fast Refresh about the renderer, if either has installed its hook. */
export function announceToDevTools(): void {
  if ('__REACT_DEVTOOLS_GLOBAL_HOOK__' in globalThis) reconcilers[0]?.injectIntoDevTools();
}

const ignore = (): void => {};

/** React's side of one tree. Every call that makes React work goes through here. */
export class ReactRoot {
  private readonly reconciler: Reconciler;
  private readonly container: Container;
  private node: ReactNode = null;

  /** A root that `mustNotWait` can render even while React is in the middle of another. */
  constructor(tree: Tree, onUncaught: ErrorHandler, mustNotWait = false) {
    this.reconciler = mustNotWait ? idleReconciler() : reconcilerAt(0);
    this.container = this.reconciler.createContainer(
      tree,
      ConcurrentRoot,
      null,
      false,
      null,
      '',
      error => {
        addOwnerStack(error);
        onUncaught(error);
      },
      addOwnerStack,
      ignore,
      ignore,
    );
  }

  /** Whether React is rendering, committing or running effects, and so cannot be flushed. */
  get isBusy(): boolean {
    return this.reconciler.isAlreadyRendering();
  }

  get fiber(): Fiber {
    return this.container.current;
  }

  render(node: ReactNode): void {
    this.node = node;
    this.reconciler.updateContainerSync(node, this.container);
    this.reconciler.flushSyncWork();
  }

  renderConcurrently(node: ReactNode): void {
    this.node = node;
    this.reconciler.updateContainer(node, this.container);
  }

  /** Commits the same element again. */
  refresh(): void {
    this.render(this.node);
  }

  /** Runs an event handler and renders the state that it set, so that the next one sees it. */
  runEvent(handler: () => void): void {
    try {
      this.reconciler.discreteUpdates(handler);
    } finally {
      this.reconciler.flushSyncWork();
    }
  }

  /** Runs pending effects and renders every update that is not a transition. */
  flush(): void {
    if (this.isBusy) return;
    this.reconciler.flushPassiveEffects();
    // React renders ordinary updates together with a synchronous one.
    const {pendingLanes} = this.container as Container & {pendingLanes: number};
    if (pendingLanes !== 0) this.refresh();
  }

  unmount(): void {
    this.render(null);
    this.reconciler.flushPassiveEffects();
  }
}
