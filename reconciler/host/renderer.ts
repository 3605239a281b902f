import {type Audience, addAudience, noteLocalWork, setEngaged} from './actions.js';
import {hostConfig} from './host-config.js';
import {type Owner, runAsIfTracking} from './owner.js';
import {PausedRender} from './paused-render.js';
import {withoutUnseenTracks} from './profiling-tracks.js';
import {createWithOurReact} from './react-copies.js';
import {
  createApart,
  isInsideRender,
  type Reconciler,
  type TransitionListener,
} from './react-internals.js';
import {type Entrance, schedulingMethods} from './scheduling.js';
import {Turns} from './turns.js';

/**
 * A reconciler, fenced off from all others. React works on one render at a time and ties pending
 * actions together, so roots that shared a reconciler would interrupt and wait for each other.
 */
export class Renderer implements Entrance, Audience {
  readonly reconciler: Reconciler;
  readonly pausedRender = new PausedRender();
  readonly turns: Turns = new Turns(this);
  /** False if React uses another copy of `scheduler` than ours, whose tasks pass the fence. */
  readonly isFenced: boolean;
  #owner: Owner | undefined;
  #isEntered = false;
  #pendingActions = 0;
  readonly #tellReact: TransitionListener | undefined;

  /** One that `isNested` keeps its contexts in React's second slot, to work inside another's render. */
  constructor(
    owner: Owner | undefined,
    readonly isNested = false,
  ) {
    const config = {...hostConfig, ...schedulingMethods(this), isPrimaryRenderer: !isNested};
    const created = createApart(
      () => withoutUnseenTracks(() => createWithOurReact(config) as Reconciler),
      this.turns,
    );
    this.reconciler = created.reconciler;
    this.#tellReact = created.onTransition;
    this.isFenced = created.usesQueue;
    this.workFor(owner);
  }

  /** Whether it could serve another root, whose transitions a pending action would hold up. */
  get isAtRest(): boolean {
    return this.#pendingActions === 0 && !this.isBusy;
  }

  workFor(owner: Owner | undefined): void {
    this.#owner = this.isFenced ? owner : undefined;
    addAudience(this.#owner, this);
  }

  onTransition(transition: unknown, result: unknown): void {
    this.#tellReact?.(transition, result);
    const action = result as Partial<PromiseLike<unknown>> | null | undefined;
    if (typeof action?.then !== 'function') return;
    const settle = (): number => this.#pendingActions--;
    this.#pendingActions++;
    action.then(settle, settle);
  }

  /** Whether React is rendering, committing or running effects, and so cannot be flushed. */
  get isBusy(): boolean {
    return this.reconciler.isAlreadyRendering() || (!this.isNested && isInsideRender());
  }

  /** Every way into React leads through here. With no owner, the work is the caller's. */
  enter<T>(work: () => T): T {
    if (this.#isEntered) return work();
    const owner = this.#owner;
    if (owner ? !owner.isRemote : !this.isFenced) noteLocalWork(this);
    this.#isEntered = true;
    this.pausedRender.putBack();
    try {
      return owner ? runAsIfTracking(owner, work) : work();
    } finally {
      this.pausedRender.setAside();
      this.#isEntered = false;
    }
  }

  onEngaged(isEngaged: boolean): void {
    setEngaged(this, isEngaged);
  }

  /** Renders the urgent updates. If it is busy, React does so as soon as it can. */
  flushSyncWork(): void {
    if (!this.isBusy) this.enter(this.reconciler.flushSyncWork);
  }

  flushPassiveEffects(): void {
    if (!this.isBusy) this.enter(this.reconciler.flushPassiveEffects);
  }
}
