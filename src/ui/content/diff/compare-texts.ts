import {splitLines} from '../lines.js';
import {commonLines} from './common-lines.js';
import {Entries, type Entry, type Hunk, type Line} from './model.js';

/** No line holds this, so a last line without a line end differs from the same line with one. */
const UNENDED = '\n';

function linesOf(text: string): string[] {
  const lines = splitLines(text);
  const last = lines.pop();
  if (last) lines.push(last + UNENDED);
  return lines;
}

/** A missing line end is pointed out where it is a difference. Many strings simply have none. */
function markEnd(line: Line): void {
  const {removed = [], added = []} = line.change ?? {};
  line.isUnended = removed.length > 0 && added.length > 0;
}

export function compareTexts(before: string, after: string, context: number): readonly Entry[] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const kept = commonLines(old, fresh);
  const entries = new Entries();
  const unended: Line[] = [];
  const margin = Math.max(0, Math.floor(context) || 0);
  let hunk: Hunk | undefined;
  const add = (to: Hunk, sign: string, lines: string[], start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      const isUnended = at === lines.length - 1 && lines[at].endsWith(UNENDED);
      const line = entries.addLine(to, sign, isUnended ? lines[at].slice(0, -1) : lines[at]);
      if (isUnended) unended.push(line);
    }
  };

  for (let [oldAt, at] = [0, 0]; ; ) {
    const first = at;
    for (; at < fresh.length && kept[at] === oldAt; at++) oldAt++;
    const isLast = at === fresh.length && oldAt === old.length;
    const isJoined = hunk !== undefined && !isLast && at - first <= 2 * margin;
    if (hunk) add(hunk, ' ', fresh, first, isJoined ? at : Math.min(at, first + margin));
    if (isLast) break;
    if (!hunk || !isJoined) {
      const lead = Math.min(margin, at - first);
      hunk = entries.addHunk([oldAt - lead + 1, at - lead + 1]);
      add(hunk, ' ', fresh, at - lead, at);
    }
    let end = at;
    while (end < fresh.length && kept[end] < 0) end++;
    const oldEnd = end < fresh.length ? kept[end] : old.length;
    add(hunk, '-', old, oldAt, oldEnd);
    add(hunk, '+', fresh, at, end);
    [oldAt, at] = [oldEnd, end];
  }

  const isAlike = (a: Line, b: Line): boolean => a !== b && a.text === b.text;
  for (const line of unended) {
    const others = [...(line.change?.removed ?? []), ...(line.change?.added ?? [])];
    if (unended.length === 1 || others.some(other => isAlike(line, other))) markEnd(line);
  }
  return entries.all;
}
