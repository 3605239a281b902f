// Which lines two texts share. The shortest edit takes time by the square of its length, so a long one
// is first cut at the lines that each text has just once.
import loadDiff from './load-diff.cjs';

/** The longest edit that is looked for in the whole of the texts, and between two such lines. */
const MAX_EDITS = 100;
const MAX_EDITS_BETWEEN = 1000;
const REPEATED = -2;

/** The longest run of pairs that rise on both sides, from pairs that rise on the second. */
function longestRising(pairs: readonly [number, number][]): [number, number][] {
  const ends: number[] = [];
  const before = pairs.map(([old], index) => {
    let high = ends.length;
    let low = high > 0 && pairs[ends[high - 1]][0] < old ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (pairs[ends[middle]][0] < old) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : -1;
  });
  const run: [number, number][] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index]) run.push(pairs[index]);
  return run.reverse();
}

function uniquePairs(old: readonly string[], fresh: readonly string[]): [number, number][] {
  const places = new Map<string, number>();
  for (let at = 0; at < old.length; at++) places.set(old[at], places.has(old[at]) ? REPEATED : at);
  const partners = new Int32Array(old.length).fill(-1);
  const pairs: [number, number][] = [];
  for (let at = 0; at < fresh.length; at++) {
    const place = places.get(fresh[at]) ?? REPEATED;
    if (place === REPEATED) continue;
    partners[place] = partners[place] === -1 ? at : REPEATED;
    pairs.push([place, at]);
  }
  return longestRising(pairs.filter(([place]) => partners[place] !== REPEATED));
}

/** For each line of `fresh`, the line of `old` that it keeps, or -1. */
export function commonLines(old: readonly string[], fresh: readonly string[]): Int32Array {
  const kept = new Int32Array(fresh.length).fill(-1);

  function match(
    oldStart: number,
    oldEnd: number,
    start: number,
    end: number,
    depth: number,
  ): void {
    let [from, to, oldFrom, oldTo] = [start, end, oldStart, oldEnd];
    while (from < to && oldFrom < oldTo && old[oldFrom] === fresh[from]) kept[from++] = oldFrom++;
    if (from === to || oldFrom === oldTo || (to - from === 1 && oldTo - oldFrom === 1)) return;
    const [a, b] = [old.slice(oldFrom, oldTo), fresh.slice(from, to)];
    const shortest = (maxEditLength: number): boolean => {
      const edits = loadDiff().diffArrays(a, b, {maxEditLength});
      for (const {added, removed, count} of edits ?? []) {
        for (let at = 0; at < count && !added && !removed; at++) kept[from + at] = oldFrom + at;
        if (!added) oldFrom += count;
        if (!removed) from += count;
      }
      return edits !== undefined;
    };
    const lines = a.length + b.length < MAX_EDITS || depth > 0 ? new Set(a) : undefined;
    if ((lines && !b.some(line => lines.has(line))) || shortest(MAX_EDITS)) return;
    const anchors = depth < 3 ? uniquePairs(a, b) : [];
    if (anchors.length === 0 && shortest(MAX_EDITS_BETWEEN)) return;
    const [oldBase, base] = [oldFrom, from];
    for (const [place, at] of anchors) {
      if (base + at > from) match(oldFrom, oldBase + place, from, base + at, depth + 1);
      kept[base + at] = oldBase + place;
      [oldFrom, from] = [oldBase + place + 1, base + at + 1];
    }
    if (anchors.length > 0) match(oldFrom, oldTo, from, to, depth + 1);
    else
      while (from < to && oldFrom < oldTo && old[oldTo - 1] === fresh[to - 1]) kept[--to] = --oldTo;
  }

  match(0, old.length, 0, fresh.length, 0);
  return kept;
}
