import {intersect, type Rect, rectAt} from '../../layout/rect.js';
import {NO_INSETS} from '../../layout/style/layout-style.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {isTranslucent, NO_COLOR} from '../../layout/text/color.js';
import {SPACE} from '../../layout/text/glyph.js';
import {sweepCount} from '../../layout/text/interned.js';
import type {AmbiguousWidth} from '../../layout/text/width.js';
import type {CellGrid} from '../screen/cell-grid.js';
import type {Picture} from '../screen/picture.js';
import {RowDamage} from '../screen/row-damage.js';
import {borderLookOf} from '../tree/border-look.js';
import type {ElementBox, ElementNode} from '../tree/element.js';
import {opacityOf} from '../tree/props.js';
import type {Tree} from '../tree/tree.js';
import {backdropOf} from './backdrops.js';
import {paintBorder} from './border.js';
import {Brush} from './brush.js';
import type {Marker} from './marker.js';
import {type Visitor, walkBox, walkTree} from './walk.js';

/**
 * As in Ink, an empty `backgroundColor` turns down the box's, and a transform's result has only the
 * background that it kept, unless a box has set `textColor`.
 */
const skipsBackground = ({props}: ElementNode, colors: CellStyle): boolean =>
  !isTranslucent(colors.bg) &&
  (props.backgroundColor === '' || (props.transform !== undefined && colors.fg === NO_COLOR));

class Painter implements Visitor {
  constructor(
    private readonly brush: Brush,
    private readonly ambiguousWidth: AmbiguousWidth,
    private readonly markers: readonly Marker[] = [],
  ) {}

  visit(box: ElementBox, x: number, y: number, clip: Rect, colors: CellStyle): void {
    this.paint(box, x, y, clip, colors);
    const {brush, markers} = this;
    if (markers.length > 0) for (const marker of markers) marker.paint(brush, box, x, y, clip);
  }

  beforeLayer({owner}: ElementBox, clip: Rect): void {
    const color = backdropOf(owner);
    if (color === NO_COLOR) return;
    // A string may be wider than the window.
    const area = {...clip, right: Math.min(clip.right, owner.tree?.columns ?? 0)};
    this.brush.cover(area, clip, color);
  }

  hide(box: ElementBox, area: Rect, colors: CellStyle): void {
    const {background} = (box.style.isStandIn && box.parent ? box.parent : box).owner;
    this.brush.conceal(area, isTranslucent(background) ? background : colors.bg);
    // A box paints its own tint, but is not visited while its stand-in shows.
    if (box.style.isStandIn && isTranslucent(background)) this.brush.cover(area, area, background);
  }

  fade(box: ElementBox, y: number, clip: Rect, walk: () => void): void {
    const top = Math.max(clip.top, y + box.reachTop);
    const bottom = Math.min(clip.bottom, y + box.reachBottom);
    this.brush.fade(top, bottom, opacityOf(box.owner.props), walk);
  }

  private paint(box: ElementBox, x: number, y: number, clip: Rect, colors: CellStyle): void {
    const {text, owner} = box;
    if (text === undefined) {
      // A layer hides what is under it, with or without a colour.
      if (box.isWatched || box.kind === 'layer')
        this.paintBox(box, x, y, clip, overlayStyle(colors, owner.look));
      return;
    }
    const isSkipped = colors.bg !== NO_COLOR && skipsBackground(owner, colors);
    const style = overlayStyle(isSkipped ? {...colors, bg: NO_COLOR} : colors, owner.look);
    // Ink clips a text before it transforms it, so what a transform adds is never cut off.
    const isWidened = text.growth > 0 && !box.isNative;
    this.brush.text(text.painted, x, y, isWidened ? this.widen(clip, text.growth) : clip, style);
  }

  private erase({left, top, right, bottom}: Rect, clip: Rect, {bg}: CellStyle): void {
    this.brush.fill(left, top, right, bottom, clip, SPACE, {...PLAIN, bg});
  }

  private widen(clip: Rect, cells: number): Rect {
    return {...clip, right: Math.min(this.brush.columns, clip.right + cells)};
  }

  private paintBox(box: ElementBox, x: number, y: number, clip: Rect, colors: CellStyle): void {
    const {brush} = this;
    const {owner} = box;
    const {borders} = box.style;
    const inner = {
      left: x + borders.left,
      top: y + borders.top,
      right: x + box.width - borders.right,
      bottom: y + box.height - borders.bottom,
    };
    const {background} = owner;
    if (owner.props.opaque) brush.conceal(intersect(inner, clip), background || colors.bg);
    if (background !== NO_COLOR) brush.cover(inner, clip, background);
    else if (box.kind === 'layer') this.erase(inner, clip, colors);
    if (borders !== NO_INSETS) {
      if (owner.border?.sweeps !== sweepCount())
        owner.border = borderLookOf(owner.props, this.ambiguousWidth);
      const behind = isTranslucent(background) ? {...colors, bg: background} : colors;
      paintBorder(brush, owner.border, borders, inner, clip, behind);
    }
    if (!owner.drawing) return;
    const surface = intersect(inner, clip);
    for (const {x, y, text, style} of owner.drawing) {
      brush.text(text, inner.left + x, inner.top + y, surface, overlayStyle(colors, style));
    }
  }
}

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
      const brush = new Brush(grid, origin, tree.settings.palette, tree.look);
      const clip = band(grid, start, end);
      tree.highlight?.followTexts();
      const markers = tree.highlight ? [...tree.markers, tree.highlight] : tree.markers;
      walkTree(tree, clip, new Painter(brush, tree.settings.ambiguousWidth, markers));
    },
  };
}

/** The children that a static element has now, with the space that lies before and after it. */
export function staticPicture(tree: Tree, node: ElementNode): Picture {
  const {box} = node;
  const marginBottom = node.props.marginBottom ?? node.props.marginY ?? node.props.margin ?? 0;
  return {
    height: Math.max(0, box.top + box.height + Math.ceil(marginBottom)),
    damage: new RowDamage(),
    paint(grid, origin, start, end): void {
      const brush = new Brush(grid, origin, tree.settings.palette, tree.look);
      walkBox(
        box,
        box.left,
        box.top,
        band(grid, start, end),
        new Painter(brush, tree.settings.ambiguousWidth),
      );
    },
  };
}
