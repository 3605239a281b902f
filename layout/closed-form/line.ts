// The closed form: one line of flex, with no wrapping, baselines or aspect ratios. Most of a screen is
// such lines, and working them out here costs a fraction of a crossing into Yoga for each element.
// It must give exactly what Yoga gives, oddities included. test/layout/closed-form.test.ts sees to it.
//
// "Main" is along the line and "cross" is across it. Sizes leave out margins.
import {snapToCell} from '../ink-rounding/cells.js';
import {
  AUTO,
  type Axis,
  boundedSize,
  givenSize,
  roomFor,
  roomInside,
  UNBOUNDED,
  withinLimits,
} from '../style/axis.js';
import {alignmentIn, type FlexStyle, STRETCH} from '../style/flex-style.js';
import {isInLine, type LayoutNode} from '../tree/node.js';
import {flexChildren, roomBefore, roomBetween, wholeGrowth} from './free-space.js';
import {offer, offerAcross} from './offer.js';
import {EXACT, EXACT_HEIGHT, EXACT_WIDTH, FINAL} from './terms.js';

/** A box that is offered room in more ways than this starts its list of answers again. */
export const MAX_ANSWERS = 16;

/** What the last call of `solveLine` found, beyond the sizes that it left on the nodes. */
export const solved = {
  /** The room along the line before the first child, and between each two. */
  before: 0,
  between: 0,
  /** The room that the children were offered across the line, and the thickness that it came to. */
  crossRoom: 0,
  thickness: 0,
};

/** Sets a node's `measuredWidth` and `measuredHeight` to the size that it takes for an offer. */
export function measure(node: LayoutNode, width: number, limit: number, terms: number): void {
  const {text} = node;
  if ((terms & EXACT) === EXACT) {
    node.measuredWidth = boundedSize(node.style.x, width);
    node.measuredHeight = boundedSize(node.style.y, limit);
    return;
  }
  if (text !== undefined) {
    const room = Math.max(width, 0);
    const isExact = (terms & EXACT_WIDTH) !== 0;
    if (!text.measure(room === (room | 0) ? room : snapToCell(room), isExact))
      node.tree?.doubt(node);
    node.measuredWidth = isExact ? room : text.width;
    node.measuredHeight = terms & EXACT_HEIGHT ? Math.max(limit, 0) : text.height;
    return;
  }
  const height = !(terms & EXACT_HEIGHT) && limit > node.heightFloor ? UNBOUNDED : limit;
  for (let answer = node.answers; answer !== undefined; answer = answer.next) {
    if (
      answer.offeredWidth === width &&
      answer.offeredHeight === height &&
      answer.terms === terms
    ) {
      node.measuredWidth = answer.width;
      node.measuredHeight = answer.height;
      return;
    }
  }
  solveLine(node, width, height, terms);
  const count = node.answers === undefined ? 1 : node.answers.count + 1;
  node.answers = {
    offeredWidth: width,
    offeredHeight: height,
    terms,
    width: node.measuredWidth,
    height: node.measuredHeight,
    count,
    next: count % MAX_ANSWERS === 0 ? undefined : node.answers,
  };
}

/** The child that takes all the spare room, if no other can grow or shrink. It is not measured. */
function soleFlexibleChild({children}: LayoutNode): LayoutNode | undefined {
  let sole: LayoutNode | undefined;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const {grow, shrink, isAbsolute} = child.style;
    if ((grow === 0 && shrink === 0) || isAbsolute || child.kind === 'layer') continue;
    if (sole !== undefined || grow === 0 || shrink === 0) return undefined;
    sole = child;
  }
  return sole;
}

