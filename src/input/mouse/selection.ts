import {FAR, type Point} from '../../../layout/rect.js';
import {damageBox, Landmarks} from '../../../layout/tree/index.js';
import {Highlight} from '../../../reconciler/paint/highlight.js';
import {cut, hasText, type Piece} from '../../../reconciler/paint/pieces.js';
import {readText} from '../../../reconciler/paint/read-text.js';
import {isDisplayed, lineage} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import type {Tree} from '../../../reconciler/tree/tree.js';
import {scrollAtEdge} from './edge-scroll.js';
import {Pane} from './pane.js';
import type {Scrollers} from './scrollers.js';
import {extentOf, type Spot, spotAt, spotInText, type Unit} from './spot.js';

/** A drag that ends on a view's last row is let go within this, and scrolls nothing. */
const FIRST_SCROLL_MS = 200;
const SCROLL_MS = 50;

type Drag = {
  readonly pane: Pane;
  readonly unit: Unit;
  readonly pressed: Point;
  anchor: Spot;
  pointer: Point;
  isBackwards: boolean;
};

const inReadingOrder = (a: Point, b: Point): number => a.y - b.y || a.x - b.x;

/** Stands in for the terminal's own selection, which reporting the mouse takes away. */
export class Selection {
  readonly scrollers: Scrollers = new Map();
  private drag: Drag | undefined;
  /** The pane, and the elements round it as they were at the press. */
  private holders: ElementNode[] = [];
  private pieces: Piece[] = [];
  /** The texts round the pieces, as they were when those were taken. */
  private landmarks: Landmarks | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** `run` runs a task as it would a handler, and renders what that changes. */
  constructor(
    private readonly tree: Tree,
    private readonly run: (task: () => void) => void,
  ) {}

  get isDragging(): boolean {
    return this.drag !== undefined;
  }

  /** Notes what is under a press, since it may have moved by the time that the pointer does. */
  begin(target: ElementNode | undefined, at: Point, unit: Unit): void {
    const pane = new Pane(this.tree, this.scrollers, target, at);
    this.drag = {
      pane,
      unit,
      pressed: at,
      anchor: spotAt(pane, at),
      pointer: at,
      isBackwards: false,
    };
    this.holders = lineage(pane.node);
    this.announce('dragging');
    if (unit !== 'cell') this.extend();
  }

  moveTo(pointer: Point): void {
    if (!this.drag) return;
    this.drag.pointer = pointer;
    this.extend();
    if (this.holders.some(node => this.scrollers.has(node)))
      this.timer ??= setTimeout(() => this.scroll(), FIRST_SCROLL_MS);
  }

  /** During a drag, selects from where it began to what is under the pointer now. */
  extend(): void {
    const {drag} = this;
    this.tree.layOut();
    const anchor = drag && isDisplayed(drag.pane.node) && this.findAnchor(drag);
    if (!drag || !anchor) return;
    const {pane, unit} = drag;
    const head = pane.nearest(drag.pointer);
    drag.isBackwards = inReadingOrder(head, anchor) < 0;
    const ends = [anchor, head].flatMap(end => extentOf(pane, end, unit)).sort(inReadingOrder);
    const [from, to] = [ends[0], ends[ends.length - 1]];
    const cutToEnds = (piece: Piece): Piece[] =>
      hasText(piece)
        ? cut(piece, piece.y === from.y ? from.x : -FAR, piece.y === to.y ? to.x + 1 : FAR)
        : [piece];
    this.show(pane.piecesOn(from.y, to.y + 1).flatMap(cutToEnds));
  }

  /** Ends a drag. Returns the text as it was when it was selected, whatever has come since. */
  finish(): string {
    if (!this.drag) return '';
    this.stop();
    const text = readText(this.pieces);
    if (text) this.announce('done');
    else this.clear();
    return text;
  }

  clear(): void {
    if (this.holders.length === 0) return;
    this.stop();
    if (this.pieces.length > 0) this.show([]);
    this.announce('none');
    this.holders = [];
  }

  /** Call it when a view is unmounted. */
  forget(view: ElementNode): void {
    this.scrollers.delete(view);
    if (this.holders.includes(view)) this.clear();
  }

  /** If the text where a drag began has gone, the nearest that is left of the selection takes over. */
  private findAnchor(drag: Drag): Point | undefined {
    const found = drag.anchor();
    if (found) return found;
    const pieces = this.pieces.filter(hasText);
    const moves = this.landmarks?.findMoves();
    for (const piece of drag.isBackwards ? pieces.reverse() : pieces) {
      const box = moves ? moves(piece.box) : piece.box;
      if (!box) continue;
      const cell = drag.isBackwards ? piece.end - 1 : piece.start;
      const spot = spotInText(drag.pane, {...piece, box}, cell);
      if (!spot()) continue;
      drag.anchor = spot;
      return spot();
    }
    return undefined;
  }

  /** The timer runs only for as long as something scrolls. */
  private scroll(): void {
    const {drag, scrollers} = this;
    this.timer = undefined;
    let hasMoved = false;
    this.run(() => {
      if (drag) hasMoved = scrollAtEdge(scrollers, drag.pane.node, drag.pointer, drag.pressed);
    });
    if (!hasMoved || !this.drag) return;
    this.timer = setTimeout(() => this.scroll(), SCROLL_MS);
    this.run(() => this.extend());
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.drag = undefined;
  }

  private announce(phase: 'dragging' | 'done' | 'none'): void {
    for (const node of this.holders) this.scrollers.get(node)?.current.onTextSelection?.(phase);
  }

  private show(pieces: Piece[]): void {
    const {tree} = this;
    this.pieces = pieces;
    const pane = this.holders[0].box;
    const texts = pieces.filter(hasText);
    const boxes = texts.map(({box}) => box);
    this.landmarks = texts.length > 0 ? Landmarks.around(pane, boxes) : undefined;
    tree.highlight = this.landmarks && new Highlight(texts, pane, this.landmarks);
    damageBox(pane);
    tree.observer.changed();
  }
}
