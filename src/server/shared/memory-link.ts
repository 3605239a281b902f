import type {Entry, Link, Turn, Write, WriteResult} from './link.js';
import {Turns} from './turns.js';

/** Holds the shared state in this process, for itself or for its workers. */
export class MemoryLink implements Link {
  readonly entries = new Map<string, Entry>();
  readonly #turns = new Turns();

  async open(): Promise<void> {}

  async write({key, writer, version, json}: Write): Promise<WriteResult> {
    const isApplied =
      (this.entries.get(key)?.version ?? 0) === version && this.#turns.allows(key, writer);
    if (isApplied) this.entries.set(key, {version: version + 1, json});
    this.#turns.end(key, writer);
    return {isApplied, entry: this.entries.get(key)};
  }

  async awaitTurn(turn: Turn): Promise<Entry | undefined> {
    await this.#turns.wait(turn);
    return this.entries.get(turn.key);
  }

  async close(): Promise<void> {}
}
