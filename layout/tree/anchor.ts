import {clamp} from '../rect.js';
import {followCell, rowOfCell, sameLineAndColumn} from '../text/follow.js';
import {type Glyph, SPACE} from '../text/glyph.js';
import type {ShapedText} from '../text/shape.js';
import {childrenBetween} from './geometry.js';
import {Landmarks, rowIn, type Sighting} from './landmarks.js';
import type {LayoutBox} from './node.js';

/** A row of a box, which lay `depth` rows below the anchored one. In a text, it is that of `cell`. */
type Mark = {
  box: LayoutBox;
  readonly depth: number;
  cells: readonly Glyph[];
  row: number;
  cell: number;
};

const NO_CELLS: readonly Glyph[] = [];

/** A space at the start of a row may end the row before at another width. */
function firstWordOn({cells, lines}: ShapedText, row: number): number {
  let cell = lines[row * 2];
  while (cells[cell] === SPACE && cell + 1 < lines[row * 2 + 1]) cell++;
  return cell;
}

/** Remembers what is at one row of a box's content, to find that row once after a layout. */
export class Anchor {
  /** Texts, and boxes that scroll by themselves. The first that is still there decides. */
  private leaves: Mark[] = [];
  /** The boxes round those, innermost first, for when none is. */
  private readonly holders: Mark[] = [];
  private readonly texts: Sighting[] = [];
  private readonly landmarks: Landmarks;
  private readonly width: number;

  /** The rows up to `top + height` stand in for the one at `top` if it goes. */
  constructor(
    private readonly container: LayoutBox,
    private readonly top: number,
    private readonly height: number,
    previous?: Anchor,
  ) {
    this.collect(container, 0);
    this.landmarks = new Landmarks(container, this.texts);
    this.width = container.width;
    const {leaves} = this;
    // Taking the start of the row afresh at each width would creep backwards through a paragraph.
    const old = previous?.leaves[0];
    const kept = leaves.find(
      ({box, row, cells}) => box === old?.box && row === old.row && cells === old.cells,
    );
    if (old && kept) kept.cell = old.cell;
    // The row above comes second, so that a top row which is removed gives its place to the next.
    const rankOf = (mark: Mark): number => (mark === kept && mark.depth === 0 ? -1 : mark.depth);
    const above = leaves.filter(({depth}) => depth < 0);
    const [first, ...rest] = leaves
      .filter(({depth}) => depth >= 0)
      .sort((a, b) => rankOf(a) - rankOf(b));
    // A box that ends on the row above says less about this one than a box that holds it.
    this.holders.sort((a, b) => Number(a.depth < 0) - Number(b.depth < 0));
    this.leaves = first ? [first, ...above, ...rest] : above;
  }

  /** Where the row is now. After a reorder, one that has left its neighbours is not followed. */
  find(isReordered = false): number | undefined {
    this.followTexts();
    if (isReordered) {
      const tops = this.leaves.flatMap(mark => this.topBy(mark) ?? []);
      return tops.find(top => tops.filter(other => other === top).length * 3 > tops.length);
    }
    for (const mark of [...this.leaves, ...this.holders]) {
      const top = this.topBy(mark);
      if (top !== undefined) return top;
    }
    return undefined;
  }

  /** The marks go with texts that have passed to other boxes, unless those left most of the view behind. */
  private followTexts(): void {
    const moves = this.landmarks.findMoves();
    if (!moves) return;
    const shifts = this.texts.flatMap(({box, y}) => {
      const now = moves(box);
      return now ? {hasPassed: now !== box, by: (rowIn(this.container, now) ?? y) - y} : [];
    });
    const passed = shifts.find(({hasPassed}) => hasPassed);
    if (shifts.filter(({by}) => by === passed?.by).length * 2 <= shifts.length) return;
    this.leaves = this.leaves.filter(({box}) => !box.text || moves(box));
    for (const mark of this.leaves) mark.box = moves(mark.box) ?? mark.box;
  }

  private collect(box: LayoutBox, y: number): void {
    const {top, height, container} = this;
    const text = box.text?.painted;
    const isLeaf = text !== undefined || (box.style.clipsY && box !== container);
    if (!isLeaf) {
      const inner = box === container ? y : y - box.offsetY;
      for (const child of childrenBetween(box, top - 1 - inner, top + height - inner))
        if (!child.style.isAbsolute) this.collect(child, inner + child.top);
    }
    const rows = text ? text.lines.length >> 1 : box.height;
    if (rows === 0 || y + rows < top) return;
    const row = clamp(top - y, 0, rows - 1);
    const cell = text ? firstWordOn(text, row) : 0;
    const mark = {box, depth: y + row - top, cells: text?.cells ?? NO_CELLS, row, cell};
    if (box.text) this.texts.push({box, cells: box.text.shaped.cells, y});
    (isLeaf ? this.leaves : this.holders).push(mark);
  }

  private topBy(mark: Mark): number | undefined {
    const y = rowIn(this.container, mark.box);
    if (y === undefined) return undefined;
    const text = mark.box.text?.painted;
    const cell = text && this.cellIn(text, mark);
    if (text && cell !== undefined)
      Object.assign(mark, {cells: text.cells, cell, row: rowOfCell(text.lines, cell)});
    return y + mark.row - mark.depth;
  }

  /** A text that was rewritten keeps its row, unless a new width has made that another line. */
  private cellIn({cells}: ShapedText, {cells: old, cell}: Mark): number | undefined {
    const found = followCell(old, cell, cells);
    if (found !== undefined || this.container.width === this.width) return found;
    return sameLineAndColumn(old, cell, cells);
  }
}
