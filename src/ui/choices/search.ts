import {splitGraphemes} from '../../index.js';

/** Lower case and without accents, so that `e` finds `É`. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (/^[\0-\x7f]*$/.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
}

const [EXACT, PREFIX, WORD, INSIDE, SCATTERED] = [0, 1, 2, 3, 4];

const lettersOf = (query: string): string[] => [...query.replaceAll(' ', '')];

/** Where the query occurs whole, at the start of a word if it does so there. */
function occurrence(label: string, query: string): {at: number; beginsWord: boolean} | undefined {
  const first = label.indexOf(query);
  if (first < 0) return undefined;
  for (let at = first; at >= 0; at = label.indexOf(query, at + 1)) {
    if (at === 0 || ' -_/.:('.includes(label[at - 1])) return {at, beginsWord: true};
  }
  return {at: first, beginsWord: false};
}

function rankOf(label: string, query: string, letters: readonly string[]): number | undefined {
  const found = occurrence(label, query);
  if (found?.at === 0) return label.length === query.length ? EXACT : PREFIX;
  if (found) return found.beginsWord ? WORD : INSIDE;
  let from = 0;
  for (const letter of letters) {
    from = label.indexOf(letter, from) + 1;
    if (from === 0) return undefined;
  }
  return SCATTERED;
}

/** The items whose folded labels hold the query's letters in order: best first, and else as given. */
export function search<Item>(
  items: readonly Item[],
  labels: readonly string[],
  text: string,
): Item[] {
  const query = fold(text.trim());
  const letters = lettersOf(query);
  const byRank = Array.from({length: SCATTERED + 1}, (): Item[] => []);
  for (let index = 0; index < items.length; index++) {
    const rank = rankOf(labels[index], query, letters);
    if (rank !== undefined) byRank[rank].push(items[index]);
  }
  return ([] as Item[]).concat(...byRank);
}

function matchedOffsets(label: string, query: string): number[] {
  const found = occurrence(label, query);
  if (found) return Array.from({length: query.length}, (_, index) => found.at + index);
  let from = 0;
  return lettersOf(query).map(letter => {
    from = label.indexOf(letter, from) + 1;
    return from - 1;
  });
}

export type LabelPart = {text: string; readonly isMatch: boolean};

/** A label cut into the stretches that a query matches and those that it does not. */
export function markMatches(label: string, text: string): LabelPart[] {
  const query = fold(text.trim());
  if (query === '') return [{text: label, isMatch: false}];
  const graphemes = splitGraphemes(label);
  const folded = graphemes.map(fold);
  const offsets = matchedOffsets(folded.join(''), query);
  const parts: LabelPart[] = [];
  let end = 0;
  for (const [index, grapheme] of graphemes.entries()) {
    const start = end;
    end += folded[index].length;
    const isMatch = offsets.some(offset => offset >= start && offset < end);
    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += grapheme;
    else parts.push({text: grapheme, isMatch});
  }
  return parts;
}
