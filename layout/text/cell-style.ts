import {type Color, isTranslucent, NO_COLOR, RGB, withoutAlpha} from './color.js';
import {type Palette, reduceColor} from './palette.js';
import {
  colorOfUnderline,
  overlayUnderline,
  PLAIN_UNDERLINE,
  type Underline,
  withColor,
} from './underline.js';

export const BOLD = 1;
export const DIM = 1 << 1;
export const ITALIC = 1 << 2;
export const UNDERLINE = 1 << 3;
export const BLINK = 1 << 4;
export const INVERSE = 1 << 5;
export const CONCEALED = 1 << 6;
export const STRIKETHROUGH = 1 << 7;
export const OVERLINE = 1 << 8;
/** Cancels `BOLD`, whichever element that comes from. It never reaches a cell. */
export const NEVER_BOLD = 1 << 9;

/** The bits above the flags hold the id of an interned link. */
export const LINK_SHIFT = 10;
export const FLAGS = (1 << LINK_SHIFT) - 1;

export type CellStyle = {
  readonly fg: Color;
  readonly bg: Color;
  readonly attrs: number;
  /** It shows only with the `UNDERLINE` flag. */
  readonly underline: Underline;
};

export const PLAIN: CellStyle = {fg: NO_COLOR, bg: NO_COLOR, attrs: 0, underline: PLAIN_UNDERLINE};

/** `inner` laid over `outer`: its colours and link win where it has them, and flags add up. */
export function overlayStyle(outer: CellStyle, inner: CellStyle): CellStyle {
  if (inner === PLAIN) return outer;
  if (outer === PLAIN) return inner;
  return {
    fg: inner.fg || outer.fg,
    bg: inner.bg || outer.bg,
    attrs: (inner.attrs > FLAGS ? outer.attrs & FLAGS : outer.attrs) | inner.attrs,
    underline: inner.underline
      ? overlayUnderline(outer.underline, inner.underline)
      : outer.underline,
  };
}

/** Whether a style has more in it than colours and flags that can go into a cell as they are. */
export const needsReducing = ({bg, attrs, underline}: CellStyle): boolean =>
  (underline | (attrs & NEVER_BOLD)) !== 0 || isTranslucent(bg);

/** As much of a style as the terminal can show. */
export function reduceStyle(style: CellStyle, palette: Palette): CellStyle {
  const {colorDepth, hasStyles, garbledAttrs = 0} = palette;
  if (!hasStyles) return PLAIN;
  if (style.attrs & garbledAttrs) {
    return reduceStyle({...style, attrs: style.attrs & ~garbledAttrs}, palette);
  }
  const isSimple = !needsReducing(style);
  if (isSimple && colorDepth === 24) return style;
  if (style.fg >= RGB || style.bg >= RGB) palette.onReduced?.();
  const fg = reduceColor(style.fg, colorDepth);
  const bg = reduceColor(withoutAlpha(style.bg), colorDepth);
  if (isSimple && fg === style.fg && bg === style.bg) return style;
  const attrs = style.attrs & NEVER_BOLD ? style.attrs & ~(BOLD | NEVER_BOLD) : style.attrs;
  const line = attrs & UNDERLINE ? style.underline : PLAIN_UNDERLINE;
  const underline = withColor(line, reduceColor(colorOfUnderline(line), colorDepth));
  return {fg, bg, attrs, underline};
}
