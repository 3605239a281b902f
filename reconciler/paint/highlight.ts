import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {followCell, isSameStretch} from '../../layout/text/follow.js';
import type {Glyph} from '../../layout/text/glyph.js';
import {Landmarks} from '../../layout/tree/index.js';
import type {ElementBox} from '../tree/element.js';
import type {Brush} from './brush.js';
import {hasText, piecesOf, type TextPiece} from './pieces.js';

type Stretch = {box: ElementBox; cells: readonly Glyph[]; start: number; end: number};

/** A text element's painted text changes with its width. A drawing has many, which never change. */
const keyOf = ({box, text}: TextPiece): object => (box.text ? box : text);

/** Moves a stretch along with its words when their text is edited, or empties it if they are gone. */
function follow(stretch: Stretch, cells: readonly Glyph[]): void {
  const {cells: old, start, end} = stretch;
  const at = followCell(old, start, cells);
  const isThere = at !== undefined && isSameStretch(old, start, cells, at, end - start);
  Object.assign(stretch, {cells, start: at ?? 0, end: isThere ? at + end - start : 0});
}

/** The selected cells of each text. They are painted with it, so they go wherever it goes. */
export class Highlight {
  private stretches = new Map<object, Stretch>();

  /** `pieces` are in reading order, and `landmarks` are the texts round them in `pane`. */
  constructor(
    pieces: readonly TextPiece[],
    private readonly pane: ElementBox,
    private landmarks: Landmarks,
  ) {
    for (const piece of pieces) {
      const {start} = this.stretches.get(keyOf(piece)) ?? piece;
      const {box, text, end} = piece;
      this.stretches.set(keyOf(piece), {box, cells: text.cells, start, end});
    }
  }

  /** Before a paint, hands each stretch on to the box that its text has passed to. */
  followTexts(): void {
    if (!this.landmarks.isStale) return;
    const moves = this.landmarks.findMoves();
    if (moves) {
      const moved = [...this.stretches].flatMap(([key, stretch]): [object, Stretch][] => {
        if (!stretch.box.text) return [[key, stretch]];
        const box = moves(stretch.box);
        return box ? [[box, {...stretch, box}]] : [];
      });
      this.stretches = new Map(moved);
    }
    const boxes = Array.from(this.stretches.values(), ({box}) => box);
    this.landmarks = Landmarks.around(this.pane, boxes);
  }

  /** Inverts what is selected in a box that has just been painted, before anything can cover it. */
  paint(brush: Brush, box: ElementBox, x: number, y: number, clip: Rect): void {
    for (const piece of piecesOf(box, x, y, clip).filter(hasText)) {
      const stretch = this.stretches.get(keyOf(piece));
      if (!stretch) continue;
      if (stretch.cells !== piece.text.cells) follow(stretch, piece.text.cells);
      const start = Math.max(piece.start, stretch.start);
      const width = Math.min(piece.end, stretch.end) - start;
      const area = rectAt(piece.x + start - piece.start, piece.y, width, 1);
      brush.invert(intersect(area, clip));
    }
  }
}
