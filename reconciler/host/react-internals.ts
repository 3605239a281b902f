// All that Platen takes from React and that React does not promise. Check it at each upgrade.
import type {Component, ReactNode} from 'react';
import type {Fiber} from 'react-reconciler';
import Scheduler from 'scheduler';

/** What a tree is rendered into. React only passes it back to the host config. */
export type HostContainer = {
  /** Whom the tree's work is done for. */
  readonly owner: object;
};

/** React's record of one tree. Only this file reads its fields. */
export type FiberRoot = {readonly current: Fiber; readonly pendingLanes: number};

export type ErrorHandler = (error: unknown) => void;

/** The part of react-reconciler in use. Its published types lag behind it. */
export type Reconciler = {
  createContainer(
    container: HostContainer,
    tag: number,
    hydration: null,
    isStrict: boolean,
    isConcurrentByDefault: null,
    idPrefix: string,
    onUncaught: ErrorHandler,
    onCaught: ErrorHandler,
    onRecovered: ErrorHandler,
    onTransition: () => void,
  ): FiberRoot;
  updateContainer(node: ReactNode, root: FiberRoot): void;
  updateContainerSync(node: ReactNode, root: FiberRoot): void;
  discreteUpdates(task: () => void): void;
  flushSyncWork(): void;
  flushPassiveEffects(): boolean;
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): void;
};

/** The top of the tree of fibers that is on the screen. */
export const committedFiber = (root: FiberRoot): Fiber => root.current;

export const hasPendingUpdates = (root: FiberRoot): boolean => root.pendingLanes !== 0;

/** The element or class instance that a fiber stands for. A function component has neither. */
export const instanceOfFiber = (fiber: Fiber): unknown => fiber.stateNode;

/** What each hook of a function component holds, in the order of the calls. */
export function hookStatesOf(fiber: Fiber): unknown[] {
  const states: unknown[] = [];
  if (fiber.stateNode) return states;
  for (let hook = fiber.memoizedState; hook && 'next' in hook; hook = hook.next) {
    states.push(hook.memoizedState);
  }
  return states;
}

/** Visits fibers in tree order. `visit` returns false to leave out a fiber's children. */
export function walkFibers(top: Fiber, visit: (fiber: Fiber) => boolean): void {
  const pending = [top];
  for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
    if (fiber.sibling) pending.push(fiber.sibling);
    if (visit(fiber) && fiber.child) pending.push(fiber.child);
  }
}

const suspenseTag = 13;
const offscreenTag = 22;

/** Whether any `Suspense` in the same root as `component` shows its fallback. */
export function showsFallback(component: Component): boolean {
  let top = (component as Component & {_reactInternals: Fiber})._reactInternals;
  while (top.return) top = top.return;
  let isFound = false;
  walkFibers(committedFiber(top.stateNode), ({tag, memoizedState}) => {
    const isActive = memoizedState !== null;
    isFound ||= tag === suspenseTag && isActive;
    // What a hidden `Activity` waits for is not on screen.
    return !isFound && !(tag === offscreenTag && isActive);
  });
  return isFound;
}

/** Whether React DevTools or Fast Refresh is listening for renderers. */
export const hasDevToolsHook = (): boolean => '__REACT_DEVTOOLS_GLOBAL_HOOK__' in globalThis;

/** A task that yields returns its continuation. */
export type Task = (didTimeout: boolean) => unknown;

/**
 * Creates a reconciler whose scheduled tasks all pass through `wrap`. A host cannot give React a
 * scheduler, but React reads this function once, as it is created. `onMissed` is called if it did
 * not, which means that it uses another copy of `scheduler`.
 */
export function withWrappedTasks<T>(
  create: () => T,
  wrap: (task: Task) => Task,
  onMissed: () => void,
): T {
  const name = 'unstable_scheduleCallback';
  const schedule = Scheduler[name] as (priority: number, task: Task, options?: object) => unknown;
  const wrapping: typeof schedule = (priority, task, options) =>
    schedule(priority, wrap(task), options);
  let wasRead = false;
  Object.defineProperty(Scheduler, name, {
    get() {
      wasRead = true;
      return wrapping;
    },
  });
  try {
    return create();
  } finally {
    Object.defineProperty(Scheduler, name, {value: schedule, writable: true});
    if (!wasRead) onMissed();
  }
}
