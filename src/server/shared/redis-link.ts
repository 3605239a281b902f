import {setTimeout as sleep} from 'node:timers/promises';
import {errorFields, type Report} from '../../../ssh/events.js';
import type {Entry, Gossip, Link, Replica, Turn, Write, WriteResult} from './link.js';
import {RedisConnection} from './redis/connection.js';
import {Database, type News} from './redis/database.js';
import {deliver} from './redis/deliver.js';
import {Mirror} from './redis/mirror.js';
import type {Parts} from './redis/parts.js';
import {createCopy} from './redis/stamp.js';
import {Upkeep} from './redis/upkeep.js';
import {reportLoss} from './report-loss.js';

/** How often a writer that waits for its turn renews its place, and looks if those ahead have gone. */
const queueInterval = 100;
/** How long a closing server waits for Redis to take its goodbye. */
const goodbyeTimeout = 500;

/** Keeps the shared state in Redis, for any number of processes and machines. */
export class RedisLink implements Link {
  readonly #parts: Parts;
  readonly #upkeep: Upkeep;
  /** By key, the writer here that waits for its turn. */
  readonly #queued = new Map<string, {writer: string; wake(): void}>();
  #replica: Replica | undefined;
  #writes = 0;
  #lastGossip: Promise<void> | undefined;

  constructor(url: string, report: Report) {
    const database = new Database(url);
    const connection = new RedisConnection(
      url,
      {
        channels: [database.channel, database.notices],
        onMessage: text => this.#onMessage(text),
        onConnect: send => this.#upkeep.catchUp(send, true),
      },
      report,
    );
    const mirror = new Mirror(database, {
      onEntry: (key, entry) => this.#replica?.onEntry(key, entry),
      onLoss: (key, loss) => reportLoss(report, key, loss),
      onDamage: () => this.#upkeep.noteDamage(),
      onRefusal: refusal => connection.backOff(refusal),
    });
    this.#parts = {connection, database, mirror, report};
    this.#upkeep = new Upkeep(this.#parts);
  }

  async open(replica: Replica): Promise<void> {
    this.#replica = replica;
    await this.#parts.connection.open();
    this.#upkeep.start();
  }

  async write(write: Write): Promise<WriteResult> {
    const isApplied = await deliver(this.#parts, write, String(++this.#writes));
    return {isApplied, entry: this.#parts.mirror.copies.get(write.key)};
  }

  async awaitTurn(turn: Turn): Promise<Entry | undefined> {
    const {connection, database, mirror} = this.#parts;
    const {key, writer} = turn;
    while (true) {
      // This is set first, since the news of our turn may overtake the reply that says to wait.
      const woken = new Promise<void>(wake => this.#queued.set(key, {writer, wake}));
      const isFirst = await connection.insist(async send => {
        const before = mirror.copies.get(key);
        const reading = await database.queue(send, turn, mirror.stampOf(key));
        if (reading) await mirror.take(send, reading, before);
        return reading !== undefined;
      });
      if (isFirst) break;
      await Promise.race([woken, sleep(queueInterval)]);
    }
    this.#queued.delete(key);
    return mirror.copies.get(key);
  }

  gossip(gossip: Gossip): void {
    const {connection, database} = this.#parts;
    this.#lastGossip = connection.attempt('PUBLISH', database.channel, JSON.stringify({gossip}));
  }

  async close(): Promise<void> {
    this.#upkeep.stop();
    await Promise.race([this.#lastGossip, sleep(goodbyeTimeout, undefined, {ref: false})]);
    this.#parts.connection.close();
  }

  #onMessage(text: string): void {
    try {
      const message: {gossip: Gossip} | News = JSON.parse(text);
      if ('gossip' in message) this.#replica?.onGossip(message.gossip);
      else this.#onNews(message);
    } catch (error) {
      this.#parts.report('error', {during: 'a message from Redis', ...errorFields(error)});
    }
  }

  #onNews({key, history, json, next}: News): void {
    const isTaken =
      history && json !== undefined && this.#parts.mirror.offer(key, createCopy(json, history));
    if (!isTaken) this.#upkeep.doubt(key);
    const queued = this.#queued.get(key);
    if (queued && queued.writer === next) queued.wake();
  }
}
