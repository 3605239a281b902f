import {memo, type ReactElement, type ReactNode} from 'react';
import {Box, Text} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';
import type {ListRow} from './list-props.js';
import {Pointer} from './pointer.js';

type Props<Item> = ListRow<Item> & {
  readonly isDisabled: boolean;
  readonly selectable: boolean;
  /** Whether a double click submits the row. If not, it selects a word. */
  readonly submits: boolean;
  readonly renderItem: ((row: ListRow<Item>) => ReactNode) | undefined;
  readonly onClick: (index: number, isDouble: boolean) => void;
};

/** Content that may be bare text, which a `Box` cannot hold. */
export const asElement = (content: ReactNode): ReactNode =>
  typeof content === 'string' || typeof content === 'number' ? <Text>{content}</Text> : content;

function PlainRow<Item>({item, selected, focused, isDisabled, selectable}: Props<Item>): ReactNode {
  const {colors} = useTheme();
  const color = isDisabled ? colors.muted : focused ? colors.accent : undefined;
  return (
    <Box>
      {selectable && <Pointer selected={selected} focused={focused} />}
      <Text color={color} bold={focused}>
        {String(item)}
      </Text>
    </Box>
  );
}

function RowBox<Item>(props: Props<Item>): ReactElement {
  const {item, index, selected, focused, isDisabled, selectable, renderItem, onClick} = props;
  const takesClicks = selectable && !isDisabled;
  return (
    <Box
      flexDirection="column"
      flexShrink={0}
      minHeight={1}
      userSelect={takesClicks && !props.submits ? 'text' : undefined}
      aria-role={selectable ? 'option' : 'listitem'}
      aria-state={{selected, disabled: isDisabled}}
      onClick={takesClicks ? () => onClick(index, false) : undefined}
      onDoubleClick={takesClicks ? () => onClick(index, true) : undefined}
    >
      {renderItem ? (
        asElement(renderItem({item, index, selected, focused}))
      ) : (
        <PlainRow {...props} />
      )}
    </Box>
  );
}

/** One mounted row. A move of the selection renders only the two that it concerns. */
export const Row = /* @__PURE__ */ memo(RowBox) as typeof RowBox;
