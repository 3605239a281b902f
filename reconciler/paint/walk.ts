import {intersect, isEmpty, type Rect, rectAt} from '../../layout/rect.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {CLEAR} from '../../layout/text/color.js';
import {clipWithin, firstAbove, type Stuck} from '../../layout/tree/index.js';
import type {ElementBox, ElementNode} from '../tree/element.js';
import type {Tree} from '../tree/tree.js';

export type Visitor = {
  /** Sees a box with its corner at `x`, `y`, and the colours that the boxes round it hand down. */
  visit(box: ElementBox, x: number, y: number, clip: Rect, colors: CellStyle): void;
  /** Is given the walk of a box that has an `opacity`, and of all in it, to run or leave out. */
  fade?(box: ElementBox, y: number, clip: Rect, walk: () => void): void;
  /** A stuck box is about to be visited, and hides all that has been in this area. */
  hide?(box: ElementBox, area: Rect, colors: CellStyle): void;
  /** A view whose sticky boxes are to be seen where they lie in its content. */
  readonly unstuckView?: ElementBox;
  beforeLayer?(layer: ElementBox, clip: Rect): void;
};

type StuckBox = Stuck<ElementNode>;

/** A box that is walked out of its turn. */
type Stacked = {
  box: ElementBox;
  x: number;
  y: number;
  clip: Rect;
  colors: CellStyle;
  stuck?: StuckBox;
};

const reaches = (box: ElementBox, x: number, y: number, clip: Rect): boolean =>
  y + box.reachBottom > clip.top &&
  y + box.reachTop < clip.bottom &&
  x + box.reachRight > clip.left &&
  x + box.reachLeft < clip.right;

/** Walks what is in a box at `x`, `y`. `raised` collects the boxes that must come later. */
function walkChildren(
  box: ElementBox,
  x: number,
  y: number,
  outerClip: Rect,
  outerColors: CellStyle,
  visitor: Visitor,
  raised: Stacked[],
): void {
  const clip = clipWithin(box, x, y, outerClip);
  if (clip.bottom <= clip.top || clip.right <= clip.left) return;
  const colors = box.isWatched ? overlayStyle(outerColors, box.owner.look) : outerColors;
  const left = x - box.offsetX;
  const top = y - box.offsetY;
  const {children, rowIndex} = box;
  const stuck = box.stuckWithin && stuckChildren(box, visitor);
  if (box.hasSunkenChild)
    walkStacked(sunkenChildren({box, x: left, y: top, clip, colors}, stuck), visitor);

  const start = rowIndex ? firstAbove(rowIndex.bottoms, clip.top - top) : 0;
  const end = rowIndex ? firstAbove(rowIndex.tops, clip.bottom - top - 1) : children.length;
  for (let index = start; index < end; index++) {
    const child = children[index];
    const childX = left + child.left;
    const childY = top + child.top;
    if (!reaches(child, childX, childY, clip) || !child.isInFlow) continue;
    const {zIndex, isStandIn} = child.style;
    if (isStandIn || (stuck !== undefined && isAmong(stuck, child))) continue;
    if (zIndex > 0) raised.push({box: child, x: childX, y: childY, clip, colors});
    if (zIndex > 0 || zIndex < 0) continue;
    if (child.isWatched && child.owner.isFaded) {
      walkFrom({box: child, x: childX, y: childY, clip, colors}, visitor);
      continue;
    }
    visitor.visit(child, childX, childY, clip, colors);
    if (child.children.length > 0)
      walkChildren(child, childX, childY, clip, colors, visitor, raised);
  }
  if (stuck === undefined) return;
  // A stuck box never leaves its parent, so coming last in that puts it over what it slides across.
  for (const one of stuck) {
    const entry = {
      box: one.box,
      x: left + one.box.left,
      y: top + one.box.top + one.by,
      clip,
      colors,
      stuck: one,
    };
    if (!reaches(entry.box, entry.x, entry.y, clip)) continue;
    if (one.box.style.zIndex > 0) raised.push(entry);
    else walkFrom(entry, visitor);
  }
}

const stuckChildren = (parent: ElementBox, {unstuckView}: Visitor): StuckBox[] | undefined =>
  parent.stuckWithin?.filter(({box, view}) => box.parent === parent && view !== unstuckView);

const isAmong = (stuck: readonly StuckBox[], child: ElementBox): boolean =>
  stuck.some(({box}) => box === child);

const sunkenChildren = ({box, x, y, clip, colors}: Stacked, stuck: StuckBox[] = []): Stacked[] =>
  box.children
    .filter(child => child.style.zIndex < 0 && child.isInFlow && !isAmong(stuck, child))
    .map(child => ({box: child, x: x + child.left, y: y + child.top, clip, colors}))
    .filter(entry => reaches(entry.box, entry.x, entry.y, clip));

/** Walks a box with all that is in it. As in CSS, no `zIndex` takes a box out of one that is faded. */
function walkFrom(entry: Stacked, visitor: Visitor): void {
  const {box, y, clip} = entry;
  if (box.owner.isFaded && visitor.fade)
    visitor.fade(box, y, clip, () => walkWhole(entry, visitor));
  else walkWhole(entry, visitor);
}

/** Clears the way for a stuck box, and gives what shows there: the box, or its stand-in. */
function enterStuck(entry: Stacked, {box, shown}: StuckBox, visitor: Visitor): Stacked {
  const {x, y, clip, colors} = entry;
  const inner =
    shown === box
      ? entry
      : {
          box: shown,
          x: x + shown.left,
          y: y + shown.top,
          clip,
          colors: overlayStyle(colors, box.owner.look),
        };
  const area = intersect(rectAt(inner.x, inner.y, shown.width, shown.height), clip);
  if (!isEmpty(area)) visitor.hide?.(shown, area, inner.colors);
  return inner;
}

function walkWhole(entry: Stacked, visitor: Visitor): void {
  const {box, x, y, clip, colors} = entry.stuck ? enterStuck(entry, entry.stuck, visitor) : entry;
  const raised: Stacked[] = [];
  visitor.visit(box, x, y, clip, colors);
  walkChildren(box, x, y, clip, colors, visitor, raised);
  if (raised.length > 0) walkStacked(raised, visitor);
}

/** Walks boxes by rising `zIndex`. Each is followed by the raised boxes inside it. */
function walkStacked(entries: Stacked[], visitor: Visitor): void {
  entries.sort((a, b) => a.box.style.zIndex - b.box.style.zIndex);
  for (const entry of entries) walkFrom(entry, visitor);
}

/** A layer does not lie on its ancestors, so it takes the nearest background that is not translucent. */
function colorsWithin(box: ElementBox | undefined): CellStyle {
  if (!box) return PLAIN;
  const [outer, {look}] = [colorsWithin(box.parent), box.owner];
  return overlayStyle(outer, look.bg === CLEAR ? {...look, bg: outer.bg} : look);
}

/** Visits a box at `x`, `y` and whatever in it reaches into `clip`, in the order of painting. */
export function walkBox(box: ElementBox, x: number, y: number, clip: Rect, visitor: Visitor): void {
  if (reaches(box, x, y, clip))
    walkFrom({box, x, y, clip, colors: colorsWithin(box.parent)}, visitor);
}

/** Visits all of a frame that reaches into `clip`, from the bottom layer to the top. */
export function walkTree(tree: Tree, clip: Rect, visitor: Visitor): void {
  walkBox(tree.root.box, 0, 0, clip, visitor);
  for (const layer of tree.layout.shownLayers) {
    visitor.beforeLayer?.(layer, clip);
    walkBox(layer, layer.left, layer.top, clip, visitor);
  }
}
