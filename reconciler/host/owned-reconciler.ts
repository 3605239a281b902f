// Puts every way into React inside `asReactWork`. owner.ts says why.
import {asReactWork, beginRender, distrustOwners, isTrackingOwners, renderOwner} from './owner.js';
import {
  type HostContainer,
  type Reconciler,
  type Task,
  withWrappedTasks,
} from './react-internals.js';

type Config = {getRootHostContext(container: HostContainer): unknown};
type DelayedCommit = {timer: NodeJS.Timeout; isCancelled: boolean};

const ownedTask =
  (task: Task): Task =>
  didTimeout => {
    const next = asReactWork(() => task(didTimeout));
    return typeof next === 'function' ? ownedTask(next as Task) : next;
  };

export function createOwnedReconciler(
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

  const ownedConfig = {
    ...config,
    getRootHostContext(container: HostContainer): unknown {
      beginRender(container.owner);
      return config.getRootHostContext(container);
    },
    scheduleMicrotask: (task: () => void): void => queueMicrotask(() => asReactWork(task)),
    scheduleTimeout,
    cancelTimeout(delayed: DelayedCommit): void {
      delayed.isCancelled = true;
      clearTimeout(delayed.timer);
    },
  };
  const reconciler = withWrappedTasks(() => create(ownedConfig), ownedTask, distrustOwners);
  const {flushSyncWork, flushPassiveEffects} = reconciler;
  return {
    ...reconciler,
    flushSyncWork: () => asReactWork(flushSyncWork),
    flushPassiveEffects: () => asReactWork(flushPassiveEffects),
  };
}
