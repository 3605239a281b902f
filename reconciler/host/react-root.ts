import type {ReactNode} from 'react';
import type {Fiber} from 'react-reconciler';
import {ConcurrentRoot} from 'react-reconciler/constants.js';
import {hostConfig} from './host-config.js';
import loadReconciler from './load-reconciler.cjs';
import {createOwnedReconciler} from './owned-reconciler.js';
import {addOwnerStack} from './owner-stack.js';
import {withoutUnseenTracks} from './profiling-tracks.js';
import {
  committedFiber,
  type ErrorHandler,
  type FiberRoot,
  type HostContainer,
  hasDevToolsHook,
  hasPendingUpdates,
  type Reconciler,
} from './react-internals.js';

const create = (config: object): Reconciler =>
  withoutUnseenTracks(() => loadReconciler()(config) as Reconciler);

const reconcilers: Reconciler[] = [];

/** The shared reconciler at level 0. Higher levels render strings from inside a render. */
function reconcilerAt(level: number): Reconciler {
  if (!reconcilers[level]) {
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
  if (hasDevToolsHook()) reconcilers[0]?.injectIntoDevTools();
}

const ignore = (): void => {};

/** React's side of one tree. Every call that makes React work goes through here. */
export class ReactRoot {
  private readonly reconciler: Reconciler;
  private readonly root: FiberRoot;
  private node: ReactNode = null;

  /** A root that `mustNotWait` can render even while React is in the middle of another. */
  constructor(container: HostContainer, onUncaught: ErrorHandler, mustNotWait = false) {
    this.reconciler = mustNotWait ? idleReconciler() : reconcilerAt(0);
    this.root = this.reconciler.createContainer(
      container,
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
    return committedFiber(this.root);
  }

  render(node: ReactNode): void {
    this.node = node;
    this.reconciler.updateContainerSync(node, this.root);
    this.reconciler.flushSyncWork();
  }

  renderConcurrently(node: ReactNode): void {
    this.node = node;
    this.reconciler.updateContainer(node, this.root);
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
    if (hasPendingUpdates(this.root)) this.refresh();
  }

  unmount(): void {
    this.render(null);
    this.reconciler.flushPassiveEffects();
  }
}
