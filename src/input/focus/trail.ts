import {isWithin} from '../../../reconciler/tree/ancestry.js';
import type {ElementNode} from '../../../reconciler/tree/element.js';
import type {FocusTarget} from './targets.js';

/** A layer that focus went into, and what had focus until then. */
export type Visit = {readonly layer: ElementNode; readonly from: FocusTarget | undefined};

/** The trail of layers that focus has come through, once it has moved from `from` into `layer`. */
export function extendTrail(
  trail: readonly Visit[],
  scope: ElementNode,
  layer: ElementNode | undefined,
  from: FocusTarget | undefined,
): readonly Visit[] {
  if (!layer || !isWithin(layer, scope)) return [];
  const known = trail.findIndex(visit => visit.layer === layer);
  return known < 0 ? [...trail, {layer, from}] : trail.slice(0, known + 1);
}
