import {AsyncResource} from 'node:async_hooks';
import {randomBytes} from 'node:crypto';
import {runAs} from '../../../reconciler/host/owner.js';
import {decode, decodeFrozen, encode} from './json.js';
import type {Entry, Link} from './link.js';

type Update = {
  /** From the JSON before, if the key has ever been written, to the JSON after. */
  apply(json: string | undefined): string;
  resolve(value: unknown): void;
  reject(error: unknown): void;
};

type Result = {json: string} | {error: unknown};

/** What an outage may pile up for one key. */
const mostWaitingUpdates = 10_000;

/** Every shared value, copied into this process so that reading one never waits. */
export class SharedState {
  readonly entries = new Map<string, Entry & {value: unknown}>();
  readonly #link: Link;
  readonly #writer = randomBytes(9).toString('base64url');
  readonly #listeners = new Map<string, Set<() => void>>();
  readonly #queues = new Map<string, Update[]>();
  readonly #flushes = new Set<Promise<void>>();

  constructor(link: Link) {
    this.#link = link;
  }

  subscribe(key: string, listener: () => void): () => void {
    const listeners = this.#listeners.get(key) ?? new Set();
    this.#listeners.set(key, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(key);
    };
  }

  receive(key: string, {version, json}: Entry): void {
    const known = this.entries.get(key);
    if (known && (known.version > version || (known.version === version && known.json === json)))
      return;
    const isSame = known?.json === json;
    this.entries.set(key, {version, json, value: isSame ? known.value : decodeFrozen(key, json)});
    if (!isSame) for (const listener of [...(this.#listeners.get(key) ?? [])]) listener();
  }

  /** Resolves with the value that `change` gave, once that is stored. */
  update(key: string, initial: unknown, change: (value: unknown) => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      // It runs later, among other visitors' updates, but must see its own visitor's session.
      const apply = AsyncResource.bind((json: string | undefined) =>
        encode(key, change(decode(json ?? encode(key, initial)))),
      );
      const queue = this.#queues.get(key);
      if (!queue) this.#startFlush(key, [{apply, resolve, reject}]);
      else if (queue.length < mostWaitingUpdates) queue.push({apply, resolve, reject});
      else reject(new Error(`Too many updates of useShared('${key}') are waiting to be stored.`));
    });
  }

  /** Resolves when no update waits to be stored. */
  async settled(): Promise<void> {
    while (this.#flushes.size > 0) await Promise.all(this.#flushes);
  }

  /** How many updates wait to be stored, for each key that has any. */
  unstored(): [key: string, count: number][] {
    return [...this.#queues].map(([key, queue]) => [key, queue.length]);
  }

  #startFlush(key: string, queue: Update[]): void {
    this.#queues.set(key, queue);
    const flush = runAs(undefined, () => this.#flush(key, queue));
    this.#flushes.add(flush);
    void flush.then(() => this.#flushes.delete(flush));
  }

  /**
   * Writes all that waits as one. If another process got in first, it queues for a turn and starts
   * again from the newer value: by merely trying again, a slow writer would never beat a busy one.
   */
  async #flush(key: string, queue: Update[]): Promise<void> {
    // The updates of one event go together.
    await undefined;
    let losses = 0;
    while (queue.length > 0) {
      const start = performance.now();
      const results = await this.#attempt(key, queue);
      if (!results) {
        const lease = leaseFor(performance.now() - start, losses++);
        const entry = await this.#link.awaitTurn({key, writer: this.#writer, lease});
        if (entry) this.receive(key, entry);
        continue;
      }
      losses = 0;
      for (const [index, update] of queue.splice(0, results.length).entries()) {
        const result = results[index];
        if ('json' in result) update.resolve(decode(result.json));
        else update.reject(result.error);
      }
    }
    this.#queues.delete(key);
  }

  /** Gives the result of each update, or nothing if another process got in first. */
  async #attempt(key: string, updates: Update[]): Promise<Result[] | undefined> {
    const before = this.entries.get(key);
    const results = applyAll(updates, before?.json);
    const last = results.findLast(result => 'json' in result);
    if (!last) return results;
    const write = {key, writer: this.#writer, version: before?.version ?? 0, json: last.json};
    try {
      const {isApplied, entry} = await this.#link.write(write);
      if (entry) this.receive(key, entry);
      return isApplied ? results : undefined;
    } catch (error) {
      return results.map(result => ('json' in result ? {error} : result));
    }
  }
}

/**
 * How long a turn may hold up other writers: ample for an attempt like the last. That one may have
 * sat out an outage, so a long lease is asked for only after shorter ones have run out.
 */
const leaseFor = (lastAttempt: number, losses: number): number =>
  Math.ceil(Math.min(3 * lastAttempt + 300, 2000 * 2 ** losses));

/** An update that throws is skipped, and spoils no other. */
function applyAll(updates: Update[], start: string | undefined): Result[] {
  let json = start;
  return updates.map(({apply}) => {
    try {
      json = apply(json);
      return {json};
    } catch (error) {
      return {error};
    }
  });
}
