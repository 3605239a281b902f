import {placeColumns} from '../grid.js';
import {wraps} from '../style/flex-style.js';
import type {LayoutProps} from '../style/layout-style.js';
import {containerOf, type LayoutNode} from './node.js';
import {impose} from './restyle.js';

/** Keeps a full line from wrapping early through an error in the last digit. */
const SLACK = 0.01;

const LOOSE_ROW: LayoutProps = {flexWrap: undefined, minWidth: undefined, maxWidth: undefined};
const LOOSE_COLUMN: LayoutProps = {
  width: undefined,
  height: undefined,
  flexGrow: undefined,
  flexShrink: undefined,
  marginLeft: undefined,
  marginRight: undefined,
};

const columnsOf = (row: LayoutNode): LayoutNode[] =>
  row.children.filter(child => child.isInFlow && !child.style.isAbsolute);

/** Whether a box is as wide as its content, with no limit that 100% could be taken of. */
const shrinksToFit = ({style, parent}: LayoutNode): boolean =>
  style.isAbsolute ||
  (style.isUnbounded && !style.isColumn) ||
  (parent?.style.isColumn === true && wraps(parent.style));

/** The outermost row whose width comes from its content, of this one and those round it. */
function contentSizedRow(row: LayoutNode): LayoutNode | undefined {
  let outermost = row;
  let found: LayoutNode | undefined;
  for (let node: LayoutNode | undefined = row; node; node = containerOf(node)) {
    if (typeof node.ownStyle.props.width === 'number') break;
    if (node.kind === 'row') outermost = node;
    if (shrinksToFit(node)) found = outermost;
  }
  return found;
}

/** Whether a row is held at its content's width, so that a change of that content must free it. */
export const isPinned = (row: LayoutNode): boolean => row.imposed?.minWidth !== undefined;

/** Whether a column is only holding its place, so that what is in it need not be laid out yet. */
export const awaitsFit = ({imposed, parent}: LayoutNode): boolean =>
  imposed?.height === 0 && imposed.width === 0 && parent?.kind === 'row';

/** A new row's first layout is only to find its width, and for most that does not take the columns. */
export function emptyColumns(row: LayoutNode): void {
  if (!row.tree || contentSizedRow(row)) return;
  for (const column of columnsOf(row)) impose(column, {width: 0, height: 0});
}

/** Lets a row that is sized by its content be measured afresh, and not by its old columns. */
export function loosenColumns(row: LayoutNode): void {
  if (!isPinned(row) && !contentSizedRow(row)) return;
  impose(row, LOOSE_ROW);
  for (const child of row.children) if (child.kind !== 'layer') impose(child, LOOSE_COLUMN);
}

/**
 * Gives a row's columns their widths in whole cells, now that its own is known. Percentages would
 * leave them fractions, and text would wrap at one width and be painted at another.
 */
export function fitColumns(row: LayoutNode): void {
  if (!row.isPlaced) return;
  const roundedAway = row.offeredWidth - row.width;

  const columns = columnsOf(row);
  for (const child of row.children) {
    if (child.style.isAbsolute && child.imposed && child.kind !== 'layer')
      impose(child, LOOSE_COLUMN);
  }
  const spans = columns.map(({style: {props}}) => ({
    span: props.gridSpan,
    offset: props.gridOffset ?? 0,
  }));
  const slots = placeColumns(spans, row.width, row.style.props.gridGap ?? 0);
  const isWrapped = slots.filter(slot => slot.after !== undefined).length > 1;

  const pinned = contentSizedRow(row) === row && {minWidth: row.width, maxWidth: row.width};
  impose(row, {flexWrap: isWrapped ? 'wrap' : 'nowrap', ...pinned});
  for (const [index, {width, before, after}] of slots.entries()) {
    impose(columns[index], {
      width,
      height: undefined,
      flexGrow: 0,
      flexShrink: 0,
      marginLeft: before,
      marginRight: isWrapped && after !== undefined ? after + roundedAway - SLACK : 0,
    });
  }
}
