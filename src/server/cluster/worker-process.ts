import cluster from 'node:cluster';
import type {Socket} from 'node:net';
import type {EventFields} from '../../../ssh/events.js';
import type {Place} from '../../../ssh/net/gate.js';
import type {ServerFacts} from '../handle.js';
import type {HostParts} from '../host.js';
import {defaults} from '../options.js';
import type {MemoryLink} from '../shared/memory-link.js';
import type {Calls, Notices, ToPrimary, ToWorker} from './messages.js';
import {Pulse} from './pulse.js';

/** What the primary process holds for all of its workers. */
export type Crew = HostParts & {
  facts: ServerFacts;
  ledger: MemoryLink;
  members: Set<WorkerProcess>;
};

/** One worker, as the primary process sees it. */
export class WorkerProcess {
  state: 'starting' | 'ready' | 'draining' = 'starting';
  /** Why it could not start, or had to be killed. */
  failure: string | undefined;
  readonly started: Promise<void>;
  readonly exited: Promise<EventFields>;
  readonly #crew: Crew;
  readonly #worker = cluster.fork();
  readonly #pulse: Pulse;
  /** The places that it holds at the gate, to give back if it dies. */
  readonly #held: Record<Place, string[]> = {connection: [], session: []};

  constructor(crew: Crew) {
    this.#crew = crew;
    crew.members.add(this);
    const worker = this.#worker;
    const timeout = crew.options.workerTimeout ?? defaults.workerTimeout;
    this.#pulse = new Pulse(timeout, {
      send: () => this.#send({platen: 'ping'}),
      onStall: () => this.killStalled(`did not answer for ${timeout} ms (workerTimeout)`),
    });
    this.started = new Promise(resolve => {
      const handlers = {...this.#calls(), ...this.#notices(resolve)};
      worker.on('message', (message: ToPrimary | null) => {
        if (!message || !Object.hasOwn(handlers, message.platen) || !crew.members.has(this)) return;
        const result: unknown = Reflect.apply(handlers[message.platen], undefined, message.args);
        if (message.id !== undefined) void this.#reply(message.id, result);
      });
    });
    this.exited = new Promise(resolve => {
      const onExit = (status: number | null, signal?: string | null): void => {
        this.#release();
        resolve({
          worker: worker.process.pid,
          status: status ?? undefined,
          signal: signal ?? undefined,
        });
      };
      worker.once('exit', onExit);
      worker.on('error', () => {
        // A process that could not be spawned never exits.
        if (worker.process.pid === undefined) onExit(null);
      });
    });
  }

  get isAvailable(): boolean {
    return this.state === 'ready' && !this.failure && !this.#pulse.isLate;
  }

  /** Resolves with false if the socket is still this process's, to give to another worker. */
  async give(socket: Socket): Promise<boolean> {
    // A socket that is sent cannot be taken back from a living worker, which may wake and read it.
    if (!(await this.#pulse.answersPromptly()) || !this.isAvailable) return false;
    // Our copy stays open until the worker has its own, in case it stalls or dies just now.
    this.#worker.send({platen: 'socket'} satisfies ToWorker, socket, {keepOpen: true}, () => {});
    const isTaken = await this.#pulse.answersEver();
    if (isTaken) socket.destroy();
    return isTaken;
  }

  close(gracePeriod: number): void {
    if (this.state === 'starting') this.#kill();
    // JSON has no Infinity.
    else this.#send({platen: 'close', gracePeriod: Math.min(gracePeriod, Number.MAX_VALUE)});
  }

  /** `symptom` follows "The worker" in the log. */
  killStalled(symptom: string): void {
    if (this.failure || !this.#crew.members.has(this)) return;
    this.failure = `The worker ${symptom}, and was killed. Look for an endless loop or a long synchronous call.`;
    this.#crew.report('worker-stall', {worker: this.#worker.process.pid, message: this.failure});
    this.#kill();
  }

  #kill(): void {
    this.#worker.process.kill('SIGKILL');
  }

  #calls(): Calls {
    const {facts, hostKey, gate, ledger} = this.#crew;
    return {
      hello: () => ({facts, hostKey: hostKey.text}),
      entries: () => [...ledger.entries],
      enter: async (place, address) => {
        const refusal = await gate.enter(place, address);
        if (!refusal) this.#held[place].push(address);
        return refusal;
      },
      write: async write => {
        const result = await ledger.write(write);
        if (result.isApplied && result.entry)
          this.#tellOthers({platen: 'entry', key: write.key, entry: result.entry});
        return result;
      },
      awaitTurn: turn => ledger.awaitTurn(turn),
    };
  }

  #notices(onReady: () => void): Notices {
    const {gate, report} = this.#crew;
    const worker = this.#worker.process.pid;
    return {
      ready: () => {
        this.state = 'ready';
        report('worker-start', {worker});
        this.#pulse.start();
        onReady();
      },
      pong: () => this.#pulse.onAnswer(),
      failed: message => {
        this.failure = message;
        this.#kill();
      },
      draining: () => {
        this.state = 'draining';
      },
      leave: (place, address) => {
        this.#held[place].splice(this.#held[place].indexOf(address), 1);
        gate.leave(place, address);
      },
      gossip: gossip => this.#tellOthers({platen: 'gossip', gossip}),
      report: (event, fields) => report(event, {...fields, worker}),
    };
  }

  #release(): void {
    this.#crew.members.delete(this);
    this.#pulse.onExit();
    for (const place of ['connection', 'session'] as const) {
      for (const address of this.#held[place].splice(0)) this.#crew.gate.leave(place, address);
    }
  }

  async #reply(id: number, result: unknown): Promise<void> {
    this.#send({platen: 'reply', id, result: await result});
  }

  #tellOthers(message: ToWorker): void {
    for (const other of this.#crew.members) if (other !== this) other.#send(message);
  }

  #send(message: ToWorker): void {
    // A send fails only to a worker that is dying, and its exit is handled.
    this.#worker.send(message, () => {});
  }
}
