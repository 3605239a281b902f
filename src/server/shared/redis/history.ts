/**
 * The last version of a key that each process wrote, such as `{k3F9xQ2a: 5, Zp01mB7c: 4}`.
 *
 * Version numbers cannot show that one value was made from another: a Redis that comes back empty
 * counts from 1 again. But a process only ever builds on what it has seen, so a value whose
 * history has `k3F9xQ2a: 7` was made from that process's version 5.
 */
export type History = Readonly<Record<string, number>>;

/** Stands for writers that left no history: Platen 0.1, or any whose history Redis has lost. */
export const untraced = '?';

/** Each restart of a server is a new writer, so the oldest are forgotten. */
const mostWriters = 64;

export const versionOf = (history: History): number => Math.max(0, ...Object.values(history));

/** The process that wrote the newest version, if that is known. */
export function lastWriterOf(history: History): string | undefined {
  const version = versionOf(history);
  return Object.keys(history).find(writer => writer !== untraced && history[writer] === version);
}

export function withWrite(history: History, writer: string, version: number): History {
  const writes = Object.entries({...history, [writer]: version});
  return Object.fromEntries(writes.sort((a, b) => b[1] - a[1]).slice(0, mostWriters));
}

/** Whether `newer` records the very write that made `older`. */
export function includes(newer: History, older: History): boolean {
  const writer = lastWriterOf(older);
  return writer !== undefined && newer[writer] >= older[writer];
}

/** Whether `newer` was made from `older`, as far as their records reach. */
export function follows(newer: History, older: History): boolean {
  if (includes(newer, older)) return true;
  // Redis lost the history alone, and the next writer began one afresh from this very version.
  const version = versionOf(older);
  if (newer[untraced] === version && versionOf(newer) > version) return true;

  const versions = Object.values(newer);
  const forgotten = versions.length < mostWriters ? 0 : Math.min(...versions);
  return Object.entries(older).every(([writer, last]) => (newer[writer] ?? forgotten) >= last);
}
