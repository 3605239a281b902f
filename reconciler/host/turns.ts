import Scheduler, {type CallbackNode} from 'scheduler';
import {inMicrotask} from './microtask.js';
import type {Task, TaskQueue} from './react-internals.js';
import type {Entrance} from './scheduling.js';

/** A render that updates have thrown away this often is finished in one go. */
const MOST_RESTARTS = 3;

type Ticket = {queued?: CallbackNode | undefined};

/**
 * One reconciler's tasks. React's scheduler keeps a task that yields at the head of its queue, where
 * one root's long transition would hold up the updates of all others. Here it goes to the back.
 */
export class Turns implements TaskQueue<Ticket> {
  /** The task of a render that has yielded, and has more to do. */
  #sliced: Ticket | undefined;
  #queuedCount = 0;
  #restarts = 0;
  #afterRender: Set<() => void> | undefined;

  constructor(private readonly entrance: Entrance) {}

  readonly schedule = (priority: number, task: Task): Ticket => this.#queue({}, priority, task);

  readonly cancel = (ticket: Ticket): void => {
    if (!ticket.queued) return;
    this.#unqueue(ticket);
    if (ticket !== this.#sliced) return;
    this.#restarts++;
    this.#endSlices();
  };

  /** Runs `task` now, or else once the render that is under way has stopped. */
  whenNotRendering(task: () => void): void {
    if (!this.#sliced) {
      task();
      return;
    }
    this.#afterRender ??= new Set();
    this.#afterRender.add(task);
  }

  /** The user's input is meant to interrupt a render, however often. */
  forgiveRestarts(): void {
    this.#restarts = 0;
  }

  #queue(ticket: Ticket, priority: number, task: Task): Ticket {
    this.#queuedCount++;
    ticket.queued = Scheduler.unstable_scheduleCallback(priority, (didTimeout?: boolean) => {
      this.#unqueue(ticket);
      // React would wait five seconds for a transition, and for ever for what a `Suspense` holds.
      const isOverdue = didTimeout === true || this.#restarts >= MOST_RESTARTS;
      let rest: unknown;
      try {
        rest = this.entrance.enter(() => task(isOverdue));
      } finally {
        if (typeof rest === 'function') this.#goOn(ticket, priority, rest as Task);
        else this.#finish(ticket);
      }
    });
    return ticket;
  }

  #unqueue(ticket: Ticket): void {
    if (ticket.queued) Scheduler.unstable_cancelCallback(ticket.queued);
    ticket.queued = undefined;
    this.#queuedCount--;
  }

  #goOn(ticket: Ticket, priority: number, rest: Task): void {
    // A commit makes React forget a task without cancelling it. Left there, each would take a turn.
    if (this.#sliced && this.#sliced !== ticket) this.cancel(this.#sliced);
    this.#sliced = this.#queue(ticket, priority, rest);
    // Ends the scheduler's turn, since React may have yielded to let a promise settle.
    (Scheduler as unknown as {unstable_requestPaint(): void}).unstable_requestPaint();
  }

  #finish(ticket: Ticket): void {
    if (ticket === this.#sliced) this.#endSlices();
    if (this.#queuedCount === 0) this.#restarts = 0;
  }

  #endSlices(): void {
    this.#sliced = undefined;
    const tasks = this.#afterRender;
    this.#afterRender = undefined;
    // Not from inside React, but still on behalf of the root's owner.
    for (const task of tasks ?? []) this.entrance.enter(() => inMicrotask(task));
  }
}
