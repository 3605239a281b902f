import {highlight} from '../code/highlight.js';
import {literalCode} from '../literal-text.js';
import type {Hunk} from './patches.js';
import {type MarkedToken, markWords} from './word-changes.js';

export type DiffLine = {
  readonly sign: ' ' | '-' | '+';
  readonly oldNumber?: number;
  readonly newNumber?: number;
  readonly tokens: readonly MarkedToken[];
  /** Whether it is the last line of its file, and has no line end. */
  readonly isUnended: boolean;
};

/** An unchanged line on both sides, or some removed lines and those added in their place. */
export type Change = {readonly before: DiffLine[]; readonly after: DiffLine[]};

function highlightSide(
  hunk: Hunk,
  sign: string,
  language: string | undefined,
  tabSize: number,
): Iterator<readonly MarkedToken[], undefined> {
  const code = hunk.lines
    .filter(line => [sign, ' '].includes(line[0] ?? ' '))
    .map(line => line.slice(1).replace(/\r$/, '').replaceAll('\r', '␍'))
    .join('\n');
  return highlight(literalCode(code, tabSize), language).lines.values();
}

function markPairs({before, after}: Change): void {
  for (let at = 0; at < Math.min(before.length, after.length) && before[at].sign !== ' '; at++) {
    const [removed, added] = markWords(before[at].tokens, after[at].tokens);
    before[at] = {...before[at], tokens: removed};
    after[at] = {...after[at], tokens: added};
  }
}

export function changesOf(hunk: Hunk, language: string | undefined, tabSize: number): Change[] {
  const [old, fresh] = ['-', '+'].map(sign => highlightSide(hunk, sign, language, tabSize));
  const changes: Change[] = [];
  let {oldStart, newStart} = hunk;
  let open: Change | undefined;
  for (const [index, [sign = ' ']] of hunk.lines.entries()) {
    if (sign !== ' ' && sign !== '-' && sign !== '+') continue;
    const oldTokens = sign === '+' ? undefined : old.next().value;
    const newTokens = sign === '-' ? undefined : fresh.next().value;
    const line: DiffLine = {
      sign,
      oldNumber: oldTokens && oldStart++,
      newNumber: newTokens && newStart++,
      tokens: newTokens ?? oldTokens ?? [],
      isUnended: hunk.lines[index + 1]?.[0] === '\\',
    };
    if (!open || sign === ' ') {
      open = {before: [], after: []};
      changes.push(open);
    }
    if (oldTokens) open.before.push(line);
    if (newTokens) open.after.push(line);
    if (sign === ' ') open = undefined;
  }
  for (const change of changes) markPairs(change);
  return changes;
}
