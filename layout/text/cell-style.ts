import {type Color, NO_COLOR, RGB} from './color.js';
import {type Palette, reduceColor} from './palette.js';

export const BOLD = 1;
export const DIM = 1 << 1;
export const ITALIC = 1 << 2;
export const UNDERLINE = 1 << 3;
export const BLINK = 1 << 4;
export const INVERSE = 1 << 5;
export const CONCEALED = 1 << 6;
export const STRIKETHROUGH = 1 << 7;
export const OVERLINE = 1 << 8;

/** The bits above the flags hold the id of an interned link. */
export const LINK_SHIFT = 9;
export const FLAGS = (1 << LINK_SHIFT) - 1;

export type CellStyle = {
  readonly fg: Color;
  readonly bg: Color;
  readonly attrs: number;
};

export const PLAIN: CellStyle = {fg: NO_COLOR, bg: NO_COLOR, attrs: 0};

/** `inner` laid over `outer`: its colours and link win where it has them, and flags add up. */
export function overlayStyle(outer: CellStyle, inner: CellStyle): CellStyle {
  if (inner === PLAIN) return outer;
  if (outer === PLAIN) return inner;
  return {
    fg: inner.fg || outer.fg,
    bg: inner.bg || outer.bg,
    attrs: (inner.attrs > FLAGS ? outer.attrs & FLAGS : outer.attrs) | inner.attrs,
  };
}

/** As much of a style as the terminal can show. */
export function reduceStyle(style: CellStyle, palette: Palette): CellStyle {
  const {colorDepth, hasStyles, garbledAttrs = 0} = palette;
  if (!hasStyles) return PLAIN;
  if (style.attrs & garbledAttrs) {
    return reduceStyle({...style, attrs: style.attrs & ~garbledAttrs}, palette);
  }
  if (colorDepth === 24) return style;
  if (style.fg >= RGB || style.bg >= RGB) palette.onReduced?.();
  const fg = reduceColor(style.fg, colorDepth);
  const bg = reduceColor(style.bg, colorDepth);
  return fg === style.fg && bg === style.bg ? style : {fg, bg, attrs: style.attrs};
}
