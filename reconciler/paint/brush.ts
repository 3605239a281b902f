import type {Rect} from '../../layout/rect.js';
import {type CellStyle, overlayStyle, PLAIN, reduceStyle} from '../../layout/text/cell-style.js';
import {type Glyph, HYPHEN} from '../../layout/text/glyph.js';
import type {Palette} from '../../layout/text/palette.js';
import {hyphenAt, runIndexAt, type ShapedText} from '../../layout/text/shape.js';
import type {CellGrid} from '../screen/cell-grid.js';

/** Paints onto a grid in the frame's coordinates, clipped, in the styles that the terminal has. */
export class Brush {
  private readonly showsAll: boolean;

  /** `origin` is the frame row that the grid's first row shows. */
  constructor(
    private readonly grid: CellGrid,
    private readonly origin: number,
    private readonly palette: Palette,
  ) {
    this.showsAll = palette.hasStyles && palette.colorDepth === 24 && !palette.garbledAttrs;
  }

  get columns(): number {
    return this.grid.columns;
  }

  fill(
    left: number,
    top: number,
    right: number,
    bottom: number,
    clip: Rect,
    glyph: Glyph,
    style: CellStyle,
  ): void {
    const start = Math.max(left, clip.left);
    const end = Math.min(right, clip.right);
    const last = Math.min(bottom, clip.bottom) - this.origin;
    if (start >= end) return;
    const shown = this.showsAll ? style : reduceStyle(style, this.palette);
    for (let y = Math.max(top, clip.top) - this.origin; y < last; y++)
      this.grid.fill(start, end, y, glyph, shown);
  }

  text(text: ShapedText, x: number, y: number, clip: Rect, base: CellStyle): void {
    const {cells, runs, lines, hints} = text;
    const lastRow = Math.min(y + (lines.length >> 1), clip.bottom);
    for (let row = y < clip.top ? clip.top : y; row < lastRow; row++) {
      const lineStart = lines[(row - y) * 2];
      const end = Math.min(lines[(row - y) * 2 + 1], lineStart + clip.right - x);
      let start = x < clip.left ? lineStart + clip.left - x : lineStart;
      for (let run = start === 0 ? 0 : runIndexAt(runs, start); start < end; run++) {
        const {end: runEnd, style: own} = runs[run];
        if (runEnd <= start) continue;
        const style = base === PLAIN ? own : overlayStyle(base, own);
        const shown = this.showsAll ? style : reduceStyle(style, this.palette);
        const stop = runEnd < end ? runEnd : end;
        this.grid.write(x + start - lineStart, row - this.origin, cells, start, stop, shown);
        start = stop;
      }
      if (hints && hyphenAt(hints, end)) {
        const left = x + end - lineStart;
        const style = overlayStyle(base, runs[runIndexAt(runs, end - 1)].style);
        this.fill(left, row, left + 1, row + 1, clip, HYPHEN, style);
      }
    }
  }

  toggle({left, top, right, bottom}: Rect, flags: number): void {
    if (left >= right) return;
    for (let y = top; y < bottom; y++) this.grid.toggle(left, right, y - this.origin, flags);
  }
}
