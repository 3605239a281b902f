// How a line shares out the room that is left over, or lacking, once its children have their bases.
import {boundedSize, withinLimits} from '../style/axis.js';
import {isInLine, type LayoutNode} from '../tree/node.js';

/** Where 32-bit floats would leave an error for a total of nothing, and Yoga would divide by it. */
const NO_WEIGHT = 1e-6;

/**
 * Grows or shrinks each child's `basis` into its size. Returns the room that is then left.
 *
 * Unlike CSS, Yoga makes just two passes: one to find the children that meet a limit, and one to
 * give out the rest. `totalWeight` is of the `flexGrow`s, or of the `flexShrink`s times the bases.
 */
export function flexChildren(node: LayoutNode, free: number, totalWeight: number): number {
  const {children} = node;
  const {isColumn} = node.style;
  let weights = totalWeight;
  let share = free;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!isInLine(child)) continue;
    const {style} = child;
    const axis = isColumn ? style.y : style.x;
    const basis = withinLimits(axis, child.basis);
    const weight = free > 0 ? style.grow : style.shrink * basis;
    if (weight === 0) continue;
    const wanted = basis + (free * weight) / weights;
    const allowed = boundedSize(axis, wanted);
    if (allowed === wanted) continue;
    share -= allowed - basis;
    weights -= free > 0 ? weight : style.shrink * child.basis;
  }
  return giveOut(node, free, share, weights);
}

function giveOut(node: LayoutNode, free: number, share: number, weightsLeft: number): number {
  const {children} = node;
  const {isColumn} = node.style;
  // The limits may have turned spare room into a shortfall, or the other way round.
  const weights = share > 0 === free > 0 ? weightsLeft : totalWeightOf(node, share > 0);
  let left = free;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (!isInLine(child)) continue;
    const {style} = child;
    const axis = isColumn ? style.y : style.x;
    const basis = withinLimits(axis, child.basis);
    const weight = share > 0 ? style.grow : style.shrink * basis;
    child.basis = basis;
    if (weight === 0 || share === 0) continue;
    const unshared = share > 0 ? axis.max : basis - weight;
    const hasWeights = Math.abs(weights) > NO_WEIGHT;
    child.basis = boundedSize(axis, hasWeights ? basis + (share * weight) / weights : unshared);
    left -= child.basis - basis;
  }
  return left;
}

/** Growth of less than 1 in all takes only that share of the room. */
export const wholeGrowth = (total: number): number => (total > 0 && total < 1 ? 1 : total);

function totalWeightOf({children}: LayoutNode, isGrowing: boolean): number {
  let total = 0;
  for (const child of children) {
    if (isInLine(child)) total += isGrowing ? child.style.grow : child.style.shrink * child.basis;
  }
  return isGrowing ? wholeGrowth(total) : total;
}

/** The part of the free room that `justifyContent` puts before the first of `count` children. */
export function roomBefore(justify: string, free: number, count: number): number {
  switch (justify) {
    case 'flex-end':
      return free;
    case 'center':
      return free / 2;
    case 'space-around':
      return free > 0 ? free / count / 2 : 0;
    case 'space-evenly':
      return free > 0 ? free / (count + 1) : 0;
    default:
      return 0;
  }
}

/** The part of it that goes between each two. */
export function roomBetween(justify: string, free: number, count: number): number {
  if (free <= 0 || count < 2) return 0;
  switch (justify) {
    case 'space-between':
      return free / (count - 1);
    case 'space-around':
      return free / count;
    case 'space-evenly':
      return free / (count + 1);
    default:
      return 0;
  }
}