/** The main size of a child's content, before it grows or shrinks. */
function contentBasis(
  parent: FlexStyle,
  child: LayoutNode,
  mainRoom: number,
  crossRoom: number,
  crossTerm: number,
): number {
  const {style} = child;
  const {isColumn} = parent;
  const cross = isColumn ? style.x : style.y;
  const given = givenSize(cross, crossRoom);
  const along = roomFor(isColumn ? style.y : style.x, parent.isUnbounded ? UNBOUNDED : mainRoom);
  let across = roomFor(cross, crossRoom);
  let terms = alignmentIn(parent, style) === STRETCH ? crossTerm : 0;
  if (given !== AUTO) {
    across = Math.min(given, cross.max);
    terms = isColumn ? EXACT_WIDTH : EXACT_HEIGHT;
  }
  if (isColumn) measure(child, across, along, terms);
  else measure(child, along, across, terms);
  return isColumn ? child.measuredHeight : child.measuredWidth;
}

/** The size of a box that is not given an exact one. A scroll view keeps within its limit. */
function fittedSize(style: FlexStyle, axis: Axis, content: number, room: number): number {
  const size = boundedSize(axis, content + axis.inset);
  if (!style.isUnbounded || room === UNBOUNDED) return size;
  return Math.max(axis.inset, Math.min(size, room + axis.inset));
}

/** Whether a box has no room at all. Yoga then gives it the other limit whole, without looking inside. */
const hasNoRoom = (width: number, height: number, terms: number): boolean =>
  !(terms & FINAL) &&
  ((width <= 0 && !(terms & EXACT_WIDTH)) || (height <= 0 && !(terms & EXACT_HEIGHT)));

/** The text in a box that only wraps it, as a table's cell does. It is the commonest box of all. */
export function loneTextOf({style, children}: LayoutNode): LayoutNode | undefined {
  if (children.length !== 1 || !style.isPlainRow) return undefined;
  const child = children[0];
  return child.text !== undefined && child.isShown ? child : undefined;
}

/** What `solveChildren` comes to for a lone text. It leaves the text's size on its node. */
function solveLoneText(
  node: LayoutNode,
  text: LayoutNode,
  width: number,
  height: number,
  terms: number,
): void {
  const {x, y} = node.style;
  const room = width === UNBOUNDED ? width : Math.max(0, width - x.inset);
  const crossRoom = height === UNBOUNDED ? height : Math.max(0, height - y.inset);
  const crossTerm = terms & EXACT_HEIGHT;
  measure(text, room, crossRoom, crossTerm);
  if (terms & EXACT_WIDTH && text.measuredWidth > room) text.measuredWidth = room;
  if (crossTerm === 0) measure(text, text.measuredWidth, crossRoom, EXACT_WIDTH);
  node.measuredWidth = (terms & EXACT_WIDTH ? room : text.measuredWidth) + x.inset;
  node.measuredHeight = text.measuredHeight + y.inset;
}

/** Sizes a box for an offer. For a `FINAL` one it leaves each child's main size in its `basis`. */
export function solveLine(node: LayoutNode, width: number, height: number, terms: number): void {
  const {style, children} = node;
  if (children.length === 0) {
    node.measuredWidth = boundedSize(style.x, terms & EXACT_WIDTH ? width : 0);
    node.measuredHeight = boundedSize(style.y, terms & EXACT_HEIGHT ? height : 0);
    return;
  }
  if ((width <= 0 || height <= 0) && hasNoRoom(width, height, terms)) node.tree?.doubt(node);
  const text = loneTextOf(node);
  if (text === undefined) solveChildren(node, width, height, terms);
  else solveLoneText(node, text, width, height, terms);
}

