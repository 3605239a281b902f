import {type Placement, placeBox} from '../placement.js';
import {intersect, type Point, type Rect, rectAt, type Size} from '../rect.js';
import {damageNode} from './damage.js';
import {comparePaths, isDisplayed, pathTo} from './geometry.js';
import type {LayoutBox, LayoutNode} from './node.js';
import {type Stackable, stack} from './stacking.js';

/** The box that an element is, or is a part of, and a way to find the element once that is placed. */
type Landmark = {readonly box: LayoutBox; rect(): Rect};

/** Where a layer wants to be: beside an anchor, or else on the screen. */
export type LayerPlace = {
  readonly anchor: Landmark | undefined;
  readonly placement: Placement | undefined;
  /** What it must not hide. It changes between top and bottom, or else slides out of the window. */
  readonly avoid: Landmark | undefined;
  readonly turn: Stackable['turn'];
};

function layerAround(box: LayoutBox | undefined): LayoutNode | undefined {
  return box && box.kind !== 'layer' ? layerAround(box.parent) : (box as LayoutNode | undefined);
}

function moveTo(layer: LayoutNode, {x, y}: Point): void {
  if (x === layer.left && y === layer.top) return;
  damageNode(layer);
  layer.left = x;
  layer.top = y;
  damageNode(layer);
}

const areaOf = ({left, top, right, bottom}: Rect): number =>
  Math.max(0, right - left) * Math.max(0, bottom - top);

/** The share of a rectangle that a layer at a point would hide. */
const hiddenShare = ({width, height}: LayoutNode, {x, y}: Point, rect: Rect): number =>
  areaOf(intersect(rectAt(x, y, width, height), rect)) / Math.max(1, areaOf(rect));

/** Of two places, the first from which a layer leaves a landmark in view, or must slide least to. */
function clearOf(landmark: Landmark, layer: LayoutNode, first: Point, second: Point): Point {
  const rect = landmark.rect();
  // Any row of a dropdown may be the highlighted one, and a button is read whole, while half of a
  // large control still shows what it is.
  const isSmall = rect.right - rect.left < layer.width && rect.bottom - rect.top <= layer.height;
  const limit = isSmall || landmark.box.kind === 'layer' ? 0 : 0.5;
  const outwards = first.y < second.y ? -1 : 1;
  for (let rows = 0; ; rows += outwards) {
    const places = [
      {x: first.x, y: first.y + rows},
      {x: second.x, y: second.y - rows},
    ];
    const clear = places.find(place => hiddenShare(layer, place, rect) <= limit);
    if (clear) return clear;
  }
}

const opposite = (placement: Placement): Placement =>
  placement.replace(/top|bottom/, edge => (edge === 'top' ? 'bottom' : 'top')) as Placement;

/** The boxes that are laid out by themselves and painted over the rest. */
export class Layers {
  readonly all = new Set<LayoutNode>();
  /** Those that show, from the lowest up. */
  shown: readonly LayoutNode[] = [];

  constructor(private readonly placeOf: (layer: LayoutBox) => LayerPlace) {}

  /** Moves each layer to its place. */
  arrange(frameHeight: number, window: Size): void {
    if (this.all.size + this.shown.length === 0) return;
    // An inline frame grows to hold its layers, as far as the window allows.
    const top = Math.max(0, frameHeight - window.height);
    const screen = rectAt(0, top, window.width, window.height);
    const area = {...screen, bottom: frameHeight};

    const layers = [...this.all].filter(isDisplayed);
    layers.sort((a, b) => comparePaths(pathTo(a), pathTo(b)));
    const isPlaced = new Map<LayoutNode, boolean>();
    const entries = new Map<LayoutNode, Stackable>();
    const place = (layer: LayoutNode): void => {
      if (isPlaced.has(layer)) return;
      isPlaced.set(layer, false);
      const wanted = this.placeOf(layer);
      const holder = layerAround(wanted.anchor?.box);
      if (holder) place(holder);
      // An anchor that would move with the layer itself gives it no place.
      const anchor = holder && !isPlaced.get(holder) ? undefined : wanted.anchor?.rect();
      const placement = wanted.placement ?? (anchor ? 'bottom' : 'center');
      let point = placeBox(layer, placement, {anchor, area, screen});
      if (wanted.avoid && opposite(placement) !== placement) {
        const other = placeBox(layer, opposite(placement), {anchor, area, screen});
        const around = layerAround(wanted.avoid.box);
        if (around) place(around);
        // With the element inside it, it stays on its side, or it would jump from under a click.
        if (around !== layer) point = clearOf(wanted.avoid, layer, point, other);
        else if (Math.abs(other.y - layer.top) < Math.abs(point.y - layer.top)) point = other;
      }
      moveTo(layer, point);
      isPlaced.set(layer, true);
      entries.set(layer, {
        layer,
        turn: wanted.turn,
        holder: anchor ? holder : layerAround(layer.parent),
        isAnchored: anchor !== undefined,
      });
    };
    for (const layer of layers) place(layer);
    const shown = layers.length < 2 ? layers : stack(layers.flatMap(one => entries.get(one) ?? []));

    const before = this.shown;
    for (const [index, layer] of before.entries()) if (shown[index] !== layer) damageNode(layer);
    for (const [index, layer] of shown.entries()) if (before[index] !== layer) damageNode(layer);
    this.shown = shown;
  }
}
