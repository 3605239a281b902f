import {Edge} from 'yoga-layout';
import {placeColumns} from '../../layout/grid.js';
import type {LayoutStyle} from '../../layout/layout-style.js';
import type {ElementNode} from './nodes.js';
import type {Tree} from './tree.js';

const SHARED = {span: undefined, offset: 0};

/** Keeps a full line from wrapping early through an error in the last digit. */
const SLACK = 0.01;

function setGridStyle(tree: Tree, node: ElementNode, style: LayoutStyle): void {
  const old = node.gridStyle;
  const keys = Object.keys(style) as (keyof LayoutStyle)[];
  if (old && keys.every(key => old[key] === style[key])) return;
  node.gridStyle = style;
  tree.restyle(node);
}

/**
 * Gives a row's columns their widths in whole cells, now that its own is known. Percentages would
 * leave them fractions, and text would wrap at one width and be painted at another.
 */
export function fitColumns(tree: Tree, row: ElementNode): void {
  const yoga = row.box?.node;
  if (!yoga || !row.isPlaced) return;
  const padding = yoga.getComputedPadding(Edge.Left) + yoga.getComputedPadding(Edge.Right);
  const width = Math.max(0, Math.round(row.width - row.insets.left - row.insets.right - padding));
  const roundedAway = yoga.getComputedWidth() - row.width;

  const columns = row.boxes.filter(child => child.isInFlow && child.props.position !== 'absolute');
  const spans = columns.map(column => column.props.gridColumn ?? SHARED);
  const slots = placeColumns(spans, width, row.props.gridGap ?? 0);
  const wraps = slots.filter(slot => slot.after !== undefined).length > 1;

  setGridStyle(tree, row, {flexWrap: wraps ? 'wrap' : 'nowrap'});
  for (const [index, {width, before, after}] of slots.entries()) {
    setGridStyle(tree, columns[index], {
      width,
      flexGrow: 0,
      flexShrink: 0,
      marginLeft: before,
      marginRight: wraps && after !== undefined ? after + roundedAway - SLACK : 0,
    });
  }
}
