// Translucency. A cell has one glyph, so the upper one shows, and through a blank the one beneath.
import type {Rect} from '../../layout/rect.js';
import {
  type CellStyle,
  INVERSE,
  OVERLINE,
  PLAIN,
  STRIKETHROUGH,
  UNDERLINE,
} from '../../layout/text/cell-style.js';
import {alphaOf, type Color, NO_COLOR, withoutAlpha} from '../../layout/text/color.js';
import {type Glyph, glyphWidth, SPACE, TAIL} from '../../layout/text/glyph.js';
import {CellGrid} from '../screen/cell-grid.js';
import {blankOn, colored, inkOf, type Mixer, paperOf} from './mixer.js';

// Where two backgrounds cannot be mixed, one of them shows.
/** A tint shows from this alpha up. A weaker one could leave the text beneath on its own colour. */
const SOLID_TINT = 0.75;
/** A faded box keeps its backgrounds from this opacity up. */
const SOLID_BOX = 0.5;

const LINES = UNDERLINE | STRIKETHROUGH | OVERLINE;

const hasInk = (glyph: Glyph, {attrs}: CellStyle): boolean =>
  glyph !== SPACE || (attrs & LINES) !== 0;

/** A terminal draws all of a wide glyph in the style of its first cell. */
function restyleGlyph(grid: CellGrid, x: number, y: number, style: CellStyle): void {
  const width = glyphWidth(grid.glyphAt(x, y));
  for (let cell = 0; cell < width; cell++) grid.setStyle(x + cell, y, style);
}

function tintedPaper(mixer: Mixer, paper: Color, tint: Color): Color {
  const [color, alpha] = [withoutAlpha(tint), alphaOf(tint)];
  return mixer.mix(paper, color, alpha) ?? ((alpha >= SOLID_TINT && mixer.reduce(color)) || paper);
}

function tinted(mixer: Mixer, glyph: Glyph, style: CellStyle, tint: Color): CellStyle {
  const [color, alpha] = [withoutAlpha(tint), alphaOf(tint)];
  const paper = tintedPaper(mixer, paperOf(style), tint);
  const isMixed = mixer.mix(paperOf(style), color, alpha) !== undefined;
  // With only its ink mixed, a glyph might stand out more than it did.
  if (!isMixed && paper === paperOf(style))
    return hasInk(glyph, style) || style.attrs & INVERSE ? mixer.weaken(style, alpha) : style;
  return hasInk(glyph, style) ? mixer.fadeInk(style, color, alpha, paper) : blankOn(paper);
}

/** Lays a translucent colour over the glyphs that begin in columns `left..right` of a row. */
export function tintCells(
  grid: CellGrid,
  mixer: Mixer,
  left: number,
  right: number,
  y: number,
  tint: Color,
): void {
  let [last, result] = [PLAIN, PLAIN];
  let wasSpace: boolean | undefined;
  for (let x = left; x < right; x++) {
    const glyph = grid.glyphAt(x, y);
    if (glyph === TAIL) continue;
    // Most cells are like the one before.
    if (wasSpace !== (glyph === SPACE) || !grid.hasStyle(x, y, last)) {
      last = grid.styleAt(x, y);
      wasSpace = glyph === SPACE;
      result = tinted(mixer, glyph, last, tint);
    }
    restyleGlyph(grid, x, y, result);
  }
}

/** Takes the glyphs out of an area, and leaves its backgrounds. The grid begins at row `origin`. */
export function dropGlyphs(grid: CellGrid, origin: number, {left, top, right, bottom}: Rect): void {
  for (let y = Math.max(0, top - origin); y < Math.min(grid.rows, bottom - origin); y++) {
    // Blanking a wide glyph changes its other cells too, so all are read first.
    const papers = Array.from({length: right - left}, (_, x) => paperOf(grid.styleAt(left + x, y)));
    for (const [x, paper] of papers.entries())
      grid.fill(left + x, left + x + 1, y, SPACE, {...PLAIN, bg: Math.max(NO_COLOR, paper)});
  }
}

