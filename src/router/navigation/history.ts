import type {Location} from '../url.js';

export type Entry = {readonly location: Location; readonly state?: unknown};

/** The oldest entries are forgotten past this many. */
export const historyLimit = 100;

/** Visited places and the position among them. Immutable, so a navigation can be abandoned. */
export class History {
  readonly current: Entry;

  constructor(
    readonly entries: readonly Entry[],
    readonly index: number = entries.length - 1,
  ) {
    const current = entries[index];
    if (!current) throw new RangeError(`History has no entry ${index}.`);
    this.current = current;
  }

  push(entry: Entry): History {
    return new History([...this.entries.slice(0, this.index + 1), entry].slice(-historyLimit));
  }

  replace(entry: Entry): History {
    return new History(this.entries.with(this.index, entry), this.index);
  }

  /** The same entries at another position, if there is one. */
  at(index: number): History | undefined {
    return this.entries[index] && new History(this.entries, index);
  }
}
