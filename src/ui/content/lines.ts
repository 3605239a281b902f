/** A text, cut at its line ends. The last line is empty if the text ends with one. */
export type Lines = {
  readonly source: string;
  readonly all: readonly string[];
  /** How many were taken over from the version before. */
  readonly reused: number;
};

export const splitLines = (text: string): string[] =>
  text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');

/** A copy of a slice. The slice itself would keep alive each version of a text that is streamed. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** If only the end of an `earlier` text has changed, the lines before that are used again. */
export function readLines(source: string, earlier: Lines | undefined): Lines {
  const kept = earlier ? earlier.source.lastIndexOf('\n') + 1 : 0;
  // Comparing slices is many times faster than `startsWith`.
  if (!earlier || kept === 0 || source.slice(0, kept) !== earlier.source.slice(0, kept))
    return {source, all: splitLines(source), reused: 0};
  const reused = earlier.all.length - splitLines(earlier.source.slice(kept)).length;
  // A shorter copy would be copied again by the first `push`.
  const all = earlier.all.slice();
  all.length = reused;
  for (const line of splitLines(detached(source.slice(kept)))) all.push(line);
  return {source, all, reused};
}

/** How many lines at the start are the same, of which the first `known` need no check. */
export function countCommon(a: readonly string[], b: readonly string[], known = 0): number {
  const most = Math.min(a.length, b.length);
  let count = a === b ? most : known;
  while (count < most && a[count] === b[count]) count++;
  return count;
}

/** Some items, each known by a text. */
export type Keyed = {readonly count: number; keyOf(index: number): string};

/** An item is looked for this far from where it was, and further by as many as have come or gone. */
const REACH = 1000;
/** One line may be anywhere, so it is looked for together with those that follow it. */
const WITNESSES = 6;

/** The nearest place in `now` that holds what `index` held in `earlier`. */
export function followByKey(earlier: Keyed, now: Keyed, index: number): number | undefined {
  const growth = now.count - earlier.count;
  function search(from: number): number | undefined {
    const length = Math.min(WITNESSES, earlier.count - from);
    const keys = Array.from({length}, (_, at) => earlier.keyOf(from + at));
    const isThere = (by: number): boolean =>
      Math.min(from, index) + by >= 0 &&
      from + by + length <= now.count &&
      keys.every((key, at) => now.keyOf(from + by + at) === key);
    for (let far = 0; length > 0 && far <= REACH + Math.abs(growth); far++) {
      if (isThere(far)) return index + far;
      if (isThere(-far)) return index - far;
    }
    return undefined;
  }
  // If the top lines have themselves been edited, those under them stand in.
  return search(index) ?? search(index + WITNESSES);
}
