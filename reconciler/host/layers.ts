import {placeBox} from '../../layout/placement.js';
import {rectAt} from '../../layout/rect.js';
import {compareTreeOrder, isDisplayed} from './ancestry.js';
import {rectOf} from './geometry.js';
import type {ElementNode} from './nodes.js';
import type {Tree} from './tree.js';

/** Moves each layer to its place, and returns those that show, from the lowest up. */
export function arrangeLayers(tree: Tree): ElementNode[] {
  const {columns, rows, root} = tree;
  // An inline frame grows to hold its layers, as far as the window allows.
  const top = Math.max(0, root.height - rows);
  const screen = rectAt(0, top, columns, rows);
  const area = {...screen, bottom: root.height};

  const shown = [...tree.layers].filter(isDisplayed).sort(compareTreeOrder);
  for (const layer of shown) {
    const target = layer.props.anchor?.current as ElementNode | null | undefined;
    const anchor = target && isDisplayed(target) ? rectOf(target) : undefined;
    const placement = layer.props.placement ?? (anchor ? 'bottom' : 'center');
    const {x, y} = placeBox(layer, placement, {anchor, area, screen});
    if (x === layer.left && y === layer.top) continue;
    tree.damageNode(layer);
    layer.left = x;
    layer.top = y;
    tree.damageNode(layer);
  }
  shown.sort((a, b) => a.zIndex - b.zIndex);

  const before = tree.shownLayers;
  for (const [index, layer] of before.entries()) if (shown[index] !== layer) tree.damageNode(layer);
  for (const [index, layer] of shown.entries()) if (before[index] !== layer) tree.damageNode(layer);
  return shown;
}
