// Turns exact sizes, from the closed form or from Yoga, into boxes of whole cells, and damages what
// moved. `isCovered` says that an ancestor has already damaged all that a node can touch.
import {solveAbsolute} from '../closed-form/absolute.js';
import {loneTextOf, measure, solved, solveLine} from '../closed-form/line.js';
import {offer, offerAcross} from '../closed-form/offer.js';
import {EXACT, EXACT_HEIGHT, EXACT_WIDTH, FINAL} from '../closed-form/terms.js';
import {
  cellsBetween,
  fractionOf,
  roundLength,
  roundOffset,
  snapToCell,
} from '../ink-rounding/cells.js';
import type {Unsteady} from '../ink-rounding/unsteady.js';
import type {Size} from '../rect.js';
import {AUTO, type Axis, boundedSize, givenSize} from '../style/axis.js';
import {alignmentIn} from '../style/flex-style.js';
import {damageNode} from './damage.js';
import {awaitsFit} from './grid-rows.js';
import {isExpanded, type LayoutNode} from './node.js';
import {updateReach, updateReachAbove} from './reach.js';

/** Whether a change of the node's size alone shows. */
const paintsOwnArea = ({text, isWatched, style, kind}: LayoutNode): boolean =>
  text !== undefined || isWatched || style.clipsX || style.clipsY || kind === 'layer';

/** How far `position="relative"` moves a box from its place in the line. */
const nudgeOf = ({start, end}: Axis): number => start ?? (end === undefined ? 0 : -end);

function setOffer(node: LayoutNode, width: number, height: number, terms: number): void {
  if (width === node.offeredWidth && height === node.offeredHeight && terms === node.terms) return;
  node.offeredWidth = width;
  node.offeredHeight = height;
  node.terms = terms;
  // Text depends on its rounded size alone.
  if (node.text === undefined) node.needsArranging = true;
}

function checkSqueeze(node: LayoutNode, width: number): void {
  const {text} = node;
  if (text === undefined || !text.isSqueezed) return;
  if (text.shaped.width >= width && text.mayKeepOtherWidth(snapToCell(width)))
    node.tree?.doubt(node);
}

export class Placer {
  constructor(private readonly unsteady: Unsteady) {}

  /** Places the root or a layer, and whatever has changed in it. */
  placeOutermost(node: LayoutNode, window: Size): void {
    if (node.yoga) {
      this.placeFromYoga(node, false, false);
      return;
    }
    if (!node.isShown) return;
    const {x, y} = node.style;
    const givenWidth = givenSize(x, window.width);
    const givenHeight = givenSize(y, window.height);
    const width = givenWidth === AUTO ? x.max : givenWidth;
    const height = givenHeight === AUTO ? y.max : givenHeight;
    const terms =
      FINAL | (givenWidth === AUTO ? 0 : EXACT_WIDTH) | (givenHeight === AUTO ? 0 : EXACT_HEIGHT);
    measure(node, width, height, terms);
    setOffer(node, width, height, terms);
    this.place(node, 0, 0, node.measuredWidth, node.measuredHeight, false);
  }

  /** Brings the inside of a node that has changed, but kept its box, up to date. */
  rearrange(node: LayoutNode): void {
    if (node.text) damageNode(node);
    if (!this.arrange(node, false, false)) return;
    if (node.text) damageNode(node);
    updateReachAbove(node);
  }

  /** Places a node's children, or fits its text. Returns whether its reach changed. */
  private arrange(node: LayoutNode, hasShifted: boolean, isCovered: boolean): boolean {
    if (node.imposed !== undefined && awaitsFit(node)) return false;
    node.needsArranging = false;
    if (node.text !== undefined) {
      node.text.settle(node.width, node.height);
    } else if (isExpanded(node)) {
      for (const child of node.children) {
        if (child.kind !== 'layer') this.placeFromYoga(child, hasShifted, isCovered);
      }
    } else if (node.children.length > 0) {
      this.arrangeLine(node, isCovered);
    }
    return updateReach(node);
  }

