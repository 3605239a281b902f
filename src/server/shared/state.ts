import {AsyncResource} from 'node:async_hooks';
import {runAs} from '../../../reconciler/host/owner.js';
import {decode, decodeFrozen, encode} from './json.js';
import type {Entry, Link} from './link.js';

type Update = {
  /** From the JSON before, if the key has ever been written, to the JSON after. */
  apply(json: string | undefined): string;
  resolve(value: unknown): void;
  reject(error: unknown): void;
};

/** What an outage may pile up for one key. */
const mostWaitingUpdates = 10_000;

/** Every shared value, copied into this process so that reading one never waits. */
export class SharedState {
  readonly entries = new Map<string, Entry & {value: unknown}>();
  readonly #link: Link;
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
    this.entries.set(key, {version, json, value: isSame ? known.value : decodeFrozen(json)});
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

  /** Resolves when the updates made so far are stored. */
  async settled(): Promise<void> {
    await Promise.all(this.#flushes);
  }

  #startFlush(key: string, queue: Update[]): void {
    this.#queues.set(key, queue);
    const flush = runAs(undefined, () => this.#flush(key, queue));
    this.#flushes.add(flush);
    void flush.then(() => this.#flushes.delete(flush));
  }

  /** Writes all that waits as one, and starts again from the newer value if another got in first. */
  async #flush(key: string, queue: Update[]): Promise<void> {
    // The updates of one event go together.
    await undefined;
    while (queue.length > 0) {
      const before = this.entries.get(key);
      const results = applyAll(queue, before?.json);
      const last = results.findLast(result => 'json' in result);
      if (last) {
        const write = {key, version: before?.version ?? 0, json: last.json};
        const {isApplied, entry} = await this.#link.write(write);
        this.receive(key, entry);
        if (!isApplied) continue;
      }
      for (const [index, update] of queue.splice(0, results.length).entries()) {
        const result = results[index];
        if ('json' in result) update.resolve(decode(result.json));
        else update.reject(result.error);
      }
    }
    this.#queues.delete(key);
  }
}

/** An update that throws is skipped, and spoils no other. */
function applyAll(
  updates: Update[],
  start: string | undefined,
): ({json: string} | {error: unknown})[] {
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
