import {readFileSync} from 'node:fs';
import type {JobControl, JobListener} from './host.js';
import {isInForeground} from './own-terminal.js';

/** The signals that keys send to every process on the terminal, and that would end this one. */
const interrupts = ['SIGINT', 'SIGQUIT'] as const;
/** What a shell sends to end a stopped job, just before it continues it. */
const endings = ['SIGTERM', 'SIGHUP', 'SIGINT'] as const;
const BACKGROUND_POLL_MS = 100;

const ignore = (): void => {};

/** A signal that came while the process was blocked or stopped is heard in the loop's next turn. */
const afterPendingSignals = (task: () => void): void => void setImmediate(() => setImmediate(task));

const stopListeners = new Set<() => void>();
let stopsLeftToSystem = 0;
let ownContinues = 0;

function onStopRequest(): void {
  for (const listener of [...stopListeners]) listener();
}

function updateStopHandler(): void {
  process.off('SIGTSTP', onStopRequest);
  if (stopListeners.size > 0 && stopsLeftToSystem === 0) process.on('SIGTSTP', onStopRequest);
}

/**
 * Lets SIGTSTP stop the process at once, until the result is called. A process that waits in
 * `spawnSync` runs no handler, so with one it would not stop with its child, and the shell would wait.
 */
function leaveStopToSystem(): () => void {
  if (stopsLeftToSystem++ === 0) updateStopHandler();
  return () => {
    if (--stopsLeftToSystem === 0) updateStopHandler();
  };
}

/** Passes over the SIGCONT that ends a stop which is being dealt with. */
function expectContinue(): void {
  ownContinues++;
  afterPendingSignals(() => ownContinues--);
}

/** A stopped job is not told of resizes. */
const refreshSize = (): void => void process.emit('SIGWINCH', 'SIGWINCH');

/** Whether a shell runs this process as a job, and so has the terminal while it is stopped. */
function isShellJob(): boolean {
  try {
    const status = readFileSync('/proc/self/stat', 'utf8');
    const [, , group, session] = status.slice(status.lastIndexOf(')') + 2).split(' ');
    return group !== session;
  } catch {
    // Only Linux says. To assume so may repeat a frame, but overwrites nothing.
    return true;
  }
}

/**
 * `kill` and `bg` continue a job in the background. Asking for raw mode there would stop it inside
 * the system call, where no signal is heard. So it hears them first, and then stops itself.
 */
function afterStop(proceed: () => void, needsKeys: () => boolean): void {
  const isInBackground = (): boolean => isInForeground() === false;
  let isEnding = false;
  const noteEnding = (): void => {
    isEnding = true;
  };
  function look(): void {
    if (needsKeys() && isInBackground()) {
      setTimeout(stopAgain, BACKGROUND_POLL_MS);
      return;
    }
    for (const signal of endings) process.off(signal, noteEnding);
    expectContinue();
    refreshSize();
    proceed();
  }
  function stopAgain(): void {
    // An app that handles the signal itself may take a while to end.
    if (!isEnding && needsKeys() && isInBackground()) process.kill(0, 'SIGTTOU');
    afterPendingSignals(look);
  }
  if (!isInBackground()) {
    proceed();
    return;
  }
  // Each is gone before signal-exit counts the listeners to see whether the app has its own.
  for (const signal of endings) process.prependOnceListener(signal, noteEnding);
  afterPendingSignals(look);
}

/** This process's part in the shell's job control. */
export const jobControl: JobControl = {
  stop(): void {
    const listeners = process.listeners('SIGTSTP');
    process.removeAllListeners('SIGTSTP');
    expectContinue();
    // The whole group, so that the shell also sees a parent such as npm stop.
    process.kill(0, 'SIGTSTP');
    for (const listener of listeners) process.on('SIGTSTP', listener);
    refreshSize();
  },

  afterStop,

  listen({stopRequested, continued}: JobListener): () => void {
    let isContinuing = false;
    function onContinue(): void {
      // In the background, taking the terminal stops the process again, until `fg`.
      if (ownContinues === 0 && !isContinuing) {
        isContinuing = true;
        afterPendingSignals(() => {
          isContinuing = false;
        });
        continued(isShellJob());
      }
      refreshSize();
    }
    process.on('SIGCONT', onContinue);
    if (stopRequested) stopListeners.add(stopRequested);
    if (stopRequested) updateStopHandler();
    return () => {
      process.off('SIGCONT', onContinue);
      if (stopRequested && stopListeners.delete(stopRequested)) updateStopHandler();
    };
  },

  mayBlock(): void {
    if (stopListeners.size > 0 && stopsLeftToSystem === 0) setImmediate(leaveStopToSystem());
  },
};

/** Leaves the signals that keys send to the program that has the terminal, until the result is called. */
export function lendSignals(): () => void {
  const takeStopBack = leaveStopToSystem();
  // Windows has no SIGQUIT.
  const signals = process.platform === 'win32' ? interrupts.slice(0, 1) : interrupts;
  for (const signal of signals) process.on(signal, ignore);
  return () => {
    takeStopBack();
    expectContinue();
    refreshSize();
    afterPendingSignals(() => {
      for (const signal of signals) process.off(signal, ignore);
    });
  };
}
