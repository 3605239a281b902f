import {type ReactElement, type ReactNode, useMemo, useState} from 'react';
import {chainHandlers, type KeyEvent} from '../../index.js';
import {InnerList} from '../list/list.js';
import type {ListHandle, ListProps, ListRow} from '../list/list-props.js';
import {useListHandle} from '../list/use-list-handle.js';
import {checkArray} from '../shared/check-array.js';
import {looksAlike} from '../shared/looks-alike.js';
import type {ControlProps} from '../shared/props.js';
import {ancestorsOf, branchIds, flatten, idsAbove, type TreeNode, type TreeRow} from './flatten.js';
import {TreeLine} from './tree-line.js';

export type TreeProps<Node extends TreeNode> = ControlProps<ListHandle> &
  Pick<
    ListProps<Node>,
    'scrollbar' | 'placeholder' | 'focusable' | 'isItemDisabled' | 'onHighlight'
  > & {
    /** The nodes at the top. */
    readonly items: readonly Node[];
    /** Draws a node in place of its label. */
    readonly renderItem?: (row: ListRow<Node> & {readonly expanded: boolean}) => ReactNode;
    /** The selected node, if you hold it yourself. The branches above it open. `null` is none. */
    readonly value?: Pick<TreeNode, 'id'> | null;
    /** The node that is selected at first. The branches above it start open. */
    readonly defaultValue?: Pick<TreeNode, 'id'>;
    /** Called when the user selects another node, or another takes the place of the selected one. */
    readonly onChange?: (node: Node) => void;
    /** Called on Enter or a double click, which also open or close a branch. */
    readonly onSubmit?: (node: Node) => void;
    /** The ids of the open branches, if you hold them yourself. */
    readonly expanded?: readonly string[];
    /** The ids of the branches that are open at first. */
    readonly defaultExpanded?: readonly string[] | 'all';
    /** Called when the user opens or closes a branch, with the open ids and that branch. */
    readonly onExpandedChange?: (expanded: string[], node: Node) => void;
  };

/** Nodes in branches that open and close. It mounts only those in view, and is sized as a `List`. */
export function Tree<Node extends TreeNode>(props: TreeProps<Node>): ReactElement {
  const {items, renderItem, value, defaultValue, onChange, onSubmit, onKey, ...rest} = props;
  const {expanded: held, defaultExpanded = [], onExpandedChange, ...others} = rest;
  const {onHighlight, isItemDisabled, ref, ...listProps} = others;
  checkArray(items, 'Tree', 'items');

  const [own, setOwn] = useState(() => [
    ...(defaultExpanded === 'all' ? branchIds(items) : defaultExpanded),
    ...idsAbove(items, defaultValue?.id),
  ]);
  const expanded = held ?? own;
  const {rows, indexById} = useMemo(() => {
    const open = new Set(expanded);
    return flatten(items, id => open.has(id));
  }, [items, expanded]);
  const rowOf = (node: {id: string} | undefined): TreeRow<Node> | undefined =>
    node && rows[indexById.get(node.id) ?? -1];

  const [revealed, setRevealed] = useState<string>();
  if (value?.id !== revealed && items.length > 0) {
    setRevealed(value?.id);
    if (value && !rowOf(value)) setOwn([...own, ...idsAbove(items, value.id)]);
  }

  const toggle = ({node, isOpen}: TreeRow<Node>): boolean => {
    if (!node.children) return false;
    const next = new Set(expanded);
    if (isOpen) next.delete(node.id);
    else next.add(node.id);
    setOwn([...next]);
    onExpandedChange?.([...next], node);
    return true;
  };

  /** The closed branch that hides a row, which takes the selection from it. */
  const branchHiding = (row: TreeRow<Node>): number | undefined =>
    ancestorsOf(row)
      .map(({node}) => indexById.get(node.id))
      .find(index => index !== undefined && !rows[index].isOpen);
  const restore = (saved: readonly string[]): void => {
    const [before, now] = [new Set(saved), new Set(expanded)];
    const changed = rows.find(({node}) => before.has(node.id) !== now.has(node.id));
    setOwn([...saved]);
    if (changed) onExpandedChange?.([...saved], changed.node);
  };

  const list = useListHandle(ref, undefined);
  const goTo = (row: TreeRow<Node> | undefined): boolean => {
    if (!row || isItemDisabled?.(row.node)) return false;
    list.current?.select(indexById.get(row.node.id) ?? 0);
    return true;
  };
  const firstChildOf = ({node}: TreeRow<Node>): TreeRow<Node> | undefined =>
    rowOf(node.children?.find(child => !isItemDisabled?.(child as Node)));
  const act = (key: KeyEvent): boolean => {
    const row = rows[list.current?.selectedIndex ?? -1];
    if (!row) return false;
    if (key.is('space')) return toggle(row);
    if (key.is('left', 'h')) return row.isOpen ? toggle(row) : goTo(row.parent);
    if (key.is('right', 'l')) return row.isOpen ? goTo(firstChildOf(row)) : toggle(row);
    return false;
  };

  return (
    <InnerList
      {...listProps}
      ref={list}
      items={rows}
      getKey={row => row.node.id}
      value={value === null ? null : rowOf(value)}
      defaultValue={rowOf(defaultValue)}
      onChange={row => onChange?.(row.node)}
      onHighlight={onHighlight && ((row, index) => onHighlight(row?.node, index))}
      isSameData={(row, told) => looksAlike(row?.node, told?.node)}
      isItemDisabled={isItemDisabled && (row => isItemDisabled(row.node))}
      standIn={branchHiding}
      keeps={{kind: 'tree', save: () => expanded, restore}}
      onSubmit={row => {
        toggle(row);
        onSubmit?.(row.node);
      }}
      onKey={chainHandlers(onKey, key => {
        if (act(key)) key.consume();
      })}
      renderItem={({item: row, ...state}) => (
        <TreeLine
          row={row}
          {...state}
          isDisabled={Boolean(isItemDisabled?.(row.node))}
          onToggle={props.disabled ? undefined : () => toggle(row)}
        >
          {renderItem?.({...state, item: row.node, expanded: row.isOpen})}
        </TreeLine>
      )}
    />
  );
}
