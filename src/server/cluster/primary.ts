import type {Socket} from 'node:net';
import {startDeadline} from '../../../ssh/limits.js';
import type {ServerFacts} from '../handle.js';
import type {Ending, Host, HostParts} from '../host.js';
import {MemoryLink} from '../shared/memory-link.js';
import {Dealer} from './dealer.js';
import {type Crew, WorkerProcess} from './worker-process.js';

/** A worker that dies as it starts is not replaced in a tight loop. */
const restartDelay = 1000;
/** A worker that is still there this long after its grace period is stuck. */
const killDelay = 5000;

/** Keeps `options.workers` processes running. */
class Workers implements Host {
  readonly #crew: Crew;
  readonly #dealer: Dealer;
  readonly #restarts = new Set<NodeJS.Timeout>();
  #isRunning = false;
  #ending: Ending = 'clean';

  constructor(parts: HostParts, facts: ServerFacts) {
    this.#crew = {...parts, facts, ledger: new MemoryLink(), members: new Set()};
    this.#dealer = new Dealer(this.#crew.members, parts.report);
  }

  get workers(): number {
    return this.#dealer.available().length;
  }

  async start(count: number): Promise<void> {
    const first = Array.from({length: count}, () => this.#fork());
    const failures = first.map(async worker => {
      await worker.exited;
      throw new Error(worker.failure ?? 'A worker ended before it was ready. Its output says why.');
    });
    try {
      await Promise.race([Promise.all(first.map(worker => worker.started)), ...failures]);
    } catch (error) {
      await this.close(0);
      throw error;
    }
    this.#isRunning = true;
  }

  accept(socket: Socket): void {
    void this.#dealer.deal(socket);
  }

  async close(gracePeriod: number): Promise<Ending> {
    this.#isRunning = false;
    this.#dealer.close();
    for (const timer of this.#restarts) clearTimeout(timer);
    const members = [...this.#crew.members];
    for (const worker of members) worker.close(gracePeriod);
    const timer = startDeadline(gracePeriod + killDelay, () => {
      for (const worker of members) worker.killStalled('outstayed its grace period');
    });
    await Promise.all(members.map(worker => worker.exited));
    clearTimeout(timer);
    return this.#ending;
  }

  #fork(): WorkerProcess {
    const worker = new WorkerProcess(this.#crew);
    void worker.exited.then(fields => {
      if (!this.#isRunning && (worker.state === 'starting' || fields.status === 0)) return;
      this.#crew.report('worker-exit', {...fields, message: worker.failure});
      if (!this.#isRunning) {
        // It lost updates and has said so, or it died with whatever it had not yet stored.
        this.#ending = 'lossy';
        return;
      }
      const timer = setTimeout(
        () => {
          this.#restarts.delete(timer);
          this.#fork();
        },
        worker.state === 'starting' ? restartDelay : 0,
      );
      this.#restarts.add(timer);
    });
    return worker;
  }
}

export async function startWorkers(parts: HostParts, facts: ServerFacts): Promise<Host> {
  const workers = new Workers(parts, facts);
  await workers.start(parts.options.workers ?? 1);
  return workers;
}
