// What differs between a removed line and the one that took its place.
import type {Token} from '../code/highlight.js';
import loadDiff from './load-diff.cjs';
import type {Line} from './model.js';

export type MarkedToken = Token & {readonly isChanged?: boolean; readonly showsSpace?: boolean};

/** The start and the end of each changed stretch, in one list. */
type Edges = number[];

const MAX_EDITS = 100;
/** Longer lines are not compared word by word. */
const MAX_LENGTH = 5000;
/** Where less of a pair of lines than this is the same, marks would only be noise. */
const MIN_SHARED = 0.35;
/** A line's twin is looked for this far from its own place in the change. */
const TWIN_REACH = 8;

const visibleIn = (text: string): string => text.replace(/[\s\p{Cf}]+/gu, '');

function mark(tokens: readonly Token[], edges: Edges, showsSpace: boolean): MarkedToken[] {
  const marked: MarkedToken[] = [];
  let offset = 0;
  let next = 0;
  for (const {text, role} of tokens) {
    for (let from = 0; from < text.length; ) {
      while (edges[next] <= offset + from) next++;
      const to = Math.min(text.length, (edges[next] ?? Number.POSITIVE_INFINITY) - offset);
      const isChanged = next % 2 === 1;
      marked.push({
        text: text.slice(from, to),
        role,
        isChanged,
        showsSpace: isChanged && showsSpace,
      });
      from = to;
    }
    offset += text.length;
  }
  return marked;
}

function changedWords(removed: string, added: string, isAdded: boolean): Edges {
  if (removed.length + added.length > 2 * MAX_LENGTH) return [];
  const text = isAdded ? added : removed;
  const edges: Edges = [];
  let [offset, shared] = [0, 0];
  const options = {maxEditLength: MAX_EDITS};
  for (const change of loadDiff().diffWordsWithSpace(removed, added, options) ?? []) {
    if (isAdded ? change.removed : change.added) continue;
    const start = offset;
    offset += change.value.length;
    if (!change.added && !change.removed) shared += change.value.trim().length;
    else if (edges.length > 0 && text.slice(edges.at(-1), start).trim() === '')
      edges[edges.length - 1] = offset;
    else edges.push(start, offset);
  }
  const mean = (removed.trim().length + added.trim().length) / 2;
  return shared < mean * MIN_SHARED ? [] : edges;
}

/** The gaps in `text` that are not those of `twin`, and whether a reader could miss the difference. */
function changedGaps(text: string, twin: string): {edges: Edges; isHidden: boolean} {
  const gapsOf = (line: string): Map<number, RegExpExecArray> => {
    let skipped = 0;
    const gaps = Array.from(line.matchAll(/[\s\p{Cf}]+/gu), gap => {
      skipped += gap[0].length;
      return [gap.index + gap[0].length - skipped, gap] as const;
    });
    return new Map(gaps);
  };
  const [own, others] = [gapsOf(text), gapsOf(twin)];
  const end = visibleIn(text).length;
  const edges: Edges = [];
  let isHidden = false;
  for (const place of [...new Set([...own.keys(), ...others.keys()])].sort((a, b) => a - b)) {
    const [gap, other] = [own.get(place), others.get(place)];
    if (gap?.[0] === other?.[0]) continue;
    // More or fewer of the same blank moves what follows, and that can be seen.
    isHidden ||= place === end || !/^(?: *|\t*)$/.test((gap?.[0] ?? '') + (other?.[0] ?? ''));
    if (gap) edges.push(gap.index, gap.index + gap[0].length);
  }
  return {edges, isHidden};
}

/** The nearest line on the other side of a change that has the same visible characters. */
function twinOf({text, changeAt}: Line, others: readonly Line[]): Line | undefined {
  const visible = visibleIn(text);
  const reach = visible === '' ? 0 : TWIN_REACH;
  for (let by = 0; by <= reach; by = by > 0 ? -by : 1 - by) {
    const other = others[changeAt + by];
    if (other && visibleIn(other.text) === visible) return other;
  }
  return undefined;
}

/** A line's tokens, with what changed in it marked. */
export function markChanges(line: Line, tokens: readonly Token[]): readonly MarkedToken[] {
  const isAdded = line.sign === '+';
  const others = (isAdded ? line.change?.removed : line.change?.added) ?? [];
  const twin = others.length > 0 ? twinOf(line, others) : undefined;
  if (twin) {
    const {edges, isHidden} = changedGaps(line.text, twin.text);
    return mark(tokens, edges, isHidden);
  }
  const other = others[line.changeAt];
  if (!other) return tokens;
  const [removed, added] = isAdded ? [other, line] : [line, other];
  return mark(tokens, changedWords(removed.text, added.text, isAdded), false);
}
