import {rowOfCell} from '../../layout/text/follow.js';
import {glyphsText, NEWLINE} from '../../layout/text/glyph.js';
import {hasText, type Piece, type TextPiece} from './pieces.js';

/** Moves each piece left by the width of the gutters before it, and leaves those out. */
function closeGutters(pieces: readonly Piece[]): TextPiece[] {
  let [y, closed, reached] = [Number.NaN, 0, 0];
  return pieces.flatMap(piece => {
    if (piece.y !== y) [y, closed, reached] = [piece.y, 0, piece.x];
    if (hasText(piece)) return {...piece, x: piece.x - closed};
    // What is inside a gutter lies over it.
    const right = piece.x + piece.end - piece.start;
    closed += Math.max(0, right - Math.max(reached, piece.x));
    reached = Math.max(reached, right);
    return [];
  });
}

/** If a piece goes on from another where a line was wrapped, the spaces that the break dropped. */
function softBreak({text, end}: TextPiece, next: TextPiece): string | undefined {
  const {cells, lines} = text;
  const row = rowOfCell(lines, end - 1) * 2;
  const isNext = next.text === text && end === lines[row + 1] && next.start === lines[row + 2];
  return isNext && cells[next.start - 1] !== NEWLINE
    ? glyphsText(cells, end, next.start)
    : undefined;
}

/** The text of pieces in reading order, without gutters, and with wrapped lines rejoined. */
export function readText(given: readonly Piece[]): string {
  const pieces = closeGutters(given);
  const margin = pieces.reduce((least, {x}) => Math.min(least, x), Number.POSITIVE_INFINITY);
  let [done, line] = ['', ''];
  for (const [index, piece] of pieces.entries()) {
    const last = pieces[index - 1];
    if (last?.y === piece.y) {
      line += ' '.repeat(Math.max(0, piece.x - last.x - last.end + last.start));
    } else if (last) {
      const joint = softBreak(last, piece);
      if (joint === undefined) done += line.trimEnd() + '\n'.repeat(piece.y - last.y);
      line = joint === undefined ? ' '.repeat(piece.x - margin) : line + joint;
    }
    line += glyphsText(piece.text.cells, piece.start, piece.end);
  }
  return (done + line).trimEnd();
}
