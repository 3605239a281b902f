import {AUTO, givenSize, roomFor, UNBOUNDED} from '../style/axis.js';
import {alignmentIn, type FlexStyle, STRETCH} from '../style/flex-style.js';
import type {LayoutNode} from '../tree/node.js';
import {EXACT, EXACT_HEIGHT, EXACT_WIDTH} from './terms.js';

/** The offer that `offerAcross` last made. */
export const offer = {width: 0, height: 0, terms: 0, isStretched: false};

/** Makes the offer to a child whose main size is settled. */
export function offerAcross(
  parent: FlexStyle,
  child: LayoutNode,
  crossRoom: number,
  isCrossExact: boolean,
): void {
  const {style} = child;
  const {isColumn} = parent;
  const cross = isColumn ? style.x : style.y;
  const given = givenSize(cross, crossRoom);
  const isStretched = given === AUTO && alignmentIn(parent, style) === STRETCH;
  let across = roomFor(cross, crossRoom);
  let isExact = isStretched && isCrossExact;
  if (given !== AUTO) {
    // A percentage of a mere limit is a limit here, though it was exact for the basis.
    isExact = isCrossExact || cross.percent === AUTO;
    across = isExact || cross.max === UNBOUNDED ? Math.min(given, cross.max) : cross.max;
  }
  offer.width = isColumn ? across : child.basis;
  offer.height = isColumn ? child.basis : across;
  offer.terms = isExact ? EXACT : isColumn ? EXACT_HEIGHT : EXACT_WIDTH;
  offer.isStretched = isStretched;
}
