// The rows of a diff that its handle goes to.
import {type Entry, type FileEntry, type Line, numberOf} from './model.js';

export const fileStops = (rows: readonly Entry[]): number[] =>
  [...rows.keys()].filter(index => rows[index].kind === 'file');

/** A file's first hunk is shown with the name above it. */
export function hunkStops(rows: readonly Entry[]): number[] {
  const stops: number[] = [];
  let [lastHunk, fileRow]: [Entry | undefined, number | undefined] = [undefined, undefined];
  for (const [index, entry] of rows.entries()) {
    const hunk = entry.kind === 'line' ? entry.hunk : entry;
    if (entry.kind === 'file') fileRow = index;
    if (hunk.kind !== 'hunk' || hunk === lastHunk) continue;
    stops.push(hunk.isFirst ? (fileRow ?? index) : index);
    lastHunk = hunk;
  }
  return stops;
}

/** A file by its place among the files, or by its path. */
export function findFile(rows: readonly Entry[], wanted: number | string): FileEntry | undefined {
  const files = rows.filter(entry => entry.kind === 'file');
  if (typeof wanted === 'number') return files[wanted];
  return files.find(({path, name}) => path === wanted || name === wanted);
}

/** The file that a row is in, or else the first. */
export function fileAt(rows: readonly Entry[], row: number): FileEntry | undefined {
  const above = rows.findLast((entry, index) => index <= row && entry.kind === 'file');
  return above?.kind === 'file' ? above : findFile(rows, 0);
}

/** The line with a number after the change, or else the next that is shown, or else the last. */
export function findLine(
  entries: readonly Entry[],
  file: FileEntry | undefined,
  number: number,
): Line | undefined {
  const lines = entries.filter(
    (entry): entry is Line => entry.kind === 'line' && (!file || entry.hunk.file === file),
  );
  // A file that was deleted has only the numbers from before.
  const side = lines.some(({newAt}) => newAt >= 0) ? 1 : 0;
  const isNumbered = lines.some(({hunk}) => hunk.starts);
  const found = isNumbered
    ? lines.find(line => (numberOf(line, side) ?? Number.NEGATIVE_INFINITY) >= number)
    : lines[Math.max(0, Math.floor(number) - 1)];
  return found ?? lines.at(-1);
}
