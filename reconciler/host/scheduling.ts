// How a reconciler waits. Whatever it puts off comes back in through its `Entrance`.

import {DefaultEventPriority, NoEventPriority} from 'react-reconciler/constants.js';
import {inMicrotask} from './microtask.js';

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
    scheduleMicrotask: task => inMicrotask(() => entrance.enter(task)),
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
