import boxes, {type BoxStyle as BorderCharacters} from 'cli-boxes';
import {type CellStyle, DIM, PLAIN} from '../../layout/text/cell-style.js';
import {parseBackground, parseColor} from '../../layout/text/color.js';
import {type Glyph, SPACE} from '../../layout/text/glyph.js';
import {CLUSTER, sweepCount} from '../../layout/text/interned.js';
import {shapeString} from '../../layout/text/shape.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {BoxStyle} from './styles.js';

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

type Side = keyof typeof propsBySide;

function sideStyle(props: BoxStyle, side: Side): CellStyle {
  const [color, background, dim] = propsBySide[side];
  const fg = parseColor(props[color] ?? props.borderColor);
  const bg = parseBackground(props[background] ?? props.borderBackgroundColor);
  const attrs = (props[dim] ?? props.borderDimColor) ? DIM : 0;
  return fg || bg || attrs ? {...PLAIN, fg, bg, attrs} : PLAIN;
}

/** A border's glyphs, and each side's own style. */
export type BorderLook = Readonly<Record<Side, CellStyle>> & {
  readonly glyphs: BorderGlyphs;
  /** The glyphs may hold the ids of clusters, which are good until `sweepCount` is past this. */
  readonly sweeps: number;
};

export const borderLookOf = (props: BoxStyle, ambiguousWidth: AmbiguousWidth): BorderLook => ({
  top: sideStyle(props, 'top'),
  bottom: sideStyle(props, 'bottom'),
  left: sideStyle(props, 'left'),
  right: sideStyle(props, 'right'),
  glyphs: glyphsOf(props.borderStyle, ambiguousWidth),
  sweeps: sweepCount(),
});
