import type {Rect} from '../../layout/rect.js';
import {type CellStyle, overlayStyle, PLAIN} from '../../layout/text/cell-style.js';
import {CLEAR} from '../../layout/text/color.js';
import {clipWithin, firstAbove} from '../../layout/tree/index.js';
import type {ElementBox} from '../tree/element.js';
import type {Tree} from '../tree/tree.js';

export type Visitor = {
  /** Sees a box with its corner at `x`, `y`, and the colours that the boxes round it hand down. */
  visit(box: ElementBox, x: number, y: number, clip: Rect, colors: CellStyle): void;
  /** Is given the walk of a box that has an `opacity`, and of all in it, to run or leave out. */
  fade?(box: ElementBox, y: number, clip: Rect, walk: () => void): void;
  beforeLayer?(layer: ElementBox, clip: Rect): void;
};

/** A box whose `zIndex` takes it out of its turn. */
type Stacked = {box: ElementBox; x: number; y: number; clip: Rect; colors: CellStyle};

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
  if (box.hasSunkenChild)
    walkStacked(sunkenChildren({box, x: left, y: top, clip, colors}), visitor);

  const start = rowIndex ? firstAbove(rowIndex.bottoms, clip.top - top) : 0;
  const end = rowIndex ? firstAbove(rowIndex.tops, clip.bottom - top - 1) : children.length;
  for (let index = start; index < end; index++) {
    const child = children[index];
    const childX = left + child.left;
    const childY = top + child.top;
    if (!reaches(child, childX, childY, clip) || !child.isInFlow) continue;
    const {zIndex} = child.style;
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
}

const sunkenChildren = ({box, x, y, clip, colors}: Stacked): Stacked[] =>
  box.children
    .filter(child => child.style.zIndex < 0 && child.isInFlow)
    .map(child => ({box: child, x: x + child.left, y: y + child.top, clip, colors}))
    .filter(entry => reaches(entry.box, entry.x, entry.y, clip));

/** Walks a box with all that is in it. As in CSS, no `zIndex` takes a box out of one that is faded. */
function walkFrom(entry: Stacked, visitor: Visitor): void {
  const {box, y, clip} = entry;
  if (box.owner.isFaded && visitor.fade)
    visitor.fade(box, y, clip, () => walkWhole(entry, visitor));
  else walkWhole(entry, visitor);
}

function walkWhole({box, x, y, clip, colors}: Stacked, visitor: Visitor): void {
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
