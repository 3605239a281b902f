// Hooks and elements work only with the copy of React that the reconciler has.
import React from 'react';
import Scheduler from 'scheduler';
import loadReconciler from './load-reconciler.cjs';

/**
 * A reconciler requires React and the scheduler as it is created. After `jest.resetModules()` that
 * gives it new copies, while the test's components and Platen still have the old.
 */
export function createWithOurReact(hostConfig: object): unknown {
  const {create, react, scheduler} = loadReconciler();
  return disguised(react, React, () => disguised(scheduler, Scheduler, () => create(hostConfig)));
}

function disguised<T>(copy: object, ours: object, work: () => T): T {
  if (copy === ours) return work();
  const own = {...copy};
  Object.assign(copy, ours);
  try {
    return work();
  } finally {
    Object.assign(copy, own);
  }
}

/** What React throws for another copy's hook, or an older copy's element, which is error 525. */
const symptoms = /null.*\buse(?:[A-Z]|')|older version of React|error #525/;

/** Adds the cause to an error that comes of two copies of React. */
export function explainCopies(error: unknown): void {
  if (!(error instanceof Error) || !symptoms.test(error.message)) return;
  const others = Object.entries(loadReconciler().modules ?? {}).flatMap(([path, module]) => {
    const folder = /^(.*[\\/]react)[\\/]index\.js$/.exec(path)?.[1];
    const copy = folder && module?.exports;
    return copy && copy !== React && copy.version ? `React ${copy.version} in ${folder}` : [];
  });
  if (others.length === 0) return;
  const cause = `Two copies of React are loaded: Platen has ${React.version}, and there is also ${others.join(' and ')}. Pin "react" in "overrides" (npm, pnpm) or "resolutions" (Yarn), and install again.`;
  // An error boundary may throw it again.
  if (error.message.startsWith(cause)) return;
  const message = `${cause} React threw: ${error.message}`;
  const stack = error.stack?.replace(error.message, () => message);
  // Unlike an assignment, this leaves a frozen error alone.
  Reflect.set(error, 'stack', stack);
  Reflect.set(error, 'message', message);
}
