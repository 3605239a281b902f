import {intersect, type Rect} from '../../layout/rect.js';
import {glyphsText, NEWLINE, TAIL} from '../../layout/text/glyph.js';
import type {ShapedText} from '../../layout/text/shape.js';
import {originOf} from '../../layout/tree/index.js';
import type {ElementNode} from '../tree/element.js';
import {walkBox} from './walk.js';

/** A part of one row of a text. `softBreak` is set where its line was wrapped: what that dropped. */
type Piece = {
  readonly left: number;
  readonly right: number;
  readonly text: string;
  readonly source: ShapedText;
  readonly softBreak: string | undefined;
};

function pieceOf(source: ShapedText, line: number, x: number, clip: Rect): Piece | undefined {
  const {cells, lines} = source;
  const [lineStart, lineEnd, nextStart] = lines.slice(line * 2, line * 2 + 3);
  let start = lineStart + Math.max(0, clip.left - x);
  const end = Math.min(lineEnd, lineStart + clip.right - x);
  if (!(start < end)) return undefined;
  while (cells[start] === TAIL) start--;
  const isSoft = end === lineEnd && nextStart !== undefined && cells[nextStart - 1] !== NEWLINE;
  return {
    left: x + start - lineStart,
    right: x + end - lineStart,
    text: glyphsText(cells, start, end),
    source,
    softBreak: isSoft ? glyphsText(cells, lineEnd, nextStart) : undefined,
  };
}

function piecesIn(pane: ElementNode, row: Rect): Piece[] {
  const pieces: Piece[] = [];
  const add = (text: ShapedText, x: number, y: number, clip: Rect): void => {
    const piece = row.top >= y && pieceOf(text, row.top - y, x, intersect(clip, row));
    if (piece) pieces.push(piece);
  };
  const origin = originOf(pane.box);
  walkBox(pane.box, origin.x, origin.y, row, {
    visit({text, owner, style}, x, y, clip): void {
      if (text) add(text.painted, x, y, clip);
      if (owner.props['aria-hidden']) return;
      const {left, top} = style.borders;
      for (const stroke of owner.drawing ?? [])
        add(stroke.text, x + left + stroke.x, y + top + stroke.y, clip);
    },
  });
  return pieces.sort((a, b) => a.left - b.left);
}

/** The text that an element shows in some rows, without borders, and with wrapped lines rejoined. */
export function readText(pane: ElementNode, rows: readonly Rect[]): string {
  const piecesByRow = rows.map(row => piecesIn(pane, row));
  const margin = Math.min(
    ...piecesByRow.map(pieces => pieces[0]?.left ?? Number.POSITIVE_INFINITY),
  );
  let text = '';
  let previous: Piece | undefined;
  for (const [index, pieces] of piecesByRow.entries()) {
    const joint = previous?.source === pieces[0]?.source ? previous?.softBreak : undefined;
    if (index > 0) text = joint === undefined ? `${text.replace(/ +$/, '')}\n` : text + joint;
    let column = joint === undefined && index > 0 ? margin : (pieces[0]?.left ?? 0);
    for (const piece of pieces) {
      text += ' '.repeat(Math.max(0, piece.left - column)) + piece.text;
      column = piece.right;
    }
    previous = pieces.at(-1);
  }
  return text.trimEnd();
}
