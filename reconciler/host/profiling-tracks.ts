import React from 'react';

let areRequested = false;

/** Keeps the tracks for a profiler that will attach later. Call it before the first render. */
export function keepProfilingTracks(): void {
  areRequested = true;
}

export const isDevelopmentBuild = (): boolean => React.captureOwnerStack !== undefined;

// Not imported, since a Node built without the inspector throws as that module loads.
const isInspected = (): boolean =>
  process.features.inspector && process.getBuiltinModule('node:inspector').url() !== undefined;

/**
 * Creates a reconciler that logs no profiling tracks, unless a profiler may be there to show them.
 * React's development build describes every render of every component for them, props included,
 * if it finds `console.timeStamp` as the reconciler is created. So that is hidden meanwhile.
 */
export function withoutUnseenTracks<T>(create: () => T): T {
  if (!isDevelopmentBuild() || areRequested || isInspected()) return create();
  const own = Object.getOwnPropertyDescriptor(console, 'timeStamp');
  // Unlike an assignment, `Reflect` leaves a frozen console alone.
  Reflect.defineProperty(console, 'timeStamp', {value: undefined, configurable: true});
  try {
    return create();
  } finally {
    if (own) Reflect.defineProperty(console, 'timeStamp', own);
    else Reflect.deleteProperty(console, 'timeStamp');
  }
}
