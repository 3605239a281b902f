// The real ones, so that a test's fake timers cannot stall a wait.
import {setImmediate as nextTurn, setTimeout as pause} from 'node:timers/promises';
import Scheduler from 'scheduler';
import {loads} from '../router/loads.js';

/**
 * Waits for the router to compile and show what it was asked for. It does not wait for the app's
 * own promises, so that a test can look at what shows while they are pending.
 */
export class PageLoads {
  #seen = loads.begun;

  /** Says whether there was anything to wait for, in which case more may follow from it. */
  async finish(isOverdue: () => boolean): Promise<boolean> {
    if (this.#seen === loads.begun || isOverdue()) return false;
    while (loads.pending > 0 && !isOverdue()) await pause(1);
    this.#seen = loads.begun;
    // The router gives a page one turn before it shows loading.tsx.
    await nextTurn();
    // A page comes in a transition, which cannot be flushed. An idle task runs once it is done.
    let isIdle = false;
    Scheduler.unstable_scheduleCallback(Scheduler.unstable_IdlePriority, () => {
      isIdle = true;
    });
    while (!isIdle && !isOverdue()) await nextTurn();
    return true;
  }
}
