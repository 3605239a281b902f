// The text that can be selected, cut into pieces that each lie on one row.
import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {SPACE, TAIL} from '../../layout/text/glyph.js';
import {runIndexAt, type ShapedText} from '../../layout/text/shape.js';
import {closest} from '../tree/ancestry.js';
import type {ElementBox, ElementNode} from '../tree/element.js';

/** The cells of `text` from `start` to `end`, which show from `x`, `y` of the frame on. */
export type Piece = {
  readonly box: ElementBox;
  /** Missing for a gutter, which only takes up room. */
  readonly text: ShapedText | undefined;
  readonly start: number;
  readonly end: number;
  readonly x: number;
  readonly y: number;
};

export type TextPiece = Piece & {readonly text: ShapedText};

export const hasText = (piece: Piece): piece is TextPiece => piece.text !== undefined;

export const isGutter = (node: ElementNode): boolean => node.props.userSelect === 'none';

/** The part of a piece between two columns, with wide glyphs taken whole. */
export function cut(piece: TextPiece, left: number, right: number): TextPiece[] {
  const {cells} = piece.text;
  let start = Math.max(piece.start, piece.start + left - piece.x);
  let end = Math.min(piece.end, piece.start + right - piece.x);
  if (start >= end) return [];
  while (cells[start] === TAIL) start--;
  while (cells[end] === TAIL) end++;
  return [{...piece, start, end, x: piece.x + start - piece.start}];
}

function piecesOfText(
  box: ElementBox,
  text: ShapedText,
  x: number,
  top: number,
  clip: Rect,
): Piece[] {
  const {lines, runs} = text;
  const pieces: Piece[] = [];
  const bottom = Math.min(clip.bottom, top + lines.length / 2);
  for (let y = Math.max(top, clip.top); y < bottom; y++) {
    const [first, last] = lines.slice((y - top) * 2, (y - top) * 2 + 2);
    // A piece for each run, since a span can be a gutter.
    for (let start = first, run = runIndexAt(runs, start); start < last; run++) {
      const end = Math.min(last, runs[run].end);
      const isLeftOut = closest((runs[run].owner as ElementNode) ?? box.owner, isGutter);
      const whole = {box, text, start, end, x: x + start - first, y};
      for (const piece of cut(whole, clip.left, clip.right))
        pieces.push(isLeftOut ? {...piece, text: undefined} : piece);
      start = end;
    }
  }
  return pieces;
}

/** What a box at `x`, `y` shows by itself inside a clip: its text or its drawing, and no border. */
export function piecesOf(box: ElementBox, x: number, y: number, clip: Rect): Piece[] {
  const {text, owner, style} = box;
  if (isGutter(owner)) {
    const top = Math.max(y, clip.top);
    const length = Math.min(y + box.height, clip.bottom) - top;
    const gutter = {box, text: undefined, start: 0, end: box.width, x};
    return Array.from({length}, (_, row) => ({...gutter, y: top + row}));
  }
  if (text) return piecesOfText(box, text.painted, x, y, clip);
  if (!owner.drawing || owner.props['aria-hidden']) return [];
  const [left, top] = [x + style.borders.left, y + style.borders.top];
  const inner = rectAt(left, top, box.width - style.x.border, box.height - style.y.border);
  const surface = intersect(inner, clip);
  // A stroke of blanks is a background.
  return owner.drawing
    .filter(stroke => stroke.text.cells.some(cell => cell !== SPACE))
    .flatMap(stroke => piecesOfText(box, stroke.text, left + stroke.x, top + stroke.y, surface));
}
