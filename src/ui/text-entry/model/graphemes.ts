// Steps through text as `splitGraphemes` cuts it. That is too slow to call on rows of emoji or Hindi
// for every key, so it is asked once about each code point, and once about each doubtful pair.
import {splitGraphemes} from '../../../index.js';
import {memo} from './memo.js';

/** A longer run of marks is cut, as the screen cuts it. */
export const LONGEST_GRAPHEME = 256;

/** Nothing joins a control, a mark joins anything else, and two plain code points never join. */
const [UNKNOWN, CONTROL, MARK, PLAIN, OTHER] = [0, 1, 2, 3, 4];

// Untouched pages of this table take no memory.
const kinds = /* @__PURE__ */ new Uint8Array(0x11_00_00);

const countIn = (text: string): number => splitGraphemes(text).length;
const isOneGrapheme = /* @__PURE__ */ memo(text => countIn(text) === 1);

function classify(character: string): number {
  if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(character)) return CONTROL;
  if (/\p{Cf}/u.test(character) && countIn(`${character}\u0301`) === 2) return CONTROL;
  if (countIn(`a${character}${character}a`) === 4) return PLAIN;
  return countIn(`a${character}`) === 1 ? MARK : OTHER;
}

function kindOf(code: number): number {
  if (kinds[code] === UNKNOWN) kinds[code] = classify(String.fromCodePoint(code));
  return kinds[code];
}

const codeAt = (text: string, index: number): number => text.codePointAt(index) ?? 0;
const lengthOf = (code: number): number => (code > 0xff_ff ? 2 : 1);

/** Where the grapheme that begins at `start` ends. A field's text has no CR LF. */
export function graphemeEnd(text: string, start: number): number {
  const first = codeAt(text, start);
  let before = kindOf(first);
  let end = start + lengthOf(first);
  while (end < text.length && before !== CONTROL && end - start < LONGEST_GRAPHEME) {
    const code = codeAt(text, end);
    const kind = kindOf(code);
    if (kind === CONTROL || (kind === PLAIN && before === PLAIN)) break;
    if (kind !== MARK && !isOneGrapheme(text.slice(start, end + lengthOf(code)))) break;
    before = kind;
    end += lengthOf(code);
  }
  return end;
}

/** Whether a grapheme begins at an index, whatever comes before its two neighbours. */
export function isCertainBoundary(text: string, index: number): boolean {
  if (codeAt(text, index - 1) > 0xff_ff) return false;
  const pair = codeAt(text, index - 2);
  const before = kindOf(pair > 0xff_ff ? pair : text.charCodeAt(index - 1));
  const after = kindOf(codeAt(text, index));
  return before === CONTROL || after === CONTROL || (before === PLAIN && after === PLAIN);
}

/** Where each grapheme of a text ends. */
export function graphemeEnds(text: string): number[] {
  const ends: number[] = [];
  for (let end = 0; end < text.length; ends.push(end)) end = graphemeEnd(text, end);
  return ends;
}
