import type {Entry, Link, Write, WriteResult} from './link.js';

/** Holds the shared state in this process, for itself or for its workers. */
export class MemoryLink implements Link {
  readonly entries = new Map<string, Entry>();

  async open(): Promise<void> {}

  async write({key, version, json}: Write): Promise<WriteResult> {
    const current = this.entries.get(key);
    if (current && current.version !== version) return {isApplied: false, entry: current};
    const entry = {version: version + 1, json};
    this.entries.set(key, entry);
    return {isApplied: true, entry};
  }

  async close(): Promise<void> {}
}
