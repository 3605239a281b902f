// Places in the content, which unlike cells of the screen stay good when it moves.
import {clamp, FAR, type Point} from '../../../layout/rect.js';
import {followCell, rowOfCell} from '../../../layout/text/follow.js';
import {glyphText, NEWLINE} from '../../../layout/text/glyph.js';
import type {ShapedText} from '../../../layout/text/shape.js';
import {Landmarks, originOf} from '../../../layout/tree/index.js';
import {hasText, type TextPiece} from '../../../reconciler/paint/pieces.js';
import {isDisplayed} from '../../../reconciler/tree/ancestry.js';
import type {ElementBox} from '../../../reconciler/tree/element.js';
import type {Pane} from './pane.js';

/** Finds the cell of the frame where something is now, unless it has gone. */
export type Spot = () => Point | undefined;

export type Unit = 'cell' | 'word' | 'line';

/** A blank place keeps its distance from text as far as this many rows below it. */
const BLANK_ROWS = 4;
/** The segmenter is slow on a long line, so it sees this many cells on each side. */
const WORD_REACH = 200;

function offsetOf({lines}: ShapedText, cell: number): Point {
  const y = rowOfCell(lines, cell);
  return {x: cell - lines[y * 2], y};
}

/** Where another cell of a piece's text is in the frame. */
function pointOf(piece: TextPiece, cell: number): Point {
  const [from, to] = [offsetOf(piece.text, piece.start), offsetOf(piece.text, cell)];
  return {x: piece.x + to.x - from.x, y: piece.y + to.y - from.y};
}

/** The spot that lies `dx`, `dy` from a cell of a text element. */
export function spotInText(pane: Pane, piece: TextPiece, cell: number, dx = 0, dy = 0): Spot {
  const {text} = piece;
  let box: ElementBox | undefined = piece.box;
  let landmarks = Landmarks.around(pane.node.box, [box]);
  return () => {
    const moves = landmarks.findMoves();
    if (box && moves) box = moves(box);
    if (!box) return undefined;
    landmarks = Landmarks.around(pane.node.box, [box]);
    const now = isDisplayed(box.owner) ? box.text?.painted : undefined;
    const found = now && followCell(text.cells, cell, now.cells);
    if (!now || found === undefined) return undefined;
    const [origin, {x, y}] = [pane.originOf(box), offsetOf(now, found)];
    return {x: origin.x + x + dx, y: origin.y + y + dy};
  };
}

/** Ties a cell of the frame to the nearest text, or else to the pane's content. */
export function spotAt(pane: Pane, {x, y}: Point): Spot {
  const pieces = pane.piecesOn(y, y + BLANK_ROWS).filter(hasText);
  const texts = pieces.filter(({box}) => box.text);
  const piece = texts.findLast(near => near.y === y && near.x <= x) ?? texts[0];
  if (piece) {
    const tieTo = (near: TextPiece): Spot => {
      const column = clamp(x - near.x, 0, near.end - near.start - 1);
      return spotInText(pane, near, near.start + column, x - near.x - column, y - near.y);
    };
    // The number before an item changes when the item moves, and the item's text then stands in.
    const beside = texts.find(near => near.y === piece.y && near.x > x && near.box !== piece.box);
    const [own, other] = [tieTo(piece), beside && tieTo(beside)];
    return () => own() ?? other?.();
  }
  const {box} = pane.node;
  const corner = (): Point => originOf(box.children[0] ?? box);
  const then = corner();
  return () => ({x: x + corner().x - then.x, y: y + corner().y - then.y});
}

/** The first and the last cell of the line that holds one, as it was before it was wrapped. */
function lineAround({cells}: ShapedText, cell: number): [first: number, last: number] {
  const end = cells.indexOf(NEWLINE, cell);
  return [cells.lastIndexOf(NEWLINE, cell) + 1, (end < 0 ? cells.length : end) - 1];
}

/** The segmenter has dictionaries for the scripts that put no spaces between words. */
function wordAround(text: ShapedText, cell: number): [first: number, last: number] {
  const [first, last] = lineAround(text, cell);
  const start = Math.max(first, cell - WORD_REACH);
  const glyphs = text.cells.slice(start, Math.min(last, cell + WORD_REACH) + 1).map(glyphText);
  const cellOfUnit = glyphs.flatMap(({length}, at) => Array<number>(length).fill(start + at));
  const words = new Intl.Segmenter(undefined, {granularity: 'word'}).segment(glyphs.join(''));
  const word = words.containing(cellOfUnit.findLastIndex(at => at <= cell));
  if (!word) return [cell, cell];
  const next = cellOfUnit[word.index + word.segment.length] ?? start + glyphs.length;
  return [cellOfUnit[word.index], next - 1];
}

/** Cells of the frame that reach as far as the word or the line at one does. */
export function extentOf(pane: Pane, point: Point, unit: Unit): Point[] {
  const {x, y} = point;
  if (unit === 'cell') return [point];
  const row = pane.piecesOn(y, y + 1).filter(hasText);
  if (unit === 'word') {
    const piece = row.find(near => near.x <= x && x < near.x + near.end - near.start);
    if (!piece) return [point];
    return wordAround(piece.text, piece.start + x - piece.x).map(cell => pointOf(piece, cell));
  }
  const ends = row.flatMap(piece =>
    lineAround(piece.text, piece.start).map(cell => pointOf(piece, cell)),
  );
  return [point, ...ends].flatMap(end => [-FAR, FAR].map(far => ({x: far, y: end.y})));
}
