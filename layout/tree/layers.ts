import {type Placement, placeBox} from '../placement.js';
import {type Point, type Rect, rectAt, type Size} from '../rect.js';
import {damageNode} from './damage.js';
import {comparePaths, isDisplayed, pathTo} from './geometry.js';
import type {LayoutBox, LayoutNode} from './node.js';

/** Where a layer wants to be: beside an anchor, or else on the screen. */
export type LayerPlace = {
  /** The box that the anchor is, or is a part of, and a way to find the anchor once that is placed. */
  readonly anchor: {readonly box: LayoutBox; rect(): Rect} | undefined;
  readonly placement: Placement | undefined;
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

    const shown = [...this.all].filter(isDisplayed);
    shown.sort((a, b) => comparePaths(pathTo(a), pathTo(b)));
    const isPlaced = new Map<LayoutNode, boolean>();
    const place = (layer: LayoutNode): void => {
      if (isPlaced.has(layer)) return;
      isPlaced.set(layer, false);
      const wanted = this.placeOf(layer);
      const holder = layerAround(wanted.anchor?.box);
      if (holder) place(holder);
      // An anchor that would move with the layer itself gives it no place.
      const anchor = holder && !isPlaced.get(holder) ? undefined : wanted.anchor?.rect();
      const placement = wanted.placement ?? (anchor ? 'bottom' : 'center');
      moveTo(layer, placeBox(layer, placement, {anchor, area, screen}));
      isPlaced.set(layer, true);
    };
    for (const layer of shown) place(layer);
    shown.sort((a, b) => a.style.zIndex - b.style.zIndex);

    const before = this.shown;
    for (const [index, layer] of before.entries()) if (shown[index] !== layer) damageNode(layer);
    for (const [index, layer] of shown.entries()) if (before[index] !== layer) damageNode(layer);
    this.shown = shown;
  }
}
