import {comparePaths} from './geometry.js';
import type {LayoutNode} from './node.js';

export type Stackable = {
  readonly layer: LayoutNode;
  /** For a layer that traps focus, a number that is higher the later it opened. Otherwise 0. */
  readonly turn: number;
  /** The layer that its anchor is in or, with no anchor, that it is in itself. */
  readonly holder: LayoutNode | undefined;
  readonly isAnchored: boolean;
};

/** Layers sort by these in order. A trap shares the first two with all that it holds. */
type Rank = readonly [level: number, turn: number, zIndex: number];

const PAGE: Rank = [Number.NEGATIVE_INFINITY, 0, Number.NEGATIVE_INFINITY];
/** Among the layers that it holds, a trap is over those with a negative `zIndex` and under the rest. */
const TRAP_ITSELF = -0.5;

/**
 * Puts layers, given in tree order, in the order of painting. That is by `zIndex`, except that a
 * layer is over the one that holds it, and nothing that belongs to what is behind a trap shows over it.
 */
export function stack(entries: readonly Stackable[]): LayoutNode[] {
  const byLayer = new Map(entries.map(entry => [entry.layer, entry]));
  const traps = new Map<LayoutNode, Rank>();
  let ceiling = Number.POSITIVE_INFINITY;

  // Anchors can form a ring, so the chain of holders is cut off once it must have repeated.
  const rankOf = (layer: LayoutNode | undefined, depth = 0): Rank => {
    const entry = layer && byLayer.get(layer);
    if (!entry || depth > entries.length) return PAGE;
    const known = traps.get(entry.layer);
    if (known) return known;
    const {zIndex} = entry.layer.style;
    if (!entry.holder && !entry.isAnchored) return [zIndex, 0, zIndex];
    const [level, turn, under] = rankOf(entry.holder, depth + 1);
    const raised = zIndex < 0 ? zIndex : Math.max(zIndex, under);
    if (turn > 0) return [level, turn, raised];
    return [Math.max(Math.min(raised, ceiling), zIndex < 0 ? PAGE[0] : level), 0, raised];
  };

  const levels: number[] = [];
  const opened = entries.filter(({turn}) => turn > 0).sort((a, b) => a.turn - b.turn);
  for (const {layer, turn, holder} of opened) {
    // With no `zIndex` of its own, a trap goes over every one that opened before it.
    const level = Math.max(layer.style.zIndex || Math.max(0, ...levels), rankOf(holder)[0]);
    levels.push(level);
    traps.set(layer, [level, turn, TRAP_ITSELF]);
  }
  ceiling = Math.min(...levels);

  return entries
    .map(({layer}) => ({layer, rank: rankOf(layer)}))
    .sort((a, b) => comparePaths(a.rank, b.rank))
    .map(({layer}) => layer);
}
