import type {ColorName, Surface} from '../../index.js';

/** The pixels in a cell, across and down. `2x4` is drawn in braille. */
export type Resolution = '1x1' | '1x2' | '2x2' | '2x4';

type Glyphs = {readonly across: number; readonly down: number; of(mask: number): string};

const BLANK_BRAILLE = 0x28_00;
/** Braille numbers its dots by column, with the lowest row added last. */
const brailleBits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

const brailleOf = (mask: number): string =>
  String.fromCharCode(
    brailleBits.reduce((code, bit, at) => (mask & (1 << at) ? code | bit : code), BLANK_BRAILLE),
  );

/** A mask has a bit for each of a cell's pixels, in reading order. */
const glyphsByResolution: Record<Resolution, Glyphs> = {
  '1x1': {across: 1, down: 1, of: () => '█'},
  '1x2': {across: 1, down: 2, of: mask => ' ▀▄█'[mask]},
  '2x2': {across: 2, down: 2, of: mask => ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█'[mask]},
  '2x4': {across: 2, down: 4, of: brailleOf},
};

/** The shares of a line, from and to, that lie within `0..size` on one axis. */
function within(start: number, change: number, size: number): [number, number] {
  if (change === 0) return start >= -0.5 && start < size - 0.5 ? [0, 1] : [1, 0];
  const [a, b] = [(-1 - start) / change, (size - start) / change];
  return [Math.min(a, b), Math.max(a, b)];
}

/** Pixels over some cells, counted from the top left. What falls outside is dropped. */
export class PixelGrid {
  readonly width: number;
  readonly height: number;
  private readonly glyphs: Glyphs;
  /** For each cell, a bit for each pixel that is lit. */
  private readonly lit: Uint8Array;
  /** For each cell, the last colour used, the pixels that have it, and the colour before. */
  private readonly colors: (ColorName | undefined)[];
  private readonly inLastColor: Uint8Array;
  private readonly earlierColors: (ColorName | undefined)[];

  constructor(
    private readonly columns: number,
    rows: number,
    resolution: Resolution,
  ) {
    if (!Object.hasOwn(glyphsByResolution, resolution))
      throw new TypeError(`Canvas has no resolution "${resolution}". Use 1x1, 1x2, 2x2 or 2x4.`);
    this.glyphs = glyphsByResolution[resolution];
    this.width = columns * this.glyphs.across;
    this.height = rows * this.glyphs.down;
    this.lit = new Uint8Array(columns * rows);
    this.inLastColor = new Uint8Array(columns * rows);
    this.colors = new Array(columns * rows);
    this.earlierColors = new Array(columns * rows);
  }

  point(exactX: number, exactY: number, color: ColorName | undefined): void {
    const [x, y] = [Math.round(exactX), Math.round(exactY)];
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return;
    const {across, down} = this.glyphs;
    const cell = Math.floor(y / down) * this.columns + Math.floor(x / across);
    const bit = 1 << ((y % down) * across + (x % across));
    if (color !== this.colors[cell]) {
      this.earlierColors[cell] = this.colors[cell];
      this.colors[cell] = color;
      this.inLastColor[cell] = 0;
    }
    this.lit[cell] |= bit;
    this.inLastColor[cell] |= bit;
  }

  /** Only the part in view is walked, so a line may be of any length. */
  line(x1: number, y1: number, x2: number, y2: number, color: ColorName | undefined): void {
    const [x, y] = [Math.round(x1), Math.round(y1)];
    const [dx, dy] = [Math.round(x2) - x, Math.round(y2) - y];
    if (!Number.isFinite(dx + dy)) return;
    const [across, down] = [within(x, dx, this.width), within(y, dy, this.height)];
    const steps = Math.max(1, Math.abs(dx), Math.abs(dy));
    const first = Math.floor(steps * Math.max(0, across[0], down[0]));
    const last = Math.ceil(steps * Math.min(1, across[1], down[1]));
    const count = Math.min(last - first, this.width + this.height + 2);
    for (let step = 0; step <= count; step++) {
      const share = (first + step) / steps;
      this.point(x + dx * share, y + dy * share, color);
    }
  }

  /** Blocks can show two colours in a cell that is wholly lit. Otherwise the last one wins. */
  paint({write}: Surface, left: number, top: number, ambiguousWidth: number): void {
    const {across, down, of} = this.glyphs;
    const isBraille = of === brailleOf;
    const full = (1 << (across * down)) - 1;
    for (const [cell, mask] of this.lit.entries()) {
      if (mask === 0) continue;
      const [x, y] = [left + (cell % this.columns), top + Math.floor(cell / this.columns)];
      const [color, backgroundColor] = [this.colors[cell], this.earlierColors[cell]];
      const own = this.inLastColor[cell];
      const hasTwo = !isBraille && mask === full && own !== full && backgroundColor !== undefined;
      if (!isBraille && ambiguousWidth === 2) write(x, y, ' ', {color, inverse: true});
      else if (hasTwo) write(x, y, of(own), {color, backgroundColor});
      else write(x, y, of(mask), {color});
    }
  }
}