/** The background that a translucent one makes at a cell. */
export const backgroundOver = (
  grid: CellGrid,
  mixer: Mixer,
  x: number,
  y: number,
  tint: Color,
): Color => Math.max(NO_COLOR, tintedPaper(mixer, paperOf(grid.styleAt(x, y)), tint));

/**
 * Rows of a grid as they were before a box was painted on them. Mixing each cell with what it was is
 * the same as painting the box apart and laying that picture on top, which is how CSS fades a group.
 */
export class Underlay {
  private readonly before: CellGrid;

  constructor(
    private readonly grid: CellGrid,
    private readonly mixer: Mixer,
    private readonly top: number,
    bottom: number,
  ) {
    this.before = new CellGrid(grid.columns, bottom - top);
    for (let row = 0; row < this.before.rows; row++) this.before.copyRow(grid, row, top + row);
  }

  /** Keeps the glyphs in an area from showing through. The grid begins at row `origin`. */
  dropGlyphs(origin: number, area: Rect): void {
    dropGlyphs(this.before, origin + this.top, area);
  }

  /** Leaves `opacity` of what has been painted since. */
  showThrough(opacity: number): void {
    for (let row = 0; row < this.before.rows; row++) this.showRow(row, opacity);
  }

  private showRow(row: number, opacity: number): void {
    const {grid, before} = this;
    const y = this.top + row;
    const end = Math.max(grid.ends[y], before.ends[row]);
    for (let x = 0; x < end; x++) {
      const [glyph, old] = [grid.glyphAt(x, y), before.glyphAt(x, row)];
      if (glyph === TAIL) continue;
      const under = before.styleAt(x, row);
      if (glyph === old && grid.hasStyle(x, y, under)) continue;
      const over = grid.styleAt(x, y);
      const isBlank = !hasInk(glyph, over);
      if (isBlank && hasInk(old, under) && this.hasRoomFor(old, x, y)) {
        const cells = Array.from({length: glyphWidth(old)}, (_, cell) => (cell === 0 ? old : TAIL));
        grid.write(x, y, cells, 0, cells.length, this.fadeBeneath(under, over, opacity));
      } else {
        const style = isBlank
          ? blankOn(this.paperBetween(under, over, opacity))
          : this.fadeAbove(under, over, glyph === old, opacity);
        restyleGlyph(grid, x, y, style);
      }
    }
  }

  /** Whether a glyph from beneath lies under nothing but blanks. */
  private hasRoomFor(glyph: Glyph, x: number, y: number): boolean {
    for (let cell = 1; cell < glyphWidth(glyph); cell++)
      if (this.grid.glyphAt(x + cell, y) !== SPACE) return false;
    return glyph !== TAIL;
  }

  private paperBetween(under: CellStyle, over: CellStyle, opacity: number): Color {
    const mixed = this.mixer.mix(paperOf(under), paperOf(over), opacity);
    return mixed ?? paperOf(opacity >= SOLID_BOX ? over : under);
  }

  /** A glyph from beneath, seen through the box's background. */
  private fadeBeneath(under: CellStyle, over: CellStyle, opacity: number): CellStyle {
    return this.mixer.fadeInk(
      under,
      paperOf(over),
      opacity,
      this.paperBetween(under, over, opacity),
    );
  }

  /** A glyph of the box. Over the same glyph, it fades towards that one's ink. */
  private fadeAbove(
    under: CellStyle,
    over: CellStyle,
    isSame: boolean,
    opacity: number,
  ): CellStyle {
    const {mixer} = this;
    const isMixed = mixer.mix(paperOf(under), paperOf(over), opacity) !== undefined;
    // Ink that was chosen for a background which cannot be shown might not be readable without it.
    if (!isMixed && opacity < SOLID_BOX)
      return mixer.weaken(colored(over, inkOf(under), paperOf(under)), 1 - opacity);
    if (!isMixed) return mixer.weaken(over, 1 - opacity);
    const paper = this.paperBetween(under, over, opacity);
    return mixer.fadeInk(over, isSame ? inkOf(under) : paperOf(under), 1 - opacity, paper);
  }
}
