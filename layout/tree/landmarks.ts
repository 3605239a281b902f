// Finds texts again after they have passed from one element to another. Rows that are keyed by index
// do so whenever one is added above: React leaves each element where it is, and rewrites it.
import {isSameStretch, LIKELY_MATCH} from '../text/follow.js';
import {type Glyph, glyphText, SPACE} from '../text/glyph.js';
import {childrenBetween} from './geometry.js';
import type {LayoutBox} from './node.js';

type Cells = readonly Glyph[];
type Pairs = Map<LayoutBox, LayoutBox>;

/** What a text box held, and the row of the container's content on which it began. */
export type Sighting = {readonly box: LayoutBox; readonly cells: Cells; readonly y: number};

/** The box that now holds what one held, or undefined if that is nowhere. */
export type Moves = <Owner>(box: LayoutBox<Owner>) => LayoutBox<Owner> | undefined;

/** Texts are looked for this many rows away, and further by as much as the content has changed height. */
const REACH = 1000;
/** So many texts are searched for. The rest are only checked where those have gone. */
const SCOUTS = 16;
/** The rows on each side of some texts that are remembered with them. */
const NEIGHBOUR_ROWS = 4;

/** The row of a container's content on which a box begins, if it is still in there. */
export function rowIn(container: LayoutBox, inner: LayoutBox): number | undefined {
  let y = 0;
  for (let box = inner; box !== container; box = box.parent) {
    if (!box.parent || !box.isInFlow) return undefined;
    y += box.top - (box.parent === container ? 0 : box.parent.offsetY);
  }
  return y;
}

function textsBetween(container: LayoutBox, top: number, bottom: number): Sighting[] {
  const seen: Sighting[] = [];
  const visit = (box: LayoutBox, y: number): void => {
    if (box.text) seen.push({box, cells: box.text.shaped.cells, y});
    const inner = box === container ? y : y - box.offsetY;
    for (const child of childrenBetween(box, top - inner, bottom - inner))
      visit(child, inner + child.top);
  };
  visit(container, 0);
  return seen;
}

function endOf({children}: LayoutBox): number {
  const last = children.at(-1);
  return last ? last.top + last.reachBottom : 0;
}

const isSameText = (a: Cells, b: Cells): boolean =>
  a === b || (a.length === b.length && isSameStretch(a, 0, b, 0, a.length));

/** Line numbers and bullets stay behind when their lines move, so texts with letters speak for a row. */
function telling(seen: readonly Sighting[]): Sighting[] {
  const worded = seen.filter(({cells}) => cells.some(cell => /\p{L}/u.test(glyphText(cell))));
  return worded.length > 0 ? worded : seen.filter(({cells}) => cells.some(cell => cell !== SPACE));
}

