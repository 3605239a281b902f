import {type Placement, placeBox} from '../placement.js';
import {type Rect, rectAt, type Size} from '../rect.js';
import {damageNode} from './damage.js';
import {comparePaths, isDisplayed, pathTo} from './geometry.js';
import type {LayoutBox, LayoutNode} from './node.js';

/** Where a layer wants to be: beside an anchor's place in the frame, or else on the screen. */
export type LayerPlace = {
  readonly anchor: Rect | undefined;
  readonly placement: Placement | undefined;
};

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
    for (const layer of shown) {
      const {anchor, placement = anchor ? 'bottom' : 'center'} = this.placeOf(layer);
      const {x, y} = placeBox(layer, placement, {anchor, area, screen});
      if (x === layer.left && y === layer.top) continue;
      damageNode(layer);
      layer.left = x;
      layer.top = y;
      damageNode(layer);
    }
    shown.sort((a, b) => a.style.zIndex - b.style.zIndex);

    const before = this.shown;
    for (const [index, layer] of before.entries()) if (shown[index] !== layer) damageNode(layer);
    for (const [index, layer] of shown.entries()) if (before[index] !== layer) damageNode(layer);
    this.shown = shown;
  }
}
