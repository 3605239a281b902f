import {clamp, type Size} from '../rect.js';
import {setOffset} from './edits.js';
import {contentSizeOf} from './geometry.js';
import type {LayoutBox} from './node.js';

/** What scrolling needs of whoever holds the tree. */
export type ScrollHost = {
  layOut(): void;
  scrolled(): void;
};

/** How far a viewport can scroll. Its position is the box's `offsetX` and `offsetY`. */
export class Scroll {
  /** Whether the end was in view after the last move, so that `stickToBottom` holds. */
  private isAtBottom = true;

  constructor(
    private readonly box: LayoutBox,
    private readonly host: ScrollHost,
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

  /** Moves as near to a position as the content allows, and says whether anything moved. */
  to(x: number, y: number): boolean {
    this.host.layOut();
    const hasMoved = this.move(x, y);
    if (hasMoved) this.host.scrolled();
    return hasMoved;
  }

  by(x: number, y: number): boolean {
    this.host.layOut();
    return this.to(this.box.offsetX + x, this.box.offsetY + y);
  }

  /** Keeps the position valid after a layout. */
  settle(): void {
    const {box} = this;
    const sticks = box.style.props.stickToBottom && this.isAtBottom;
    this.move(box.offsetX, sticks ? this.maxY : box.offsetY);
  }

  private move(x: number, y: number): boolean {
    const {box, maxY} = this;
    const offsetX = clamp(Math.round(x) || 0, 0, this.maxX);
    const offsetY = clamp(Math.round(y) || 0, 0, maxY);
    const hasMoved = offsetX !== box.offsetX || offsetY !== box.offsetY;
    setOffset(box, offsetX, offsetY);
    this.isAtBottom = offsetY >= maxY;
    return hasMoved;
  }
}
