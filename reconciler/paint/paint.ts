import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {type CellStyle, INVERSE, overlayStyle} from '../../layout/text/cell-style.js';
import {NO_COLOR} from '../../layout/text/color.js';
import {SPACE} from '../../layout/text/glyph.js';
import type {ElementNode} from '../host/nodes.js';
import type {Tree} from '../host/tree.js';
import type {CellGrid} from '../screen/cell-grid.js';
import type {Picture} from '../screen/picture.js';
import {RowDamage} from '../screen/row-damage.js';
import {paintBorder} from './border.js';
import {Brush} from './brush.js';
import {type Visit, walkElement, walkTree} from './walk.js';

function paintBox(
  brush: Brush,
  node: ElementNode,
  x: number,
  y: number,
  clip: Rect,
  colors: CellStyle,
): void {
  // A layer hides what is under it, with or without a colour.
  const isFilled = node.look.bg !== NO_COLOR || node.kind === 'layer';
  if (!isFilled && !node.props.borderStyle && !node.drawing) return;
  const {insets} = node;
  const inner = {
    left: x + insets.left,
    top: y + insets.top,
    right: x + node.width - insets.right,
    bottom: y + node.height - insets.bottom,
  };
  if (isFilled) brush.fill(inner, clip, SPACE, {fg: NO_COLOR, bg: colors.bg, attrs: 0});
  if (node.props.borderStyle) paintBorder(brush, node, inner, clip, colors);
  if (!node.drawing) return;
  const surface = intersect(inner, clip);
  for (const {x, y, text, style} of node.drawing) {
    brush.text(text, inner.left + x, inner.top + y, surface, overlayStyle(colors, style));
  }
}

/**
 * As in Ink, an empty `backgroundColor` turns down the box's, and a transform's result has only the
 * background that it kept, unless a box has set `textColor`.
 */
const skipsBackground = ({props}: ElementNode, colors: CellStyle): boolean =>
  props.backgroundColor === '' || (props.transform !== undefined && colors.fg === NO_COLOR);

/** Ink clips a text before it transforms it, so what a transform adds is never cut off. */
function clipForText(brush: Brush, {text, isNative}: ElementNode, clip: Rect): Rect {
  if (!text?.growth || isNative) return clip;
  return {...clip, right: Math.min(brush.columns, clip.right + text.growth)};
}

const painter =
  (brush: Brush): Visit =>
  (node, x, y, clip, colors) => {
    const outer = node.text && skipsBackground(node, colors) ? {...colors, bg: NO_COLOR} : colors;
    const style = overlayStyle(outer, node.look);
    if (node.text) brush.text(node.text.block, x, y, clipForText(brush, node, clip), style);
    else paintBox(brush, node, x, y, clip, style);
  };

const band = (grid: CellGrid, start: number, end: number): Rect =>
  rectAt(0, start, grid.columns, end - start);

/** A tree's live frame. The tree must be laid out before it is painted. */
export function framePicture(tree: Tree): Picture {
  return {
    get height(): number {
      return tree.height;
    },
    damage: tree.damage,
    paint(grid, origin, start, end): void {
      const brush = new Brush(grid, origin, tree.settings.palette);
      const clip = band(grid, start, end);
      walkTree(tree, clip, painter(brush));
      for (const area of tree.highlights) brush.toggle(intersect(area, clip), INVERSE);
    },
  };
}

/** The children that a static element has now, with the space that lies before and after it. */
export function staticPicture(tree: Tree, node: ElementNode): Picture {
  const marginBottom = node.props.marginBottom ?? node.props.marginY ?? node.props.margin ?? 0;
  return {
    height: Math.max(0, node.top + node.height + Math.ceil(marginBottom)),
    damage: new RowDamage(),
    paint(grid, origin, start, end): void {
      const brush = new Brush(grid, origin, tree.settings.palette);
      walkElement(node, node.left, node.top, band(grid, start, end), painter(brush));
    },
  };
}
