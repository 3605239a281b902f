import {clamp} from '../shared/clamp.js';
import {EIGHTHS} from './paint-bar.js';

/** From 0 to 1. It is 0 for what is not a number, as when nothing out of nothing is done. */
export const shareOf = (value: number, max: number): number =>
  max > 0 ? clamp(value / max || 0, 0, 1) : 0;

/** The cells that a share of a track takes. Only the whole looks full. */
export const lengthOf = (share: number, cells: number): number =>
  share < 1 ? Math.min(share * cells, cells - 1 / EIGHTHS) : cells;

/** Rounded down, so that 100% means done. */
export const percentOf = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;
