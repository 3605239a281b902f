import {type FSWatcher, watch} from 'node:fs';

// Long enough to see the several steps of one save as one change.
const quietTime = 10;

/**
 * Reports changes in a set of folders, one report at a time. It watches folders rather than files
 * because an editor that saves atomically replaces the file that would be watched.
 */
export class FolderWatcher {
  #watchers = new Map<string, FSWatcher>();
  #timer: NodeJS.Timeout | undefined;
  #running = Promise.resolve();
  #isClosed = false;

  /** `onChange` must not reject. */
  constructor(private readonly onChange: () => Promise<void>) {}

  add(folder: string): void {
    if (this.#isClosed || this.#watchers.has(folder)) return;
    try {
      const report = (): void => this.schedule(quietTime);
      this.#watchers.set(folder, watch(folder, report).on('error', report));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }

  /** Watches just these, all afresh: a folder that was deleted and made again is a new one. */
  reset(folders: Iterable<string>): void {
    const previous = this.#watchers;
    this.#watchers = new Map();
    for (const folder of folders) this.add(folder);
    for (const watcher of previous.values()) watcher.close();
  }

  schedule(delay: number): void {
    if (this.#isClosed) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#running = this.#running.then(this.onChange);
    }, delay);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.reset([]);
  }
}
