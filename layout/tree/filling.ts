// `fillParent`: along its parent's direction, a box fills the parent, or else fits its content.
//
// Flexbox cannot say which applies. A parent that is itself sized by its content has room only if the
// box asks for it, while in one that has a size, asking for too much squeezes the box's neighbours.
// So the box has a short list of claims, and takes the first that serves it.
import {contentSizeOf, isDisplayed} from './geometry.js';
import {containerOf, type LayoutNode} from './node.js';
import {impose} from './restyle.js';
import {YIELDING_SHRINK} from './yielding.js';

/**
 * `first` asks for the box's own size, but down a column is the first to give way. `spare` asks for
 * nothing but a share of what is left, and `again` goes back from that. `squeezed` asks for its size and
 * shrinks along with its neighbours, and is the last resort.
 */
type Claim = 'first' | 'spare' | 'again' | 'squeezed';

/** One row is no sign of room: a label beside the box is enough to give it that. */
const MIN_ROWS = 2;
/** With at least this share of its width left, a box is taken to be sized by its parent. */
const KEPT_SHARE = 2 / 3;

/** Whether two boxes lie one above the other, so that the rows of one are lost to the other. */
function areStacked(a: LayoutNode | undefined, b: LayoutNode | undefined): boolean {
  if (!a || !b) return false;
  if (a === b) return a.style.isColumn;
  return a.depth > b.depth ? areStacked(containerOf(a), b) : areStacked(a, containerOf(b));
}

/** Where more is lacking than a box can give up, Yoga's sums go wrong, and it lets that box grow. */
function hasOverflowed(node: LayoutNode): boolean {
  const parent = containerOf(node);
  if (!parent) return false;
  const isYielding = node.imposed?.flexShrink === YIELDING_SHRINK;
  return (isYielding && node.height > parent.height) || hasOverflowed(parent);
}

/** A box's height, as far as the boxes that gave way round it still have room for it. */
function usableHeight(node: LayoutNode): number {
  let {height} = node;
  for (
    let outer = containerOf(node);
    outer && outer.kind !== 'viewport';
    outer = containerOf(outer)
  ) {
    if (outer.ownStyle.props.height !== undefined || outer.style.isAbsolute) break;
    if (outer.imposed?.flexShrink === YIELDING_SHRINK) height = Math.min(height, outer.height);
  }
  return height;
}

export class Filling {
  private claim: Claim = 'first';
  private isColumn: boolean | undefined;
  /** The window's width when the claim across a row was chosen. */
  private chosenFor = 0;
  private leastWidth = 0;

  constructor(private readonly node: LayoutNode) {}

  /** Whether the boxes round it must give way too. */
  get isYielding(): boolean {
    return this.isColumn === true && (this.claim === 'first' || this.claim === 'again');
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

  /** Imposes the claim on the node. */
  apply(): void {
    const {node} = this;
    const isColumn = node.parent?.style.isColumn;
    if (isColumn !== this.isColumn) {
      this.isColumn = isColumn;
      this.claim = 'first';
    }
    const {flexGrow, flexShrink} = node.ownStyle.props;
    const size = this.claim === 'spare' ? 0 : undefined;
    impose(node, {
      flexGrow: flexGrow === undefined ? 1 : undefined,
      flexShrink: this.isYielding && flexShrink === undefined ? YIELDING_SHRINK : undefined,
      height: isColumn ? size : undefined,
      width: isColumn ? undefined : size,
    });
  }

  withdraw(): void {
    const none = undefined;
    impose(this.node, {flexGrow: none, flexShrink: none, height: none, width: none});
  }

  /** Starts the choice down a column again, as a fresh tree would. Returns whether that is a change. */
  restart(): boolean {
    if (!this.isColumn || this.claim === 'first') return false;
    this.claim = 'first';
    return true;
  }

  /** Looks at what a layout gave the node. Returns whether it has changed its claim. */
  review(columns: number, all: ReadonlyMap<LayoutNode, Filling>): boolean {
    if (!isDisplayed(this.node)) return false;
    const before = this.claim;
    this.claim = this.isColumn ? this.claimDown(all) : this.claimAcross(columns);
    return this.claim !== before;
  }

  /** The rows that it asks for, less those that it has. */
  private get shortfall(): number {
    const {node} = this;
    const {height} = node.ownStyle.props;
    const {inset, insetStart} = node.style.y;
    const wanted =
      typeof height === 'number' ? height : contentSizeOf(node).height + inset - insetStart;
    return wanted - usableHeight(node);
  }

  private claimDown(all: ReadonlyMap<LayoutNode, Filling>): Claim {
    const {node, claim} = this;
    if (this.isYielding && hasOverflowed(node)) return 'squeezed';
    if (claim === 'squeezed' || this.shortfall <= 0) return claim;
    // Giving way is in proportion to what each asks for, which would starve the shorter of two.
    const isRival = ([other, filling]: [LayoutNode, Filling]): boolean =>
      other !== node && filling.isColumn === true && isDisplayed(other) && areStacked(node, other);
    if (claim === 'first' && all.size > 1 && [...all].some(isRival)) return 'spare';
    if (usableHeight(node) - node.style.y.inset >= MIN_ROWS) return claim;
    return claim === 'spare' ? 'again' : 'squeezed';
  }

  /**
   * The width of content changes as it scrolls by, and would push the neighbours about. So the box
   * asks for none if it can, and keeps to its choice until the window's width changes.
   */
  private claimAcross(columns: number): Claim {
    const {node, claim} = this;
    const width = node.width - node.style.x.inset;
    if (claim === 'first') {
      this.chosenFor = columns;
      this.leastWidth = Math.max(1, width * KEPT_SHARE);
      return 'spare';
    }
    if (this.chosenFor !== columns) return 'first';
    if (claim === 'squeezed' || width < this.leastWidth) return 'squeezed';
    // A pane that opens beside it later is no reason to go back.
    this.leastWidth = 1;
    return claim;
  }
}
