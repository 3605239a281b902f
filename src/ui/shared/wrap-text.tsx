import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import {Text, type TextProps} from '../../index.js';

const isBare = (node: ReactNode): boolean => typeof node !== 'object';
const isInline = (node: ReactNode): boolean =>
  isBare(node) || (isValidElement(node) && node.type === Text);
const isFragment = (node: ReactNode): node is ReactElement<{children?: ReactNode}> =>
  isValidElement(node) && node.type === Fragment;

/**
 * Makes content fit for a `Box`, which cannot hold bare text. Such text and the `Text`s beside it
 * become one paragraph, as in `Delete <Text bold>{name}</Text>?`.
 */
export function wrapText(content: ReactNode, wrap?: TextProps['wrap']): ReactNode[] {
  const runs: ReactNode[][] = [];
  for (const node of Children.toArray(content)) {
    if (node === '') continue;
    const run = runs.at(-1);
    if (run && isInline(run[0]) && isInline(node)) run.push(node);
    else
      runs.push([
        isFragment(node) ? cloneElement(node, {}, wrapText(node.props.children, wrap)) : node,
      ]);
  }
  return runs.flatMap((run, index) =>
    run.some(isBare) ? (
      <Text key={index} wrap={wrap}>
        {run.length === 1 ? run[0] : run}
      </Text>
    ) : (
      run
    ),
  );
}
