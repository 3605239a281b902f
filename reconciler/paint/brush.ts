import type {Rect} from '../../layout/rect.js';
import {type CellStyle, overlayStyle, reduceStyle} from '../../layout/text/cell-style.js';
import type {Glyph} from '../../layout/text/glyph.js';
import type {Palette} from '../../layout/text/palette.js';
import {runIndexAt, type ShapedText} from '../../layout/text/shape.js';
import type {CellGrid} from '../screen/cell-grid.js';

/** Paints onto a grid in the frame's coordinates, clipped, in the styles that the terminal has. */
export class Brush {
  /** `origin` is the frame row that the grid's first row shows. */
  constructor(
    private readonly grid: CellGrid,
    private readonly origin: number,
    private readonly palette: Palette,
  ) {}

  get columns(): number {
    return this.grid.columns;
  }

  fill(area: Rect, clip: Rect, glyph: Glyph, style: CellStyle): void {
    const left = Math.max(area.left, clip.left);
    const right = Math.min(area.right, clip.right);
    const top = Math.max(area.top, clip.top);
    const bottom = Math.min(area.bottom, clip.bottom);
    if (left >= right || top >= bottom) return;
    const shown = reduceStyle(style, this.palette);
    for (let y = top; y < bottom; y++) this.grid.fill(left, right, y - this.origin, glyph, shown);
  }

  text({cells, runs, lines}: ShapedText, x: number, y: number, clip: Rect, base: CellStyle): void {
    const lastRow = Math.min(y + (lines.length >> 1), clip.bottom);
    for (let row = Math.max(y, clip.top); row < lastRow; row++) {
      const lineStart = lines[(row - y) * 2];
      const end = Math.min(lines[(row - y) * 2 + 1], lineStart + clip.right - x);
      let start = lineStart + Math.max(0, clip.left - x);
      for (let run = runIndexAt(runs, start); start < end; run++) {
        const runEnd = Math.min(end, runs[run].end);
        if (runEnd <= start) continue;
        const style = reduceStyle(overlayStyle(base, runs[run].style), this.palette);
        this.grid.write(x + start - lineStart, row - this.origin, cells, start, runEnd, style);
        start = runEnd;
      }
    }
  }

  toggle({left, top, right, bottom}: Rect, flags: number): void {
    if (left >= right) return;
    for (let y = top; y < bottom; y++) this.grid.toggle(left, right, y - this.origin, flags);
  }
}
