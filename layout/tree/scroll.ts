import {clamp, type Size} from '../rect.js';
import {Anchor} from './anchor.js';
import {setOffset} from './edits.js';
import {contentSizeOf, isDisplayed} from './geometry.js';
import type {LayoutBox} from './node.js';
import type {Stickies} from './sticky.js';

/** What scrolling needs of whoever holds the tree. */
export type ScrollHost = {
  layOut(): void;
  scrolled(): void;
};

/** How far a viewport can scroll. Its position is the box's `offsetX` and `offsetY`. */
export class Scroll {
  /** Whether boxes in it have changed places since the last layout. */
  isReordered = false;
  /** How far keeping the top line last moved the view, if nothing has moved it since. */
  correction = 0;
  /** Whether the end was in view after the last move, so that `stickToBottom` holds. */
  private isAtBottom = true;
  private holdsEnd = false;
  /** What is on the top row. As in a browser, a view at the very start shows what is added there. */
  private anchor: Anchor | undefined = undefined;
  /** The rows above that one which a sticky header hides. */
  private hiddenRows = 0;

  constructor(
    private readonly box: LayoutBox,
    private readonly host: ScrollHost,
    private readonly stickies: Stickies,
  ) {}

  get contentSize(): Size {
    return contentSizeOf(this.box);
  }

  get maxX(): number {
    return Math.max(0, this.contentSize.width - this.box.width);
  }

  get maxY(): number {
    return Math.max(0, this.contentSize.height - this.box.height);
  }

  /** The rows that show wherever it is scrolled to, since no sticky box can hide them. */
  get clearRows(): number {
    this.host.layOut();
    return Math.max(1, this.box.height - this.stickies.mostRowsHiddenIn(this.box));
  }

  /** Whether the next layout will leave it at the end, however tall the content becomes. */
  get isSticking(): boolean {
    return this.isAtBottom && (this.holdsEnd || Boolean(this.box.style.props.stickToBottom));
  }

  /** If it has been scrolled to the end, it stays there through the next layout. */
  holdEnd(): void {
    this.holdsEnd = this.box.offsetY > 0;
  }

  /** Moves as near to a position as the content allows, and says whether anything moved. */
  to(x: number, y: number): boolean {
    this.host.layOut();
    this.correction = 0;
    const hasMoved = this.move(x, y);
    if (hasMoved) this.host.scrolled();
    return hasMoved;
  }

  by(x: number, y: number): boolean {
    this.host.layOut();
    return this.to(this.box.offsetX + x, this.box.offsetY + y);
  }

  /** After a layout, goes to where the top row now is, or to the end that it sticks to. */
  settle(): void {
    const {box} = this;
    const sticks = this.isSticking;
    this.holdsEnd = false;
    // What is hidden has not been laid out.
    if (this.anchor && !isDisplayed(box)) return;
    const row = sticks ? undefined : this.anchor?.find(this.isReordered);
    const y = sticks ? this.maxY : row && row - this.hiddenRows;
    this.isReordered = false;
    if (!sticks && y !== undefined && y !== box.offsetY) this.correction = y - box.offsetY;
    this.move(box.offsetX, y ?? box.offsetY);
  }

  private move(x: number, y: number): boolean {
    const {box, maxY} = this;
    const offsetX = clamp(Math.round(x) || 0, 0, this.maxX);
    const offsetY = clamp(Math.round(y) || 0, 0, maxY);
    const hasMoved = offsetX !== box.offsetX || offsetY !== box.offsetY;
    setOffset(box, offsetX, offsetY);
    this.isAtBottom = offsetY >= maxY;
    // A view that follows its end has no use for an anchor, and may be laid out for each token.
    const isFollowing = this.isAtBottom && box.style.props.stickToBottom;
    const isAnchored = offsetY > 0 && !isFollowing && isDisplayed(box);
    this.hiddenRows = Math.min(this.stickies.rowsHiddenIn(box).top, box.height);
    const [top, height] = [offsetY + this.hiddenRows, box.height - this.hiddenRows];
    this.anchor = isAnchored ? new Anchor(box, top, height, this.anchor) : undefined;
    return hasMoved;
  }
}
