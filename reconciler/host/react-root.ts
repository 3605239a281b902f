import type {ReactNode} from 'react';
import type {Fiber} from 'react-reconciler';
import {ConcurrentRoot} from 'react-reconciler/constants.js';
import type {Owner} from './owner.js';
import {addOwnerStack} from './owner-stack.js';
import {explainCopies} from './react-copies.js';
import {
  committedFiber,
  type ErrorHandler,
  type FiberRoot,
  hasDevToolsHook,
  hasPendingUpdates,
} from './react-internals.js';
import type {Renderer} from './renderer.js';
import {handOn, idleRenderer, rendererFor} from './renderers.js';

/** Each reconciler numbers `useId` from zero, so every root but the first has a prefix. */
let rootCount = 0;

const ignore = (): void => {};

function annotate(error: unknown): void {
  explainCopies(error);
  addOwnerStack(error);
}

/** React's side of one tree. Every call that makes React work goes through here. */
export class ReactRoot {
  private readonly renderer: Renderer;
  private readonly root: FiberRoot;
  private node: ReactNode = null;
  private mayHandOn: boolean;

  /** With no `owner`, it works for its caller, at once, even in the middle of another render. */
  constructor(container: object, onUncaught: ErrorHandler, owner: Owner | undefined) {
    this.renderer = owner ? rendererFor(owner) : idleRenderer();
    // DevTools would keep every visitor's reconciler for good.
    if (owner && !owner.isRemote) this.announceToDevTools();
    this.mayHandOn = owner?.isRemote === false;
    this.root = this.renderer.reconciler.createContainer(
      container,
      ConcurrentRoot,
      null,
      false,
      null,
      rootCount++ === 0 ? '' : `${rootCount}_`,
      error => {
        annotate(error);
        onUncaught(error);
      },
      annotate,
      ignore,
      ignore,
    );
  }

  /** Whether React is rendering, committing or running effects, and so cannot be flushed. */
  get isBusy(): boolean {
    return this.renderer.isBusy;
  }

  /** Whether some state has been set and not yet rendered. */
  get hasPendingUpdates(): boolean {
    return hasPendingUpdates(this.root);
  }

  get fiber(): Fiber {
    return committedFiber(this.root);
  }

  render(node: ReactNode): void {
    this.node = node;
    this.renderer.reconciler.updateContainerSync(this.marked(), this.root);
    this.renderer.flushSyncWork();
  }

  renderConcurrently(node: ReactNode): void {
    this.node = node;
    this.renderer.reconciler.updateContainer(this.marked(), this.root);
  }

  /** Commits the same element again. */
  refresh(): void {
    this.render(this.node);
  }

  /** Runs an event handler and renders the state that it set, so that the next one sees it. */
  runEvent(handler: () => void): void {
    try {
      this.renderer.reconciler.discreteUpdates(handler);
    } finally {
      this.renderer.flushSyncWork();
    }
  }

  /**
   * For an update that comes by itself, such as an animation's. It would make React throw away a
   * long render that is under way, again and again, so it waits for that to end.
   */
  whenNotRendering(task: () => void): void {
    this.renderer.turns.whenNotRendering(task);
  }

  /** Call it for the user's input, which may interrupt a long render as often as it likes. */
  noteInput(): void {
    this.renderer.turns.forgiveRestarts();
  }

  /** Runs pending effects and renders every update that is not a transition. */
  flush(): void {
    if (this.isBusy) return;
    this.renderer.flushPassiveEffects();
    // React renders ordinary updates together with a synchronous one.
    if (hasPendingUpdates(this.root)) this.refresh();
  }

  unmount(): void {
    this.render(null);
    this.renderer.flushPassiveEffects();
    if (!this.mayHandOn || this.isBusy) return;
    this.mayHandOn = false;
    handOn(this.renderer);
  }

  /** Tells React DevTools or Fast Refresh about the root, if either has installed its hook. */
  announceToDevTools(): void {
    if (hasDevToolsHook()) this.renderer.reconciler.injectIntoDevTools();
  }

  private marked(): ReactNode {
    return this.renderer.pausedRender.mark(this.root, this.node);
  }
}
