// `fillParent`: along its parent's direction, a box fills the parent, or else fits its content.
//
// Flexbox cannot say which applies. A parent that is itself sized by its content has room only if the
// box asks for it, while in one that has a size, asking for too much squeezes the box's neighbours.
// So the box has a short list of claims, and takes the first that serves it.
import {contentSizeOf, isDisplayed} from './geometry.js';
import {containerOf, type LayoutNode} from './node.js';
import {impose} from './restyle.js';

/**
 * `content` asks for the box's own size, and `spare` for nothing but a share of what is left.
 * `yielding` asks for its size, but is the first to give way. `squeezed` asks for it and shrinks along
 * with its neighbours, and is the last resort.
 */
type Claim = 'content' | 'spare' | 'yielding' | 'squeezed';

/** One row is no sign of spare room: a label beside the box is enough to give it that. */
const MIN_ROWS = 2;
/** With at least this share of its width left, a box is taken to be sized by its parent. */
const KEPT_SHARE = 2 / 3;

export class Filling {
  claim: Claim = 'content';
  /** The window's width when the claim across a row was chosen. */
  private chosenFor = 0;
  private leastWidth = 0;
  private isColumn: boolean | undefined;

  constructor(private readonly node: LayoutNode) {}

  /** Imposes the claim on the node. */
  apply(): void {
    const {node} = this;
    const isColumn = node.parent?.style.isColumn;
    if (isColumn !== this.isColumn) {
      this.isColumn = isColumn;
      this.claim = 'content';
    }
    const size = this.claim === 'spare' ? 0 : undefined;
    impose(node, {
      flexGrow: node.ownStyle.props.flexGrow === undefined ? 1 : undefined,
      height: isColumn ? size : undefined,
      width: isColumn ? undefined : size,
    });
  }

  withdraw(): void {
    impose(this.node, {flexGrow: undefined, height: undefined, width: undefined});
  }

  /** Looks at what a layout gave the node. Returns whether it has changed its claim. */
  review(columns: number): boolean {
    if (!isDisplayed(this.node)) return false;
    const before = this.claim;
    this.claim = this.isColumn ? this.claimDown() : this.claimAcross(columns);
    return this.claim !== before;
  }

  /** Whether a change has reached anything that the claim down a column was chosen by. */
  get isInDoubt(): boolean {
    const {node} = this;
    if (!this.isColumn) return false;
    if (node.needsArranging && typeof node.ownStyle.props.height !== 'number') return true;
    let outer = containerOf(node);
    while (outer && !outer.needsArranging) outer = containerOf(outer);
    return outer !== undefined;
  }

  /** Starts the choice down a column again, as a fresh tree would. Returns whether that is a change. */
  restart(): boolean {
    if (!this.isColumn || this.claim === 'content') return false;
    this.claim = 'content';
    return true;
  }

  private claimDown(): Claim {
    const {node, claim} = this;
    if (claim === 'content') {
      const {height: own} = node.ownStyle.props;
      const wanted = typeof own === 'number' ? own : contentSizeOf(node).height;
      return node.height < wanted ? 'spare' : claim;
    }
    if (node.height >= MIN_ROWS) return claim;
    return claim === 'spare' ? 'yielding' : 'squeezed';
  }

  /**
   * The width of content changes as it scrolls by, and would push the neighbours about. So the box
   * asks for none if it can, and keeps to its choice until the window's width changes.
   */
  private claimAcross(columns: number): Claim {
    const {node, claim} = this;
    if (claim === 'content') {
      this.chosenFor = columns;
      this.leastWidth = Math.max(1, node.width * KEPT_SHARE);
      return 'spare';
    }
    if (this.chosenFor !== columns) return 'content';
    if (claim === 'squeezed' || node.width < this.leastWidth) return 'squeezed';
    // A pane that opens beside it later is no reason to go back.
    this.leastWidth = 1;
    return claim;
  }
}