function solveChildren(node: LayoutNode, width: number, height: number, terms: number): void {
  const {style, children} = node;
  const {isColumn} = style;
  const main = isColumn ? style.y : style.x;
  const cross = isColumn ? style.x : style.y;
  const isMainExact = (terms & (isColumn ? EXACT_HEIGHT : EXACT_WIDTH)) !== 0;
  const crossTerm = terms & (isColumn ? EXACT_WIDTH : EXACT_HEIGHT);
  const mainRoom = roomInside(main, isColumn ? height : width);
  const crossRoom = roomInside(cross, isColumn ? width : height);

  // Each child's basis.
  const sole = isMainExact ? soleFlexibleChild(node) : undefined;
  let count = 0;
  let length = 0;
  let unlimitedLength = 0;
  let growth = 0;
  let shrinkage = 0;
  let basisTotal = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!isInLine(child)) continue;
    const own = child.style;
    const axis = isColumn ? own.y : own.x;
    const isBased = own.basis !== AUTO || own.basisPercent !== AUTO;
    let basis = 0;
    if (child !== sole) {
      if (!isBased || mainRoom === UNBOUNDED) basis = givenSize(axis, mainRoom);
      else basis = own.basis === AUTO ? (own.basisPercent * mainRoom) / 100 : own.basis;
      if (basis === AUTO) basis = contentBasis(style, child, mainRoom, crossRoom, crossTerm);
      else if (basis < axis.inset) basis = axis.inset;
    }
    if (isBased) basisTotal += mainRoom === UNBOUNDED && child !== sole ? UNBOUNDED : basis;
    child.basis = basis;
    count++;
    length += withinLimits(axis, basis) + axis.margin;
    unlimitedLength += basis + axis.margin;
    growth += own.grow;
    shrinkage += own.shrink * basis;
  }
  // Yoga keeps the first `flexBasis` that it works out in a run, so the order of offers would matter.
  if (node.basisTotal === undefined) node.basisTotal = basisTotal;
  else if (node.basisTotal !== basisTotal) node.tree?.doubt(node);
  const gaps = count > 1 ? style.gap * (count - 1) : 0;
  length += gaps;

  // The room to share. A box that fits its content has none, unless it meets one of its own limits.
  let room = mainRoom;
  let free = mainRoom - length;
  if (!isMainExact) {
    const limited = withinLimits(main, length + main.inset);
    const isLimited = limited !== length + main.inset;
    if (isLimited) room = limited - main.inset;
    else if (growth === 0 || style.grow === 0) room = length;
    free = isLimited ? room - length : length < 0 ? -length : 0;
  }

  // Each child's size. Yoga skips this where the cross size is known and nothing is being placed.
  let thickness = crossRoom;
  if (crossTerm === 0 || terms & FINAL) {
    const weight = free > 0 ? wholeGrowth(growth) : shrinkage;
    if (free !== 0 && weight !== 0) free = flexChildren(node, free, weight);
    length = gaps;
    let thickest = 0;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (!isInLine(child)) continue;
      const {x, y} = child.style;
      child.basis = withinLimits(isColumn ? y : x, child.basis);
      offerAcross(style, child, crossRoom, crossTerm !== 0);
      const final = offer.isStretched ? 0 : terms & FINAL;
      measure(child, offer.width, offer.height, offer.terms | final);
      const childWidth = child.measuredWidth + x.margin;
      const childHeight = child.measuredHeight + y.margin;
      length += isColumn ? childHeight : childWidth;
      const across = isColumn ? childWidth : childHeight;
      if (across > thickest) thickest = across;
    }
    if (crossTerm === 0) thickness = boundedSize(cross, thickest + cross.inset) - cross.inset;
  } else {
    length = unlimitedLength + gaps;
  }

  if (free > 0 && !isMainExact && mainRoom !== UNBOUNDED) {
    free = main.min === AUTO ? 0 : Math.max(0, main.min - main.inset - (room - free));
  }
  // Yoga spaces out no children at all by dividing by zero.
  if (count === 0 && free > 0 && !isMainExact && style.justify !== 'flex-start')
    node.tree?.doubt(node);
  const isJustified = free !== 0 && count > 0 && style.justify !== 'flex-start';
  solved.before = isJustified ? roomBefore(style.justify, free, count) : 0;
  solved.between = isJustified ? roomBetween(style.justify, free, count) : 0;
  solved.crossRoom = crossRoom;
  solved.thickness = thickness;

  length += solved.before + solved.between * (count - 1);
  const mainSize = isMainExact
    ? mainRoom + main.inset
    : fittedSize(style, main, length, mainRoom === UNBOUNDED ? mainRoom : room);
  const crossSize = fittedSize(style, cross, thickness, crossRoom);
  node.measuredWidth = isColumn ? crossSize : mainSize;
  node.measuredHeight = isColumn ? mainSize : crossSize;
}
