import {clamp} from '../../layout/rect.js';
import type {ElementNode} from './nodes.js';

/** How far a viewport can scroll. Its position is the element's `offsetX` and `offsetY`. */
export class Scroll {
  contentWidth = 0;
  contentHeight = 0;
  /** Whether the end was in view after the last move, so that `stickToBottom` holds. */
  private isAtBottom = true;

  constructor(private readonly node: ElementNode) {}

  get maxX(): number {
    return Math.max(0, this.contentWidth - this.node.width);
  }

  get maxY(): number {
    return Math.max(0, this.contentHeight - this.node.height);
  }

  /** Moves as near to a position as the content allows, and says whether anything moved. */
  to(x: number, y: number): boolean {
    const {node} = this;
    node.tree?.layOut();
    const hasMoved = this.move(x, y);
    this.isAtBottom = node.offsetY >= this.maxY;
    if (hasMoved) node.tree?.observer.changed();
    return hasMoved;
  }

  by(x: number, y: number): boolean {
    this.node.tree?.layOut();
    return this.to(this.node.offsetX + x, this.node.offsetY + y);
  }

  /** Keeps the position valid after a layout. */
  settle(): void {
    const {node} = this;
    const sticks = node.props.stickToBottom && this.isAtBottom;
    this.move(node.offsetX, sticks ? this.maxY : node.offsetY);
    this.isAtBottom = node.offsetY >= this.maxY;
  }

  private move(x: number, y: number): boolean {
    const {node} = this;
    const offsetX = clamp(Math.round(x) || 0, 0, this.maxX);
    const offsetY = clamp(Math.round(y) || 0, 0, this.maxY);
    if (offsetX === node.offsetX && offsetY === node.offsetY) return false;
    node.offsetX = offsetX;
    node.offsetY = offsetY;
    node.tree?.damageNode(node);
    return true;
  }
}
