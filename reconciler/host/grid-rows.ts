import {placeColumns} from '../../layout/grid.js';
import type {LayoutStyle} from '../../layout/layout-style.js';
import {containerOf} from './geometry.js';
import type {ElementNode} from './nodes.js';
import type {Tree} from './tree.js';

const SHARED = {span: undefined, offset: 0};

/** Keeps a full line from wrapping early through an error in the last digit. */
const SLACK = 0.01;

function setGridStyle(tree: Tree, node: ElementNode, style: LayoutStyle | undefined): void {
  const old = node.gridStyle;
  const keys = Object.keys({...old, ...style}) as (keyof LayoutStyle)[];
  if (keys.every(key => old?.[key] === style?.[key])) return;
  node.gridStyle = style;
  tree.yoga.gridStyleChanged(node);
}

/** Whether an element is as wide as its content, with no limit that 100% could be taken of. */
const shrinksToFit = ({props}: ElementNode): boolean =>
  props.position === 'absolute' || (props.isUnbounded === true && props.flexDirection !== 'column');

/** The outermost row whose width comes from its content, of this one and those round it. */
function contentSizedRow(row: ElementNode): ElementNode | undefined {
  let outermost = row;
  let found: ElementNode | undefined;
  for (let node: ElementNode | undefined = row; node; node = containerOf(node)) {
    if (typeof node.props.width === 'number') break;
    if (node.kind === 'row') outermost = node;
    if (shrinksToFit(node)) found = outermost;
  }
  return found;
}

/** Whether a row is held at its content's width, so that a change of that content must free it. */
export const isPinned = (row: ElementNode): boolean => row.gridStyle?.minWidth !== undefined;

/** Lets a row that is sized by its content be measured afresh, and not by its old columns. */
export function loosenColumns(tree: Tree, row: ElementNode): void {
  if (!row.gridStyle || !(isPinned(row) || contentSizedRow(row))) return;
  for (const node of [row, ...row.boxes]) setGridStyle(tree, node, undefined);
}

/**
 * Gives a row's columns their widths in whole cells, now that its own is known. Percentages would
 * leave them fractions, and text would wrap at one width and be painted at another.
 */
export function fitColumns(tree: Tree, row: ElementNode): void {
  const yoga = row.box?.node;
  if (!yoga || !row.isPlaced) return;
  const roundedAway = yoga.getComputedWidth() - row.width;

  const columns = row.boxes.filter(child => child.isInFlow && child.props.position !== 'absolute');
  const spans = columns.map(column => column.props.gridColumn ?? SHARED);
  const slots = placeColumns(spans, row.width, row.props.gridGap ?? 0);
  const wraps = slots.filter(slot => slot.after !== undefined).length > 1;

  const pinned = contentSizedRow(row) === row && {minWidth: row.width, maxWidth: row.width};
  setGridStyle(tree, row, {...row.gridStyle, flexWrap: wraps ? 'wrap' : 'nowrap', ...pinned});
  for (const [index, {width, before, after}] of slots.entries()) {
    setGridStyle(tree, columns[index], {
      ...columns[index].gridStyle,
      width,
      flexGrow: 0,
      flexShrink: 0,
      marginLeft: before,
      marginRight: wraps && after !== undefined ? after + roundedAway - SLACK : 0,
    });
  }
}
