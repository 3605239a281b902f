import type {Socket} from 'node:net';
import {setTimeout as sleep} from 'node:timers/promises';
import type {Report} from '../../../ssh/events.js';
import {normalizeAddress} from '../../../ssh/net/address.js';
import {turnAway} from '../../../ssh/net/hang-up.js';
import type {WorkerProcess} from './worker-process.js';

/** How long a socket waits while no worker takes visitors. By default, that outlasts a stall. */
const patience = 30_000;
const retryDelay = 100;
/** These have passed no limit yet, and each holds a file descriptor. */
const mostWaitingSockets = 512;

/** Deals sockets to the workers in turn, and deals again any that a worker does not take. */
export class Dealer {
  readonly #workers: ReadonlySet<WorkerProcess>;
  readonly #report: Report;
  #turn = 0;
  #waiting = 0;
  #isClosed = false;

  constructor(workers: ReadonlySet<WorkerProcess>, report: Report) {
    this.#workers = workers;
    this.#report = report;
  }

  available(): WorkerProcess[] {
    return [...this.#workers].filter(worker => worker.isAvailable);
  }

  async deal(socket: Socket): Promise<void> {
    socket.on('error', () => {});
    const deadline = performance.now() + patience;
    while (!this.#isClosed) {
      const workers = this.available();
      if (workers.length > 0) {
        if (await workers[this.#turn++ % workers.length].give(socket)) return;
      } else if (this.#waiting < mostWaitingSockets && performance.now() < deadline) {
        this.#waiting++;
        await sleep(retryDelay);
        this.#waiting--;
      } else {
        const address = normalizeAddress(socket.remoteAddress ?? '');
        this.#report('refusal', {address, reason: 'workers'});
        return turnAway(socket, 'The server is restarting. Try again in a moment.');
      }
    }
    turnAway(socket, 'The server is shutting down.');
  }

  close(): void {
    this.#isClosed = true;
  }
}
