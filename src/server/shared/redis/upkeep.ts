import {setTimeout as sleep} from 'node:timers/promises';
import type {Report} from '../../../../ssh/events.js';
import {withoutRepeats} from '../../without-repeats.js';
import type {Send} from './client.js';
import type {Parts} from './parts.js';

const patrolInterval = 1000;
const keysPerPatrol = 100;
/** How long a starting server gives the running ones to put evicted values back. */
const rescueTime = 3 * patrolInterval;

/** Decides when the mirror is compared with Redis, which tells nobody when it drops a key. */
export class Upkeep {
  readonly #parts: Parts;
  readonly #reportOnce: Report;
  readonly #doubted = new Set<string>();
  #isChecking = false;
  #isDamaged = false;
  #round: Iterator<string> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #state: 'starting' | 'running' | 'stopped' = 'starting';
  #policy: string | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#reportOnce = withoutRepeats(parts.report);
  }

  start(): void {
    this.#state = 'running';
    this.#patrolLater();
  }

  stop(): void {
    this.#state = 'stopped';
    clearTimeout(this.#timer);
  }

  /** Takes what was missed, and gives back what Redis has forgotten. */
  async catchUp(send: Send, isWary: boolean): Promise<void> {
    const {database, mirror} = this.#parts;
    const deadline = this.#state === 'starting' ? performance.now() + rescueTime : 0;
    while (performance.now() < deadline && (await database.lacksValues(send))) await sleep(100);

    const keys = new Set([...(await database.keys(send)), ...mirror.copies.keys()]);
    await mirror.check(send, [...keys], isWary);
    this.#isDamaged = false;
    await this.#checkPolicy(send);
  }

  /** Checks a key soon. A key that is doubted many times meanwhile is read once. */
  doubt(key: string): void {
    this.#doubted.add(key);
    if (!this.#isChecking) void this.#checkDoubted();
  }

  noteDamage(): void {
    this.#isDamaged = true;
    const message = 'Redis has lost shared state. This server is putting back what it has.';
    this.#reportOnce('warning', {redis: this.#parts.connection.name, message});
  }

  async #checkDoubted(): Promise<void> {
    this.#isChecking = true;
    while (this.#doubted.size > 0) {
      const keys = [...this.#doubted];
      this.#doubted.clear();
      await this.#parts.connection.insist(send => this.#parts.mirror.check(send, keys));
    }
    this.#isChecking = false;
  }

  #patrolLater(): void {
    if (this.#state !== 'running') return;
    this.#timer = setTimeout(() => void this.#patrol(), patrolInterval).unref();
  }

  /** A flush or an eviction takes a whole hash, so a few keys are enough to notice it. */
  async #patrol(): Promise<void> {
    const {connection, mirror} = this.#parts;
    // Redis may be set to close a socket that idles, and only use shows that one has gone silent.
    await connection.attempt('PING');
    await connection.insist(async send => {
      const keys = this.#nextKeys();
      await (keys.length > 0 ? mirror.check(send, keys) : send(['PING']));
      if (this.#isDamaged) await this.catchUp(send, false);
    });
    this.#patrolLater();
  }

  #nextKeys(): string[] {
    const {copies} = this.#parts.mirror;
    const keys: string[] = [];
    while (keys.length < Math.min(keysPerPatrol, copies.size)) {
      const next = this.#round?.next();
      if (next?.done === false) keys.push(next.value);
      else this.#round = copies.keys();
    }
    return keys;
  }

  async #checkPolicy(send: Send): Promise<void> {
    const {connection, database, report} = this.#parts;
    const policy = await database.evictionPolicy(send);
    if (policy === this.#policy) return;
    this.#policy = policy;
    if (!policy || policy === 'noeviction') return;
    const atRisk = policy.startsWith('volatile') ? 'receipts of updates' : 'shared state';
    report('warning', {
      redis: connection.name,
      message: `Redis has the maxmemory-policy ${policy}, so it may evict ${atRisk} when it is full. Set it to noeviction.`,
    });
  }
}
