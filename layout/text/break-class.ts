// Unicode's line breaking classes (UAX 14), reduced to what each says about its two sides.
import {type Glyph, glyphText} from './glyph.js';
import {CLUSTER} from './interned.js';

/** A line may break before it, unless the glyph there objects. */
export const BREAK_BEFORE = 1;
export const BREAK_AFTER = 1 << 1;
/** No line starts with it. */
export const NO_START = 1 << 2;
/** No line ends with it. */
export const NO_END = 1 << 3;
/** It belongs to what follows, even across spaces, as in `( a`. */
export const OPENS = 1 << 4;
/** It belongs to what went before, even across spaces, as in `Bonjour !`. */
export const CLOSES = 1 << 5;
/** A mark such as `“`, which opens a quotation in English and closes one in German. */
export const QUOTES = 1 << 6;
/** A letter of a script such as Thai, whose words only a dictionary can tell apart. */
export const UNSPACED = 1 << 7;

const LETTER = 0;
const IDEOGRAPH = BREAK_BEFORE | BREAK_AFTER;
const OPENER = NO_END | OPENS;
const CLOSER = NO_START | CLOSES;

type Rule = readonly [pattern: string, flags: number];

const asciiRules: readonly Rule[] = [
  ['[([{]', OPENER],
  ['[)\\]}!?,.:;/]', CLOSER],
  ['["\']', NO_START | NO_END],
  ['[$+\\\\]', NO_END],
  ['[-%|]', NO_START],
];

/** The blocks of Chinese and Japanese. Korean is left out, since it has spaces to break at. */
const EAST_ASIAN = '[\u2e80-\ua4cf\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uffe6]';

/** The first that matches counts. */
const otherRules: readonly Rule[] = [
  // No-break spaces and hyphens.
  ['[\xa0\u2007\u2011\u202f\u0f0c]', NO_START | NO_END],
  [`(?=${EAST_ASIAN})\\p{Ps}`, OPENER | BREAK_BEFORE],
  [`(?=${EAST_ASIAN})[\\p{Pe}\\p{Term}︐-︖]`, CLOSER | BREAK_AFTER],
  ['[\\p{Ps}¡¿]', OPENER],
  ['\\p{Pi}', OPENER | QUOTES],
  // Signs that follow a number, and those that lead one.
  ['[¢°‰-‷℃℉％﹪￠·]', NO_START],
  ['[\\p{Sc}±№−]', NO_END],
  ['[—⸺⸻]', IDEOGRAPH],
  // Dashes, spaces and other dividers of words; then small kana, and marks that lengthen or repeat.
  [
    '[֊־‐‒–․-‧⋯︙\\p{Zs}་፡〜゠・･々〻〼゛-ゞー-ヾぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿｧ-ｰ]',
    NO_START | BREAK_AFTER,
  ],
  ['[\\p{Pe}\\p{Pf}\\p{Term}]', CLOSER],
  [`${EAST_ASIAN}|\\p{Ideo}|\\p{EPres}|.\ufe0f`, IDEOGRAPH],
  ['(?=\\p{L})[\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}]', UNSPACED],
];

/** Unicode properties are slow to compile, so a pattern waits for the first glyph that needs it. */
const patterns: Record<string, RegExp> = {};

/** More glyphs than any language uses. Clusters are not kept, since their ids are reused. */
const MAX_KNOWN = 20_000;
const known = new Map<Glyph, number>();

/** The flags of a glyph that is neither a space nor a tail. */
export function breakClass(glyph: Glyph): number {
  let flags = known.get(glyph);
  if (flags !== undefined) return flags;
  const text = glyphText(glyph);
  const rule = (glyph < 0x80 ? asciiRules : otherRules).find(([pattern]) => {
    patterns[pattern] ??= new RegExp(`^(?:${pattern})`, 'u');
    return patterns[pattern].test(text);
  });
  flags = rule?.[1] ?? LETTER;
  if (known.size < MAX_KNOWN && !(glyph & CLUSTER)) known.set(glyph, flags);
  return flags;
}
