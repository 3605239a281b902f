import {commonWidth} from './width.js';

// Intl.Segmenter is worse than linear in the length of its input, so it only sees short pieces.
const MAX_PIECE = 256;

const UNKNOWN = 0;
const STANDS_ALONE = 1;
const JOINS = 2;

// Untouched pages of this table take no memory.
const kinds = new Uint8Array(0x11_00_00);

let segmenter: Intl.Segmenter | undefined;

function segment(piece: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(piece), ({segment}) => segment);
}

/** Whether there is always a cluster boundary between this code point and another such. */
export function standsAlone(code: number): boolean {
  if (kinds[code] === UNKNOWN) {
    const character = String.fromCodePoint(code);
    const isAlone =
      code < 0x20 || commonWidth(code) > 0 || segment(`a${character}${character}a`).length === 4;
    kinds[code] = isAlone ? STANDS_ALONE : JOINS;
  }
  return kinds[code] === STANDS_ALONE;
}

/** A control character, or a line or paragraph separator. Nothing joins one. */
export const isControl = (code: number): boolean =>
  code < 0x20 || (code >= 0x7f && code < 0xa0) || code === 0x20_28 || code === 0x20_29;

export const codeAt = (text: string, index: number): number => text.codePointAt(index) ?? 0;

export const codeLength = (code: number): number => (code > 0xff_ff ? 2 : 1);

/** Where the piece that begins at `start` ends: at a certain boundary, or at the length limit. */
export function pieceEnd(text: string, start: number): number {
  let code = codeAt(text, start);
  let end = start + codeLength(code);
  while (end < text.length && end - start < MAX_PIECE) {
    const next = codeAt(text, end);
    if (isControl(code) || isControl(next) || (standsAlone(code) && standsAlone(next))) break;
    code = next;
    end += codeLength(next);
  }
  return end;
}

/** A piece's clusters, less a last one that the length limit may have cut. */
export function pieceClusters(piece: string): string[] {
  if (piece.length === codeLength(codeAt(piece, 0))) return [piece];
  const clusters = segment(piece);
  if (piece.length >= MAX_PIECE && clusters.length > 1) clusters.pop();
  return clusters;
}

/** Splits text into the characters that a reader sees, in linear time. */
export function splitGraphemes(text: string): string[] {
  const graphemes: string[] = [];
  for (let index = 0; index < text.length; ) {
    const clusters = text.startsWith('\r\n', index)
      ? ['\r\n']
      : pieceClusters(text.slice(index, pieceEnd(text, index)));
    for (const cluster of clusters) {
      graphemes.push(cluster);
      index += cluster.length;
    }
  }
  return graphemes;
}