/** The distance that most of some texts have moved by. Content that repeats gives a tie, and none. */
function commonShift(lost: readonly Sighting[], now: readonly Sighting[]): number | undefined {
  const votes = new Map<number, number>();
  for (let index = 0; index < lost.length; index += Math.ceil(lost.length / SCOUTS)) {
    const {cells, y} = lost[index];
    for (const text of now)
      if (isSameText(cells, text.cells)) votes.set(text.y - y, (votes.get(text.y - y) ?? 0) + 1);
  }
  const [best, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return best && best[1] !== second?.[1] ? best[0] : undefined;
}

/** Some texts of a container, as they were at one time. */
export class Landmarks {
  private readonly end: number;

  constructor(
    private readonly container: LayoutBox,
    private readonly seen: readonly Sighting[],
  ) {
    this.end = endOf(container);
  }

  /** Some text boxes, with all that lies between and beside them. */
  static around(container: LayoutBox, boxes: Iterable<LayoutBox>): Landmarks {
    let [top, bottom] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const box of boxes) {
      const y = rowIn(container, box);
      if (y !== undefined) [top, bottom] = [Math.min(top, y), Math.max(bottom, y + box.height)];
    }
    const seen = textsBetween(container, top - NEIGHBOUR_ROWS, bottom + NEIGHBOUR_ROWS);
    return new Landmarks(container, seen);
  }

  /** Whether any of them has been rewritten, moved or removed. */
  get isStale(): boolean {
    return this.seen.some(
      ({box, cells, y}) => box.text?.shaped.cells !== cells || rowIn(this.container, box) !== y,
    );
  }

  /** Where the texts are now, if they have moved together to other boxes and not merely changed. */
  findMoves(): Moves | undefined {
    const {seen} = this;
    if (seen.every(this.isIntact, this)) return undefined;
    const witnesses = telling(seen);
    const lost = witnesses.filter(text => !this.isIntact(text));
    if (lost.length === 0) return undefined;
    const moves = this.withNeighbour(lost, witnesses) ?? this.search(lost, witnesses);
    if (!moves) return undefined;

    // A row that has kept words of its own, such as a label, has not moved with the others.
    const stayed = witnesses.filter(text => !moves.has(text.box) && this.isIntact(text));
    const rows = new Set(stayed.map(({y}) => y));
    for (const {box, y} of seen) if (rows.has(y)) moves.set(box, box);
    return (box => moves.get(box)) as Moves;
  }

  /** An intact text below that has been pushed along with its box tells how far the others went. */
  private withNeighbour(lost: Sighting[], witnesses: Sighting[]): Pairs | undefined {
    const {container, seen} = this;
    const last = witnesses[witnesses.length - 1];
    const shift = this.isIntact(last) ? (rowIn(container, last.box) ?? last.y) - last.y : 0;
    if (shift === 0) return undefined;
    const now = textsBetween(container, seen[0].y + shift, last.y + shift + 1);
    const pairs = this.matches(now, shift);
    return lost.every(({box}) => pairs.has(box)) ? pairs : undefined;
  }

  private search(lost: Sighting[], witnesses: Sighting[]): Pairs | undefined {
    // One short text that turns up elsewhere, such as a status, proves nothing.
    const isProof = (texts: readonly Sighting[]): boolean =>
      texts.some(({cells}) => !isSameText(cells, texts[0].cells)) ||
      (texts.length === witnesses.length && texts[0].cells.length >= LIKELY_MATCH);
    if (!isProof(lost)) return undefined;
    const reach = REACH + Math.abs(endOf(this.container) - this.end);
    const now = textsBetween(this.container, lost[0].y - reach, lost[lost.length - 1].y + reach);
    const shift = commonShift(lost, now);
    if (shift === undefined) return undefined;
    const pairs = this.matches(now, shift);
    const found = lost.filter(({box}) => pairs.has(box));
    return found.length * 2 >= lost.length && isProof(found) ? pairs : undefined;
  }

  /** A long text that has only been added to is still itself. "row 1" is not "row 12". */
  private isIntact({box, cells}: Sighting): boolean {
    const now = box.text?.shaped.cells;
    if (!now || rowIn(this.container, box) === undefined) return false;
    if (now === cells || cells.length < LIKELY_MATCH) return isSameText(cells, now);
    return isSameStretch(cells, 0, now, 0, cells.length);
  }

  /** For each box whose text is now `shift` rows further down, the box that has it there. */
  private matches(now: readonly Sighting[], shift: number): Pairs {
    const rows = new Map<number, Sighting[]>();
    for (const text of now) rows.set(text.y, [...(rows.get(text.y) ?? []), text]);
    const pairs: Pairs = new Map();
    for (const {box, cells, y} of this.seen) {
      const row = rows.get(y + shift) ?? [];
      const at = row.findIndex(text => isSameText(cells, text.cells));
      // Equal texts on one row pair off in order.
      if (at >= 0) pairs.set(box, row.splice(at, 1)[0].box);
    }
    return pairs;
  }
}
