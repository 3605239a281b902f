import type {CellGrid} from './cell-grid.js';
import type {RowDamage} from './row-damage.js';

/** Something that a screen can show. */
export type Picture = {
  readonly height: number;
  /** The rows that changed since it was last shown. The screen clears it. */
  readonly damage: RowDamage;
  /** Paints rows `start..end` onto blank rows of a grid whose first row is row `origin`. */
  paint(grid: CellGrid, origin: number, start: number, end: number): void;
};
