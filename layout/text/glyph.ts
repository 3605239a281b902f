import {CLUSTER, clusters, MAX_ID} from './interned.js';

/** What one cell shows: a code point or a cluster's id, two flags, and its width less one. */
export type Glyph = number;

/** A space is zero, so that zeroed memory is a blank screen. */
export const SPACE: Glyph = 0;
/** A cell covered by the wide glyph to its left. */
export const TAIL: Glyph = -1;
/** A hard line break in shaped text. It never reaches a cell. */
export const NEWLINE: Glyph = -2;
export const HYPHEN: Glyph = 0x2d;

const CODE = MAX_ID;
/** Terminals disagree on how far this glyph moves the cursor. */
export const DISPUTED = 1 << 22;
const WIDTH_SHIFT = 23;

export const makeGlyph = (code: number, width: number, flags: number): Glyph =>
  code | flags | ((width - 1) << WIDTH_SHIFT);

export const glyphWidth = (glyph: Glyph): number => (glyph >> WIDTH_SHIFT) + 1;

export function glyphText(glyph: Glyph): string {
  if (glyph <= SPACE) return glyph === SPACE ? ' ' : '';
  if (glyph <= 0xff_ff) return String.fromCharCode(glyph);
  return glyph & CLUSTER ? clusters.textOf(glyph & CODE) : String.fromCodePoint(glyph & CODE);
}

export function glyphsText(glyphs: readonly Glyph[], start: number, end: number): string {
  let text = '';
  for (let index = start; index < end; index++) text += glyphText(glyphs[index]);
  return text;
}
