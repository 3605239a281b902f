import {setTimeout as pause} from 'node:timers/promises';
import type {Reading, ReadOptions} from './reading.js';
import {type Snapshot, snapshotBetween, withoutCommands} from './snapshot.js';

export const INTERVAL_MS = 1000;
const STALE_INTERVALS = 3;

export type Viewer = 'owner' | 'visitor';

/** Samples the machine once for everyone who is looking, and not at all when nobody is. */
export class Monitor {
  readonly #read: (options: ReadOptions) => Promise<Reading>;
  readonly #interval: number;
  readonly #watchers = new Map<() => void, Viewer>();
  #latest?: {reading: Reading; at: number} & Record<Viewer, Snapshot>;
  #ready?: Promise<void>;
  #sampling?: Promise<void>;
  #timer?: NodeJS.Timeout;

  constructor(read: (options: ReadOptions) => Promise<Reading>, interval = INTERVAL_MS) {
    this.#read = read;
    this.#interval = interval;
  }

  /** Resolves once there is a recent snapshot. While that lasts it is one promise, as `use` needs. */
  ready(viewer: Viewer): Promise<void> {
    const isRecent = this.#watchers.size > 0 || this.#age() < STALE_INTERVALS * this.#interval;
    if (!this.#ready || !isRecent) this.#ready = this.#sample(viewer);
    return this.#ready;
  }

  snapshotFor(viewer: Viewer): Snapshot {
    if (!this.#latest)
      throw new Error('The machine has not been read yet. Wait for ready() first.');
    return this.#latest[viewer];
  }

  /** Calls `onSample` after each sample, until the function that it returns is called. */
  watch(viewer: Viewer, onSample: () => void): () => void {
    this.#watchers.set(onSample, viewer);
    this.#schedule();
    return () => {
      this.#watchers.delete(onSample);
      if (this.#watchers.size > 0) return;
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  #age(): number {
    return performance.now() - (this.#latest?.at ?? -Infinity);
  }

  #schedule(): void {
    if (this.#timer || this.#sampling || this.#watchers.size === 0) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#sample([...this.#watchers.values()].includes('owner') ? 'owner' : 'visitor');
    }, this.#interval);
  }

  #sample(viewer: Viewer): Promise<void> {
    this.#sampling ??= this.#measure({withCommands: viewer === 'owner'}).finally(() => {
      this.#sampling = undefined;
      this.#schedule();
    });
    return this.#sampling;
  }

  async #measure(options: ReadOptions): Promise<void> {
    // After a spell with nobody looking, the charts start afresh.
    const last = this.#watchers.size > 0 ? this.#latest : undefined;
    const before = last?.reading ?? (await this.#read(options));
    if (!last) await pause(this.#interval / 4);
    const reading = await this.#read(options);
    const owner = snapshotBetween(before, reading, last?.owner);
    this.#latest = {reading, at: performance.now(), owner, visitor: withoutCommands(owner)};
    for (const onSample of this.#watchers.keys()) onSample();
  }
}
