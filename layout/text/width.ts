import loadStringWidth from './load-string-width.cjs';

/** The cells that East Asian "ambiguous" characters, such as `○` and `→`, take. */
export type AmbiguousWidth = 1 | 2;

type Range = readonly [first: number, last: number];

// Common characters, listed so that most apps never load string-width or Intl.Segmenter, which
// would be a large part of their start-up. A test holds these ranges against both.
const narrowRanges: readonly Range[] = [
  [0x20, 0x7e],
  [0xa0, 0xac],
  [0xae, 0x2ff],
  [0x370, 0x482],
  [0x2010, 0x2027],
  [0x2030, 0x205e],
  [0x2190, 0x22ff],
  [0x2500, 0x25fc],
  [0x2713, 0x2727],
  [0x276e, 0x276f],
  [0x2800, 0x28ff],
];
const wideRanges: readonly Range[] = [
  [0x3041, 0x3096],
  [0x30a0, 0x30ff],
  [0x4e00, 0x9fff],
  [0xac00, 0xd7a3],
];

const isWithin = (ranges: readonly Range[], code: number): boolean =>
  ranges.some(([first, last]) => code >= first && code <= last);

/** The width of a common character that is a cluster by itself, or 0 for any other. */
export const commonWidth = (code: number): number =>
  isWithin(narrowRanges, code) ? 1 : isWithin(wideRanges, code) ? 2 : 0;

let stringWidth: ReturnType<typeof loadStringWidth> | undefined;

function measure(text: string, ambiguousWidth: AmbiguousWidth): number {
  stringWidth ??= loadStringWidth();
  return stringWidth(text, {ambiguousIsNarrow: ambiguousWidth === 1});
}

/** The cells that a grapheme cluster takes. */
export function clusterWidth(cluster: string, ambiguousWidth: AmbiguousWidth): number {
  const common = cluster.length === 1 ? commonWidth(cluster.charCodeAt(0)) : 0;
  if (common === 2 || (common === 1 && ambiguousWidth === 1)) return common;
  const width = measure(cluster, ambiguousWidth);
  // string-width gives Thai ทำ and Devanagari स्ते one cell, but most terminals draw each of their
  // letters in its own, and the next glyph would overwrite the second.
  const letters = cluster.match(/(?![\u1160-\u11ff\ud7b0-\ud7ff])[\p{L}\p{Mc}]/gu)?.length ?? 0;
  return width > 0 ? Math.max(width, letters) : 0;
}

/** Whether terminals disagree on a cluster's width. They agree on a letter with accents. */
export function isDisputed(cluster: string, width: number): boolean {
  if (cluster.length === 1 && commonWidth(cluster.charCodeAt(0)) === width) return false;
  if (/[\ufe0e\ufe0f\p{Regional_Indicator}]/u.test(cluster)) return true;
  if (!/^.\p{Mn}*$/su.test(cluster)) return true;
  return width > 1 && !/^[\u2e80-\ud7a3\uf900-\uffe6\u{20000}-\u{3ffff}]/u.test(cluster);
}

/** The furthest that any terminal moves for a cluster: each of its code points drawn apart. */
export const widestAdvance = (cluster: string): number =>
  2 * (cluster.match(/[^\p{Mn}\u200d]/gu)?.length ?? 1);