  private arrangeLine(node: LayoutNode, isCovered: boolean): void {
    const {style, children, terms} = node;
    const {isColumn} = style;
    solveLine(node, node.offeredWidth, node.offeredHeight, terms);
    const text = loneTextOf(node);
    if (text !== undefined) {
      const {measuredWidth: width, measuredHeight: height} = text;
      checkSqueeze(text, width);
      this.place(text, style.x.insetStart, style.y.insetStart, width, height, isCovered);
      return;
    }
    const {measuredWidth, measuredHeight} = node;
    const {crossRoom, thickness} = solved;
    const main = isColumn ? style.y : style.x;
    const cross = isColumn ? style.x : style.y;
    const isCrossExact = (terms & (isColumn ? EXACT_WIDTH : EXACT_HEIGHT)) !== 0;
    const length = (isColumn ? measuredHeight : measuredWidth) - main.inset;
    const gap = style.gap + solved.between;
    let used = solved.before;

    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (!child.isShown || child.kind === 'layer') continue;
      const own = child.style;
      if (own.isAbsolute) {
        const box = solveAbsolute(node, child, measuredWidth, measuredHeight);
        setOffer(child, box.width, box.height, EXACT | FINAL);
        this.place(child, box.left, box.top, box.width, box.height, isCovered);
        continue;
      }
      const ownMain = isColumn ? own.y : own.x;
      const ownCross = isColumn ? own.x : own.y;
      const mainSize = isColumn ? child.measuredHeight : child.measuredWidth;
      let crossSize = isColumn ? child.measuredWidth : child.measuredHeight;
      let across = cross.insetStart + ownCross.marginStart + nudgeOf(ownCross);
      offerAcross(style, child, crossRoom, isCrossExact);
      if (offer.isStretched) {
        crossSize = boundedSize(ownCross, thickness - ownCross.margin);
      } else {
        const share = alignmentIn(style, own);
        if (share > 0) across += (thickness - crossSize - ownCross.margin) * share;
      }
      const taken = mainSize + ownMain.margin;
      const start = style.isReversed ? length - used - taken : used;
      const along = main.insetStart + start + ownMain.marginStart + nudgeOf(ownMain);
      used += taken + gap;

      const width = isColumn ? crossSize : mainSize;
      const height = isColumn ? mainSize : crossSize;
      checkSqueeze(child, width);
      if (offer.isStretched) setOffer(child, width, height, EXACT | FINAL);
      else setOffer(child, offer.width, offer.height, offer.terms | FINAL);
      this.place(
        child,
        isColumn ? across : along,
        isColumn ? along : across,
        width,
        height,
        isCovered,
      );
    }
  }

  /** Places a node that has a Yoga node, if Yoga has worked on it or `isForced`. */
  private placeFromYoga(node: LayoutNode, isForced: boolean, isCovered: boolean): void {
    const yoga = node.yoga?.node;
    if (!yoga || !node.isShown) return;
    if (yoga.hasNewLayout()) yoga.markLayoutSeen();
    else if (node.isPlaced && !isForced) return;
    const width = yoga.getComputedWidth();
    const height = yoga.getComputedHeight();
    this.unsteady.checkWidth(node, width);
    setOffer(node, width, height, EXACT | FINAL);
    if (isExpanded(node)) node.needsArranging = true;
    this.place(node, yoga.getComputedLeft(), yoga.getComputedTop(), width, height, isCovered);
  }

  private place(
    node: LayoutNode,
    exactLeft: number,
    exactTop: number,
    exactWidth: number,
    exactHeight: number,
    isCovered: boolean,
  ): void {
    const isLayer = node.kind === 'layer';
    const parent = isLayer ? undefined : node.parent;
    const isText = node.text !== undefined;
    let left = exactLeft | 0;
    let top = exactTop | 0;
    let width = exactWidth | 0;
    let height = exactHeight | 0;
    let fractionX = parent === undefined ? 0 : parent.fractionX;
    let fractionY = parent === undefined ? 0 : parent.fractionY;
    if (fractionX !== 0 || left !== exactLeft || width !== exactWidth) {
      fractionX = fractionOf(exactLeft + fractionX);
      left = roundOffset(exactLeft, isText);
      width = roundLength(fractionX, exactWidth, isText);
    }
    if (fractionY !== 0 || top !== exactTop || height !== exactHeight) {
      // Ink rounds boxes and text apart, which can put one over the other, so only its trees get that.
      const isNative = parent?.isNative === true;
      top = isNative
        ? cellsBetween(fractionY, fractionY + exactTop)
        : roundOffset(exactTop, isText);
      fractionY = fractionOf(exactTop + fractionY);
      height = roundLength(fractionY, exactHeight, isText && !isNative);
    }
    if (isLayer) ({left, top} = node);
    if (node.text !== undefined && parent?.isNative) {
      // Text is rounded outwards at both ends, as in Ink, and a view's edge would cut those cells off.
      const {inset, insetStart} = parent.style.x;
      const beyond = left + width - (parent.width - (inset - insetStart));
      const overhang = beyond === 1 || beyond === 2 ? beyond : 0;
      if (overhang !== node.text.overhang) node.needsArranging = true;
      node.text.overhang = overhang;
    }

    const hasMoved = !node.isPlaced || left !== node.left || top !== node.top;
    const isResized = width !== node.width || height !== node.height;
    const hasShifted = fractionX !== node.fractionX || fractionY !== node.fractionY;
    const isStale = isResized || hasShifted || node.needsArranging;
    if (!hasMoved && !isStale) return;
    const looksOtherwise = isResized ? paintsOwnArea(node) : isText && node.needsArranging;
    const damages = !isCovered && (hasMoved || looksOtherwise);
    if (damages) damageNode(node);
    node.left = left;
    node.top = top;
    node.width = width;
    node.height = height;
    node.fractionX = fractionX;
    node.fractionY = fractionY;
    node.isPlaced = true;
    if (isResized && node.isWatched) node.tree?.resized(node);
    if (isStale) this.arrange(node, hasShifted, isCovered || damages);
    if (damages) damageNode(node);
  }
}
