// Which root's code is running, followed through timers and promises.
//
// React does the work of every root in one queue, so the context that it inherits is that of
// whoever happened to schedule first. But it finishes a root's effects before it starts to render
// another, so whatever it does belongs to the root that it last began to render. Every way into
// React therefore goes through `asReactWork`, and the host config reports each `beginRender`.
import {AsyncLocalStorage} from 'node:async_hooks';

/** A root's session. */
export type Owner = object;

// Each `run` gets a new box: given the same store, it would not undo an `enterWith` inside it.
const storage = new AsyncLocalStorage<{owner: Owner | undefined}>();
/** Following promises slows all of them on Node 20, so it is off until something needs it. */
let isTracking = false;
let lastRendered: Owner | undefined;
let reactDepth = 0;
let isTrusted = true;

export function trackOwners(): void {
  isTracking = true;
}

export const isTrackingOwners = (): boolean => isTracking;

/** React uses another copy of `scheduler` than ours, so its tasks may run as the wrong owner. */
export function distrustOwners(): void {
  isTrusted = false;
}

export const areOwnersTrusted = (): boolean => isTrusted;

export const renderOwner = (): Owner | undefined => lastRendered;

export function currentOwner(): Owner | undefined {
  return storage.getStore()?.owner;
}

/** Runs `work`, and all that it starts, on behalf of `owner`, or of nobody. */
export function runAs<T>(owner: Owner | undefined, work: () => T): T {
  trackOwners();
  return storage.run({owner}, work);
}

/** Like `runAs`, but free in an app that never asks who the owner is. */
export function runAsIfTracking<T>(owner: Owner | undefined, work: () => T): T {
  return isTracking ? storage.run({owner}, work) : work();
}

export function asReactWork<T>(work: () => T, owner = lastRendered): T {
  if (!isTracking) return work();
  reactDepth++;
  try {
    return storage.run({owner}, work);
  } finally {
    reactDepth--;
  }
}

export function beginRender(owner: Owner | undefined): void {
  lastRendered = owner;
  if (reactDepth > 0) storage.enterWith({owner});
}
