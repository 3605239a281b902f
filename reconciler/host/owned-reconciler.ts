// Puts every way into React inside `asReactWork`. owner.ts says why.
import Scheduler from 'scheduler';
import type {Tree} from '../tree/tree.js';
import {asReactWork, beginRender, distrustOwners, isTrackingOwners, renderOwner} from './owner.js';

type Flushes = {flushSyncWork(): void; flushPassiveEffects(): boolean};
type Config = {getRootHostContext(tree: Tree): unknown};
type Task = (didTimeout: boolean) => unknown;
type DelayedCommit = {timer: NodeJS.Timeout; isCancelled: boolean};

/** A task that yields returns its continuation. */
const ownedTask =
  (task: Task): Task =>
  didTimeout => {
    const next = asReactWork(() => task(didTimeout));
    return typeof next === 'function' ? ownedTask(next as Task) : next;
  };

/** A host cannot give React a scheduler, but React reads this function once, as it is created. */
function withOwnedScheduler<T>(create: () => T): T {
  const name = 'unstable_scheduleCallback';
  const schedule = Scheduler[name] as (priority: number, task: Task, options?: object) => unknown;
  const owned: typeof schedule = (priority, task, options) =>
    schedule(priority, ownedTask(task), options);
  let wasRead = false;
  Object.defineProperty(Scheduler, name, {
    get() {
      wasRead = true;
      return owned;
    },
  });
  try {
    return create();
  } finally {
    Object.defineProperty(Scheduler, name, {value: schedule, writable: true});
    if (!wasRead) distrustOwners();
  }
}

export function createOwnedReconciler<Reconciler extends Flushes>(
  create: (config: object) => Reconciler,
  config: Config,
): Reconciler {
  /**
   * React holds back a commit that follows a Suspense fallback, and other roots may render in the
   * meantime. So their effects are finished before it, and its own at once after it.
   */
  function scheduleTimeout(commit: () => void, delay: number): DelayedCommit {
    const owner = renderOwner();
    const commitAsOwner = (): void => {
      if (isTrackingOwners()) asReactWork(flushPassiveEffects);
      if (delayed.isCancelled) return;
      asReactWork(() => {
        commit();
        if (isTrackingOwners()) flushPassiveEffects();
      }, owner);
    };
    const delayed = {timer: setTimeout(commitAsOwner, delay), isCancelled: false};
    return delayed;
  }

  const reconciler = withOwnedScheduler(() =>
    create({
      ...config,
      getRootHostContext(tree: Tree): unknown {
        beginRender(tree.owner);
        return config.getRootHostContext(tree);
      },
      scheduleMicrotask: (task: () => void): void => queueMicrotask(() => asReactWork(task)),
      scheduleTimeout,
      cancelTimeout(delayed: DelayedCommit): void {
        delayed.isCancelled = true;
        clearTimeout(delayed.timer);
      },
    }),
  );
  const {flushSyncWork, flushPassiveEffects} = reconciler;
  return {
    ...reconciler,
    flushSyncWork: () => asReactWork(flushSyncWork),
    flushPassiveEffects: () => asReactWork(flushPassiveEffects),
  };
}
