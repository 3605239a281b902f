// How a reconciler waits. Whatever it puts off comes back in through its `Entrance`.
import {DefaultEventPriority, NoEventPriority} from 'react-reconciler/constants.js';
import Scheduler, {type CallbackNode} from 'scheduler';
import type {Task, TaskQueue} from './react-internals.js';

export type Entrance = {
  enter<T>(work: () => T): T;
  /** React has begun, or has finished, something that gives its updates a priority. */
  onEngaged(isEngaged: boolean): void;
};

type SchedulingMethods = {
  scheduleMicrotask(task: () => void): void;
  scheduleTimeout(task: () => void, delay: number): NodeJS.Timeout;
  getCurrentUpdatePriority(): number;
  resolveUpdatePriority(): number;
  setCurrentUpdatePriority(priority: number): void;
};

/** The part of the host config that each reconciler needs one of. */
export function schedulingMethods(entrance: Entrance): SchedulingMethods {
  let priority: number = NoEventPriority;
  return {
    scheduleMicrotask: task => queueMicrotask(() => entrance.enter(task)),
    scheduleTimeout: (task, delay) => setTimeout(() => entrance.enter(task), delay),
    getCurrentUpdatePriority: () => priority,
    resolveUpdatePriority: () => priority || DefaultEventPriority,
    setCurrentUpdatePriority(next): void {
      const isEngaged = next !== NoEventPriority;
      if (isEngaged !== (priority !== NoEventPriority)) entrance.onEngaged(isEngaged);
      priority = next;
    },
  };
}

type Ticket = {queued?: CallbackNode};

/**
 * React's scheduler keeps a task that yields at the head of its queue, where one root's long
 * transition would hold up the updates of all others. Here it goes to the back.
 */
export function takingTurns(entrance: Entrance): TaskQueue<Ticket> {
  function queue(ticket: Ticket, priority: number, task: Task): Ticket {
    ticket.queued = Scheduler.unstable_scheduleCallback(priority, (didTimeout?: boolean) => {
      const rest = entrance.enter(() => task(didTimeout === true));
      if (typeof rest !== 'function') return;
      queue(ticket, priority, rest as Task);
      // Ends the scheduler's turn, since React may have yielded to let a promise settle.
      (Scheduler as unknown as {unstable_requestPaint(): void}).unstable_requestPaint();
    });
    return ticket;
  }
  return {
    schedule: (priority, task) => queue({}, priority, task),
    cancel: ({queued}) => queued && Scheduler.unstable_cancelCallback(queued),
  };
}
