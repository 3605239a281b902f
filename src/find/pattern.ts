/** What a search looks for. Text ignores case unless it has a capital. No match spans two lines. */
export type SearchQuery = string | RegExp;

export const WORDS = /\S+/g;

/** These take no cell, so they are in an item's text but not on the screen. */
const UNSEEN = /[\u00ad\u200b\u2060\ufeff]/g;

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function toPattern(query: SearchQuery | undefined): RegExp | undefined {
  if (query instanceof RegExp) return new RegExp(query, `${query.flags.replace(/[gy]/g, '')}g`);
  if (!query) return undefined;
  if (typeof query !== 'string')
    throw new TypeError(`A search is a string or a RegExp, and not ${typeof query}.`);
  // An accent may be a part of its letter or follow it, and both look the same.
  const forms = new Set([query, query.normalize('NFC'), query.normalize('NFD')]);
  return new RegExp([...forms].map(literal).join('|'), query === query.toLowerCase() ? 'gi' : 'g');
}

/** The start and the end of each match in a line, in one list. An empty match is none. */
export function matchesIn(pattern: RegExp, line: string): number[] {
  const edges: number[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    if (match[0] !== '') edges.push(match.index, pattern.lastIndex);
    else pattern.lastIndex += (line.codePointAt(match.index) ?? 0) > 0xff_ff ? 2 : 1;
  }
  return edges;
}

export function countIn(pattern: RegExp, text: string): number {
  const shown = text.replace(UNSEEN, '');
  if (!shown.includes('\n')) return matchesIn(pattern, shown).length / 2;
  return shown.split('\n').reduce((sum, line) => sum + matchesIn(pattern, line).length / 2, 0);
}
