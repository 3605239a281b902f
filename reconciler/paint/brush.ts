import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {
  type CellStyle,
  needsReducing,
  overlayStyle,
  PLAIN,
  reduceStyle,
} from '../../layout/text/cell-style.js';
import {alphaOf, type Color, isTranslucent, NO_COLOR} from '../../layout/text/color.js';
import {type Glyph, HYPHEN, SPACE, TAIL} from '../../layout/text/glyph.js';
import type {Palette} from '../../layout/text/palette.js';
import {hyphenAt, runIndexAt, type ShapedText} from '../../layout/text/shape.js';
import {PLAIN_UNDERLINE} from '../../layout/text/underline.js';
import type {CellGrid} from '../screen/cell-grid.js';
import {backgroundOver, dropGlyphs, tintCells, Underlay} from './blend.js';
import {Mixer} from './mixer.js';
import type {TerminalLook} from './terminal-look.js';

/** Paints onto a grid in the frame's coordinates, clipped, in the styles that the terminal has. */
export class Brush {
  private readonly showsAll: boolean;
  private readonly mixer: Mixer;
  /** What is beneath each of the faded boxes that are being painted. */
  private readonly underlays: Underlay[] = [];

  /** `origin` is the frame row that the grid's first row shows. */
  constructor(
    private readonly grid: CellGrid,
    private readonly origin: number,
    private readonly palette: Palette,
    private readonly look: TerminalLook,
  ) {
    this.showsAll = palette.hasStyles && palette.colorDepth === 24 && !palette.garbledAttrs;
    this.mixer = new Mixer(palette, look);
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
    const shown = this.shown(style);
    const glyphs = isTranslucent(style.bg) && Array<Glyph>(end - start).fill(glyph);
    for (let y = Math.max(top, clip.top) - this.origin; y < last; y++) {
      if (glyphs) this.writeOver(start, y, glyphs, 0, end - start, shown, style.bg);
      else this.grid.fill(start, end, y, glyph, shown);
    }
  }

  /** Covers an area with a colour. What is there shows through one that is translucent. */
  cover(area: Rect, clip: Rect, color: Color): void {
    if (!isTranslucent(color)) {
      this.fill(area.left, area.top, area.right, area.bottom, clip, SPACE, {
        fg: NO_COLOR,
        bg: color,
        attrs: 0,
        underline: PLAIN_UNDERLINE,
      });
    } else if (this.palette.hasStyles && alphaOf(color) > 0) {
      const {left, top, right, bottom} = intersect(area, clip);
      for (let y = top; y < bottom; y++)
        tintCells(this.grid, this.mixer, left, right, y - this.origin, color);
    }
  }

  /** Blends all that `paint` paints, which must lie in rows `top..bottom`, with what is there now. */
  fade(top: number, bottom: number, opacity: number, paint: () => void): void {
    if (opacity === 0 || top >= bottom) return;
    const {grid, mixer, origin, underlays} = this;
    if (this.palette.hasStyles)
      underlays.push(new Underlay(grid, mixer, top - origin, bottom - origin));
    paint();
    underlays.pop()?.showThrough(opacity);
  }

  /** Blanks an area so that no translucency shows its glyphs again. A translucent `bg` leaves its backgrounds. */
  conceal(area: Rect, bg: Color): void {
    for (const underlay of this.underlays) underlay.dropGlyphs(this.origin, area);
    if (isTranslucent(bg)) dropGlyphs(this.grid, this.origin, area);
    else this.cover(area, area, bg);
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
        const shown = this.shown(style);
        const stop = runEnd < end ? runEnd : end;
        const left = x + start - lineStart;
        if (isTranslucent(style.bg)) {
          // A span's background lies on that of its text.
          if (base.bg !== NO_COLOR && isTranslucent(own.bg))
            this.cover(rectAt(left, row, stop - start, 1), clip, base.bg);
          this.writeOver(left, row - this.origin, cells, start, stop, shown, style.bg);
        } else {
          this.grid.write(left, row - this.origin, cells, start, stop, shown);
        }
        start = stop;
      }
      if (hints && hyphenAt(hints, end)) {
        const left = x + end - lineStart;
        const style = overlayStyle(base, runs[runIndexAt(runs, end - 1)].style);
        this.fill(left, row, left + 1, row + 1, clip, HYPHEN, style);
      }
    }
  }

  invert({left, top, right, bottom}: Rect): void {
    if (left >= right) return;
    for (let y = top; y < bottom; y++) this.grid.invert(left, right, y - this.origin);
  }

  private shown(style: CellStyle): CellStyle {
    if (this.showsAll && !needsReducing(style)) return style;
    const shown = reduceStyle(style, this.palette);
    if (shown.underline === PLAIN_UNDERLINE || this.look.hasStyledUnderlines()) return shown;
    return {...shown, underline: PLAIN_UNDERLINE};
  }

  /** Writes glyphs on a translucent background, in stretches that have one colour beneath them. */
  private writeOver(
    x: number,
    y: number,
    glyphs: readonly Glyph[],
    start: number,
    end: number,
    style: CellStyle,
    tint: Color,
  ): void {
    const {grid, mixer} = this;
    for (let from = start, to = from + 1; from < end; from = to++) {
      const left = x + from - start;
      const under = grid.styleAt(left, y);
      while (to < end && (glyphs[to] === TAIL || grid.hasStyle(x + to - start, y, under))) to++;
      grid.write(left, y, glyphs, from, to, {
        ...style,
        bg: backgroundOver(grid, mixer, left, y, tint),
      });
    }
  }
}
