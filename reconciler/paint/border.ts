import boxes, {type BoxStyle as BorderCharacters} from 'cli-boxes';
import {type Rect, rectAt} from '../../layout/rect.js';
import {type CellStyle, DIM} from '../../layout/text/cell-style.js';
import {NO_COLOR, parseColor} from '../../layout/text/color.js';
import {type Glyph, SPACE} from '../../layout/text/glyph.js';
import {CLUSTER} from '../../layout/text/interned.js';
import {shapeString} from '../../layout/text/shape.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {ElementNode} from '../tree/element.js';
import type {BoxStyle} from '../tree/styles.js';
import type {Brush} from './brush.js';

type Part = keyof BorderCharacters;
type BorderGlyphs = Record<Part, Glyph>;

const parts = Object.keys(boxes.classic) as Part[];
const glyphsByWidth = [new WeakMap<object, BorderGlyphs>(), new WeakMap<object, BorderGlyphs>()];

/** A border is one cell thick. Where its character is wider, an ASCII one stands in. */
function glyphOf(characters: BorderCharacters, part: Part, ambiguousWidth: AmbiguousWidth): Glyph {
  const {cells, width} = shapeString(characters[part] ?? '', ambiguousWidth);
  if (width === 0) return SPACE;
  return cells.length === 1 ? cells[0] : boxes.classic[part].charCodeAt(0);
}

function glyphsOf(style: BoxStyle['borderStyle'], ambiguousWidth: AmbiguousWidth): BorderGlyphs {
  const characters = typeof style === 'string' ? boxes[style] : (style ?? boxes.single);
  const cache = glyphsByWidth[ambiguousWidth - 1];
  let glyphs = cache.get(characters);
  if (!glyphs) {
    const entries = parts.map(part => [part, glyphOf(characters, part, ambiguousWidth)]);
    glyphs = Object.fromEntries(entries) as BorderGlyphs;
    // A cluster's id is good only until the next sweep.
    if (Object.values(glyphs).every(glyph => !(glyph & CLUSTER))) cache.set(characters, glyphs);
  }
  return glyphs;
}

const propsBySide = {
  top: ['borderTopColor', 'borderTopBackgroundColor', 'borderTopDimColor'],
  bottom: ['borderBottomColor', 'borderBottomBackgroundColor', 'borderBottomDimColor'],
  left: ['borderLeftColor', 'borderLeftBackgroundColor', 'borderLeftDimColor'],
  right: ['borderRightColor', 'borderRightBackgroundColor', 'borderRightDimColor'],
} as const;

function sideStyle(props: BoxStyle, side: keyof typeof propsBySide, colors: CellStyle): CellStyle {
  const [color, background, dim] = propsBySide[side];
  // As in Ink, a border has no background of its own accord, unless a box has set `textColor`.
  const behind = colors.fg === NO_COLOR ? NO_COLOR : colors.bg;
  return {
    fg: parseColor(props[color] ?? props.borderColor) || colors.fg,
    bg: parseColor(props[background] ?? props.borderBackgroundColor) || behind,
    attrs: (props[dim] ?? props.borderDimColor) ? DIM : 0,
  };
}

export function paintBorder(
  brush: Brush,
  node: ElementNode,
  inner: Rect,
  clip: Rect,
  colors: CellStyle,
): void {
  const {props} = node;
  const {borders: insets} = node.box.style;
  const glyphs = glyphsOf(props.borderStyle, node.tree?.settings.ambiguousWidth ?? 1);
  const {left, top, right, bottom} = inner;

  const paintEdge = (side: 'top' | 'bottom', y: number): void => {
    if (!insets[side] || y < clip.top || y >= clip.bottom) return;
    const style = sideStyle(props, side, colors);
    const end = Math.max(left, right);
    brush.fill(rectAt(left - 1, y, insets.left, 1), clip, glyphs[`${side}Left`], style);
    brush.fill(rectAt(left, y, end - left, 1), clip, glyphs[side], style);
    brush.fill(rectAt(end, y, insets.right, 1), clip, glyphs[`${side}Right`], style);
  };
  const paintSide = (side: 'left' | 'right', x: number): void => {
    if (!insets[side]) return;
    brush.fill(rectAt(x, top, 1, bottom - top), clip, glyphs[side], sideStyle(props, side, colors));
  };
  paintEdge('top', top - 1);
  paintSide('left', left - 1);
  paintSide('right', right);
  paintEdge('bottom', bottom);
}
