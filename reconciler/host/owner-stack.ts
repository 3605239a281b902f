import React from 'react';

const traced = new WeakSet<Error>();

/**
 * Adds to an error's stack the JSX that led to it. React calls components and makes elements from
 * its own loop, so the stack alone may have no line of the app's. Only React's development build
 * knows this, and only while it reports the error.
 */
export function addOwnerStack(error: unknown): void {
  const owners = React.captureOwnerStack?.();
  if (!owners || !(error instanceof Error) || traced.has(error)) return;
  traced.add(error);
  // Unlike an assignment, this leaves a frozen error alone.
  Reflect.set(error, 'stack', `${error.stack}${owners}`);
}
