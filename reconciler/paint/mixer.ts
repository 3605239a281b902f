import {BOLD, type CellStyle, DIM, INVERSE, PLAIN} from '../../layout/text/cell-style.js';
import {COLOR_KIND, type Color, NAMED, NO_COLOR, RGB, rgb} from '../../layout/text/color.js';
import {CUBE_START, type Palette, reduceColor, rgbOfIndex} from '../../layout/text/palette.js';
import {colorOfUnderline, withColor} from '../../layout/text/underline.js';
import {nearestInk} from './nearest-ink.js';
import type {TerminalLook} from './terminal-look.js';

// A cell has two colours: the ink of its glyph, and the paper behind that. Inverse swaps them, so
// `NO_COLOR` would not say which of the terminal's own colours is meant.
const OWN_TEXT: Color = -1;
const OWN_BACKGROUND: Color = -2;

export const inkOf = ({fg, bg, attrs}: CellStyle): Color =>
  attrs & INVERSE ? bg || OWN_BACKGROUND : fg || OWN_TEXT;

export const paperOf = ({fg, bg, attrs}: CellStyle): Color =>
  attrs & INVERSE ? fg || OWN_TEXT : bg || OWN_BACKGROUND;

/** A style that shows this ink on this paper. Only inverse can put the terminal's own colours the other way round. */
export function colored(style: CellStyle, ink: Color, paper: Color): CellStyle {
  const isInverse = ink === OWN_BACKGROUND || (paper === OWN_TEXT && ink !== OWN_TEXT);
  const [fg, bg] = isInverse ? [paper, ink] : [ink, paper];
  return {
    fg: Math.max(fg, NO_COLOR),
    bg: Math.max(bg, NO_COLOR),
    attrs: isInverse ? style.attrs | INVERSE : style.attrs & ~INVERSE,
    underline: style.underline,
  };
}

export const blankOn = (paper: Color): CellStyle =>
  colored(PLAIN, paper === OWN_TEXT ? OWN_BACKGROUND : OWN_TEXT, paper);

/** Stands in for a blend that cannot be worked out. Where a terminal has both, bold would win. */
const dimmed = (style: CellStyle): CellStyle => ({
  ...style,
  attrs: (style.attrs & ~BOLD) | DIM,
});

function blendOf(from: Color, to: Color, share: number): Color {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share);
  return rgb(channel(16), channel(8), channel(0));
}

/** Mixes colours as the terminal shows them, for the length of one paint. */
export class Mixer {
  /** The answers of `namedInk`, which most cells of a faded box share. */
  private namedInks: Map<string, Color | undefined> | undefined;

  constructor(
    private readonly palette: Palette,
    private readonly look: TerminalLook,
  ) {}

  /** `base` with a share of `tint`, if both are known. Among 16 colours, no mix is near enough. */
  mix(base: Color, tint: Color, share: number): Color | undefined {
    if (base === tint || share === 0) return base;
    this.palette.onReduced?.();
    if (this.palette.colorDepth < 8) return undefined;
    const [from, to] = [this.rgbOf(base), this.rgbOf(tint)];
    if (from === undefined || to === undefined) return undefined;
    const mixed = blendOf(from, to, share);
    // The terminal's own background may be a picture, which a colour of the same value would hide.
    return mixed === from ? base : this.reduce(mixed);
  }

  /** A glyph whose ink has a share of `tint`, on `paper`. */
  fadeInk(style: CellStyle, tint: Color, share: number, paper: Color): CellStyle {
    const ink = this.mix(inkOf(style), tint, share);
    if (ink === undefined) return this.fadeRoughly(style, tint, share, paper);
    const line = colorOfUnderline(style.underline);
    const underline = withColor(style.underline, line && (this.mix(line, tint, share) ?? line));
    return colored({...style, underline}, ink, paper);
  }

  /** A glyph that loses a share of its contrast, on a paper that cannot be mixed and so stays. */
  weaken(style: CellStyle, share: number): CellStyle {
    return this.fadeRoughly(style, paperOf(style), share, paperOf(style));
  }

  reduce(color: Color): Color {
    return reduceColor(color, this.palette.colorDepth);
  }

  /** Dim is the last resort: xterm darkens the ink for it, so black on white stays as it is. */
  private fadeRoughly(style: CellStyle, tint: Color, share: number, paper: Color): CellStyle {
    const own = inkOf(style);
    const key = `${[own, paperOf(style), tint, share, paper]}`;
    this.namedInks ??= new Map();
    if (!this.namedInks.has(key)) this.namedInks.set(key, this.namedInk(style, tint, share, paper));
    const ink = this.namedInks.get(key);
    if (ink === undefined) return dimmed(colored(style, own, paper));
    // Bold and dim would turn the chosen colour into another.
    return colored(
      ink === own ? style : {...style, attrs: style.attrs & ~(BOLD | DIM)},
      ink,
      paper,
    );
  }

  /** The ink that stands for a blend on a terminal of 16 colours, if that has said what they are. */
  private namedInk(style: CellStyle, tint: Color, share: number, paper: Color): Color | undefined {
    if (this.palette.colorDepth !== 4) return undefined;
    const inks = [inkOf(style), ...Array.from({length: CUBE_START}, (_, index) => NAMED | index)];
    const values = [tint, paper, paperOf(style), ...inks].map(color => this.rgbOf(color));
    if (!values.every(value => value !== undefined)) return undefined;
    const [to, newPaper, oldPaper, ...choices] = values;
    return inks[nearestInk(choices, blendOf(choices[0], to, share), newPaper, oldPaper)];
  }

  private rgbOf(color: Color): Color | undefined {
    if (color < NO_COLOR) return this.look.rgbOf(color === OWN_TEXT ? 'text' : 'background');
    if (color >= RGB) return color;
    const index = color & ~COLOR_KIND;
    return index < CUBE_START ? this.look.rgbOf(index) : RGB | rgbOfIndex(index);
  }
}
