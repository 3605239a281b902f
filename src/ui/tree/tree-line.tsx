import type {ReactElement, ReactNode} from 'react';
import {Box, Text} from '../../index.js';
import {Pointer} from '../list/pointer.js';
import {asElement} from '../list/row.js';
import {useTheme} from '../theme/use-theme.js';
import {ancestorsOf, type TreeNode, type TreeRow} from './flatten.js';

type Props = {
  readonly row: TreeRow<TreeNode>;
  readonly selected: boolean;
  readonly focused: boolean;
  readonly isDisabled: boolean;
  readonly onToggle: (() => void) | undefined;
  /** What stands for the label. */
  readonly children: ReactNode;
};

function guidesOf(row: TreeRow<TreeNode>): string {
  const isBranch = Boolean(row.node.children);
  if (!row.parent) return isBranch ? '' : '  ';
  const outer = ancestorsOf(row).slice(1);
  const lines = outer.map(({isLast}) => (isLast ? '  ' : '│ ')).join('');
  return `${lines}${row.isLast ? '└' : '├'}─${isBranch ? '' : '─ '}`;
}

export function TreeLine(props: Props): ReactElement {
  const {row, selected, focused, isDisabled, onToggle, children} = props;
  const {colors} = useTheme();
  const {node, isOpen} = row;
  const state = node.children && !isOpen ? ', collapsed' : '';
  return (
    <Box aria-state={{expanded: isOpen}}>
      <Pointer selected={selected} focused={focused} />
      <Box flexShrink={0} aria-label={`level ${ancestorsOf(row).length + 1}${state}:`}>
        <Text color={colors.border}>{guidesOf(row)}</Text>
        {node.children && (
          <Text
            color={colors.accent}
            onClick={onToggle}
            // Two quick clicks here have toggled twice already.
            onDoubleClick={onToggle && (event => event.consume())}
          >
            {isOpen ? '▾ ' : '▸ '}
          </Text>
        )}
      </Box>
      {asElement(children) ?? (
        <Text
          wrap="truncate"
          bold={selected}
          standout={focused}
          color={focused ? colors.accent : isDisabled ? colors.muted : undefined}
        >
          {node.label}
        </Text>
      )}
    </Box>
  );
}
