import type {Token} from '../code/highlight.js';
import loadDiff from './load-diff.cjs';

export type MarkedToken = Token & {readonly isChanged?: boolean};

type Range = [start: number, end: number];

const MAX_EDITS = 100;
/** Where less of a pair of lines than this is the same, marks would only be noise. */
const MIN_SHARED = 0.35;

const textOf = (tokens: readonly Token[]): string => tokens.map(({text}) => text).join('');

function mark(tokens: readonly Token[], ranges: readonly Range[]): MarkedToken[] {
  const edges = ranges.flat();
  const marked: MarkedToken[] = [];
  let offset = 0;
  let next = 0;
  for (const {text, role} of tokens) {
    for (let from = 0; from < text.length; ) {
      while (edges[next] <= offset + from) next++;
      const to = Math.min(text.length, (edges[next] ?? Number.POSITIVE_INFINITY) - offset);
      marked.push({text: text.slice(from, to), role, isChanged: next % 2 === 1});
      from = to;
    }
    offset += text.length;
  }
  return marked;
}

/** A removed line and the one that took its place, with the words that differ marked. */
export function markWords(
  removed: readonly Token[],
  added: readonly Token[],
): (readonly MarkedToken[])[] {
  const texts = [textOf(removed), textOf(added)];
  const changes = loadDiff().diffWordsWithSpace(texts[0], texts[1], {maxEditLength: MAX_EDITS});
  const ranges: Range[][] = [[], []];
  const offsets = [0, 0];
  let shared = 0;
  for (const {value, added: isAdded, removed: isRemoved} of changes ?? []) {
    if (!isAdded && !isRemoved) shared += value.trim().length;
    for (const side of isRemoved ? [0] : isAdded ? [1] : [0, 1]) {
      const start = offsets[side];
      offsets[side] += value.length;
      if (!isAdded && !isRemoved) continue;
      const last = ranges[side].at(-1);
      if (last && texts[side].slice(last[1], start).trim() === '') last[1] = offsets[side];
      else ranges[side].push([start, offsets[side]]);
    }
  }
  const mean = (texts[0].trim().length + texts[1].trim().length) / 2;
  if (shared < mean * MIN_SHARED) return [removed, added];
  return [mark(removed, ranges[0]), mark(added, ranges[1])];
}
