// All that Platen takes from React and that React does not promise. Check it at each upgrade.
import React, {type Component, type Context, type ReactNode} from 'react';
import type {Fiber} from 'react-reconciler';
import Scheduler from 'scheduler';

/** React's record of one tree. Only this file reads its fields. */
export type FiberRoot = {readonly current: Fiber; readonly pendingLanes: number};

export type ErrorHandler = (error: unknown) => void;

/** The part of react-reconciler in use. Its published types lag behind it. */
export type Reconciler = {
  createContainer(
    container: object,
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

export function childrenOfFiber(fiber: Fiber): Fiber[] {
  const children: Fiber[] = [];
  for (let {child} = fiber; child; child = child.sibling) children.push(child);
  return children;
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

/** Called as a `startTransition` ends, with what its function returned. */
export type TransitionListener = (transition: unknown, result: unknown) => void;

/** The state that `react` keeps for all reconcilers. */
const shared = (React as unknown as Record<string, unknown>)
  .__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE as {
  /** Set while any reconciler is in its render phase. */
  A: object | null;
  S: TransitionListener | null;
  actQueue?: unknown[] | null;
};

export const isInsideRender = (): boolean => shared.A !== null;

export const isInsideAct = (): boolean => Boolean(shared.actQueue);

export function listenToTransitions(listener: TransitionListener): void {
  const earlier = shared.S;
  shared.S = (transition, result) => {
    listener(transition, result);
    earlier?.(transition, result);
  };
}

/** What a render leaves on a context while it is inside a provider. Only development has the second. */
export type Provided = {_currentValue: unknown; _currentRenderer?: unknown};

const slotsOf = (context: object): Provided & {_currentValue2: unknown} => context as never;

export const provided = <T>(context: Context<T>): T => slotsOf(context)._currentValue as T;

export function restoreProvided(context: Context<unknown>, value: Provided): void {
  const slots = slotsOf(context);
  slots._currentValue = value._currentValue;
  if ('_currentRenderer' in slots) slots._currentRenderer = value._currentRenderer;
}

/** Leaves the context at its default, which its slot for nested renders still holds. */
export function takeProvided(context: Context<unknown>): Provided {
  const {_currentValue, _currentRenderer, _currentValue2} = slotsOf(context);
  restoreProvided(context, {_currentValue: _currentValue2, _currentRenderer: null});
  return {_currentValue, _currentRenderer};
}

const providerTag = 10;

/** The contexts that an unfinished render may be providing. */
export function contextsInProgress(root: FiberRoot): Set<Context<unknown>> {
  const contexts = new Set<Context<unknown>>();
  walkFibers(root.current.alternate as Fiber, ({tag, type, child, alternate}) => {
    if (tag === providerTag) contexts.add(type);
    // A render copies the children that it goes into. Those of the committed tree are at rest.
    return child !== alternate?.child;
  });
  return contexts;
}

/** A task that yields returns its continuation. */
export type Task = (didTimeout: boolean) => unknown;

export type TaskQueue<Ticket> = {
  schedule(priority: number, task: Task): Ticket;
  cancel(ticket: Ticket): void;
};

type Created = {
  reconciler: Reconciler;
  onTransition: TransitionListener | undefined;
  /** False if the reconciler has another copy of `scheduler` than ours. */
  usesQueue: boolean;
};

/**
 * Creates a reconciler that puts its tasks on `queue`, and hears of a transition only when it is
 * told. A host can ask for neither. But React reads the scheduler's functions once, as it is
 * created, and at that time also adds itself to the chain of listeners.
 */
export function createApart<Ticket>(create: () => Reconciler, queue: TaskQueue<Ticket>): Created {
  const {unstable_scheduleCallback, unstable_cancelCallback} = Scheduler;
  const chain = shared.S;
  let usesQueue = false;
  Object.defineProperty(Scheduler, 'unstable_scheduleCallback', {
    get() {
      usesQueue = true;
      return queue.schedule;
    },
  });
  Object.assign(Scheduler, {unstable_cancelCallback: queue.cancel});
  shared.S = null;
  try {
    const reconciler = create();
    return {reconciler, onTransition: shared.S ?? undefined, usesQueue};
  } finally {
    shared.S = chain;
    Object.assign(Scheduler, {unstable_cancelCallback});
    Object.defineProperty(Scheduler, 'unstable_scheduleCallback', {
      value: unstable_scheduleCallback,
      writable: true,
    });
  }
}
