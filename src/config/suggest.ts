import {closest, distance} from 'fastest-levenshtein';

/** ` Did you mean …?` for a near miss, or nothing. `format` shows the candidate. */
export function didYouMean(
  typed: string,
  known: readonly string[],
  format = (name: string): string => `"${name}"`,
): string {
  if (known.length === 0) return '';
  const word = typed.toLowerCase();
  const begun = known.find(name => word.length > 1 && name.toLowerCase().startsWith(word));
  const best = begun ?? closest(word, known);
  const isNear = begun || distance(word, best.toLowerCase()) <= Math.max(2, word.length / 3);
  return isNear ? ` Did you mean ${format(best)}?` : '';
}
