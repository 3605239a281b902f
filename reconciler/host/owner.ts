// Which root's code is running, followed through timers and promises.
import {AsyncLocalStorage} from 'node:async_hooks';

/** A root's session. */
export type Owner = {readonly isRemote: boolean};

const storage = new AsyncLocalStorage<Owner | undefined>();
/** Following promises slows all of them on Node 20, so it is off until something needs it. */
let isTracking = false;

export function trackOwners(): void {
  isTracking = true;
}

export const currentOwner = (): Owner | undefined => storage.getStore();

/** Runs `work`, and all that it starts, on behalf of `owner`, or of nobody. */
export function runAs<T>(owner: Owner | undefined, work: () => T): T {
  trackOwners();
  return storage.run(owner, work);
}

/** Like `runAs`, but free in an app that never asks who the owner is. */
export function runAsIfTracking<T>(owner: Owner | undefined, work: () => T): T {
  return isTracking ? storage.run(owner, work) : work();
}
