import type {Rect} from '../../layout/rect.js';
import type {Insets} from '../../layout/style/layout-style.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {CLEAR, isTranslucent, NO_COLOR} from '../../layout/text/color.js';
import type {BorderLook} from '../tree/border-look.js';
import type {Brush} from './brush.js';

/** Paints the sides that `insets` has, round `inner`. */
export function paintBorder(
  brush: Brush,
  {glyphs, top, bottom, left, right}: BorderLook,
  insets: Insets,
  inner: Rect,
  clip: Rect,
  colors: CellStyle,
): void {
  // As in Ink, a border has no background of its own accord, unless a box has set `textColor`.
  const bare = isTranslucent(colors.bg) ? {...PLAIN, bg: CLEAR} : PLAIN;
  const base = colors.fg === NO_COLOR ? bare : colors;
  const end = Math.max(inner.left, inner.right);
  const paintEdge = (
    y: number,
    own: CellStyle,
    first: number,
    glyph: number,
    last: number,
  ): void => {
    if (y < clip.top || y >= clip.bottom) return;
    const style = overlayStyle(base, own);
    brush.fill(inner.left - insets.left, y, inner.left, y + 1, clip, first, style);
    brush.fill(inner.left, y, end, y + 1, clip, glyph, style);
    brush.fill(end, y, end + insets.right, y + 1, clip, last, style);
  };
  const paintSide = (x: number, own: CellStyle, glyph: number): void =>
    brush.fill(x, inner.top, x + 1, inner.bottom, clip, glyph, overlayStyle(base, own));

  if (insets.top) paintEdge(inner.top - 1, top, glyphs.topLeft, glyphs.top, glyphs.topRight);
  if (insets.left) paintSide(inner.left - 1, left, glyphs.left);
  if (insets.right) paintSide(inner.right, right, glyphs.right);
  if (insets.bottom)
    paintEdge(inner.bottom, bottom, glyphs.bottomLeft, glyphs.bottom, glyphs.bottomRight);
}
