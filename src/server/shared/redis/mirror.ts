import type {Entry} from '../link.js';
import {RedisRefusal, type Send} from './client.js';
import type {Database, Reading} from './database.js';
import {follows, includes, lastWriterOf} from './history.js';
import {judge} from './judge.js';
import {absent, type Copy, parseStamp, type Stamp} from './stamp.js';

type Handlers = {
  onEntry(key: string, entry: Entry): void;
  onLoss(key: string, loss: string): void;
  /** Redis lacked something that this process has, so it may lack more. */
  onDamage(): void;
  onRefusal(refusal: RedisRefusal): Promise<void>;
};

/** These keep each script short, since Redis serves nobody else while it runs one. */
const mostKeysAtOnce = 500;
const mostBytesAtOnce = 1_000_000;

/** This process's copy of every key, which it keeps in step with Redis in both directions. */
export class Mirror {
  readonly copies = new Map<string, Copy>();
  readonly #database: Database;
  readonly #handlers: Handlers;
  /** The stamp at which a key's loss was logged, for as long as Redis is left that way. */
  readonly #losses = new Map<string, Stamp>();

  constructor(database: Database, handlers: Handlers) {
    this.#database = database;
    this.#handlers = handlers;
  }

  /** What Redis is believed to hold. */
  stampOf(key: string): Stamp {
    return this.copies.get(key)?.stamp ?? this.#losses.get(key) ?? absent;
  }

  /** Takes a value that was stored a moment ago. False if it fits ill, so the key needs a check. */
  offer(key: string, copy: Copy): boolean {
    const ours = this.copies.get(key);
    if (ours && copy.version < ours.version) return includes(ours.history, copy.history);
    if (ours?.version === copy.version) return ours.stamp === copy.stamp && ours.json === copy.json;
    if (ours && !follows(copy.history, ours.history)) return false;
    this.#keep(key, copy);
    return true;
  }

  /**
   * Brings keys into step, reading only the values whose stamps differ. A stamp without a writer
   * may be the same for two values, so after an outage `isWary` reads those as well.
   */
  async check(send: Send, keys: string[], isWary = false): Promise<void> {
    for (let start = 0; start < keys.length; start += mostKeysAtOnce) {
      const page = keys.slice(start, start + mostKeysAtOnce);
      let batch = {keys: [] as string[], bytes: 0};
      for (const [index, stamp] of (await this.#database.readStamps(send, page)).entries()) {
        const key = page[index];
        const {size, history} = parseStamp(stamp);
        if (this.#isInStep(key, stamp) && !(isWary && size >= 0 && !lastWriterOf(history)))
          continue;
        if (batch.bytes + size > mostBytesAtOnce) {
          await this.#fetch(send, batch);
          batch = {keys: [], bytes: 0};
        }
        batch.keys.push(key);
        batch.bytes += Math.max(size, 0);
      }
      await this.#fetch(send, batch);
    }
  }

  /** Takes what a reply said of a key. `before` is the copy from when the command was sent. */
  async take(send: Send, {key, stamp, json}: Reading, before: Copy | undefined): Promise<void> {
    if (this.#isInStep(key, stamp)) return;
    if (json !== undefined) await this.#settle(send, {key, stamp, json}, before);
    else await this.#fetch(send, {keys: [key], bytes: Math.max(parseStamp(stamp).size, 0)});
  }

  #isInStep(key: string, stamp: Stamp): boolean {
    if (stamp !== this.stampOf(key)) return false;
    if (this.copies.has(key)) this.#losses.delete(key);
    return true;
  }

  async #fetch(send: Send, {keys, bytes}: {keys: string[]; bytes: number}): Promise<void> {
    if (keys.length === 0) return;
    const before = keys.map(key => this.copies.get(key));
    const readings = await this.#database.readValues(send, keys, bytes);
    await Promise.all(readings.map((reading, index) => this.#settle(send, reading, before[index])));
  }

  async #settle(send: Send, reading: Required<Reading>, before: Copy | undefined): Promise<void> {
    const {key, stamp, json} = reading;
    const ours = this.copies.get(key);
    // News comes on another socket, and may have overtaken this reply.
    if (ours && ours !== before && parseStamp(stamp).version <= ours.version) return;

    const {winner, needsWriting, loss} = judge(ours, stamp, json);
    if (loss && this.#losses.get(key) !== stamp) this.#handlers.onLoss(key, loss);
    if (loss) this.#losses.set(key, stamp);
    else this.#losses.delete(key);
    if (needsWriting || (loss && ours)) this.#handlers.onDamage();
    if (!winner) return;

    if (!needsWriting) return this.#keep(key, winner);
    // A value that only lacks its version is shown even if Redis refuses to be repaired.
    if (winner.version !== ours?.version || winner.json !== ours.json) this.#keep(key, winner);
    const kept = this.copies.get(key);
    try {
      // Once the loss is logged, further writes to the losing side must not keep the winner out.
      const manner = loss ? 'over older' : 'at once';
      const other = await this.#database.write(send, {key, expected: stamp, copy: winner, manner});
      if (!other && this.copies.get(key) === kept) this.#keep(key, winner);
    } catch (error) {
      if (!(error instanceof RedisRefusal)) throw error;
      await this.#handlers.onRefusal(error);
    }
  }

  #keep(key: string, copy: Copy): void {
    this.#handlers.onEntry(key, copy);
    this.copies.set(key, copy);
    this.#losses.delete(key);
  }
}
