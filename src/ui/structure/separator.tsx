import type {ReactElement, ReactNode} from 'react';
import {Box, Text} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';
import {edge} from './edge.js';

type Horizontal = {
  /** `horizontal` divides a column, and `vertical` a row. @default 'horizontal' */
  readonly orientation?: 'horizontal';
  /** Text near the start of a horizontal line. */
  readonly title?: ReactNode;
};

type Vertical = {readonly orientation: 'vertical'; readonly title?: never};

export type SeparatorProps = WidgetProps & (Horizontal | Vertical);

/** A line across its parent. */
export function Separator(props: SeparatorProps): ReactElement {
  const theme = useTheme();
  const {
    orientation,
    title,
    borderStyle = theme.borderStyle,
    borderColor = theme.colors.border,
    ...box
  } = props;
  if (orientation === 'vertical') {
    return (
      <Box
        {...edge('left', borderStyle)}
        borderColor={borderColor}
        alignSelf="stretch"
        flexShrink={0}
        {...box}
      />
    );
  }
  const line = {...edge('top', borderStyle), borderColor};
  return (
    <Box alignSelf="stretch" flexShrink={0} {...box}>
      {title ? (
        <>
          <Box {...line} width={2} flexShrink={0} />
          <Box paddingX={1}>
            <Text color={theme.colors.muted} wrap="truncate">
              {title}
            </Text>
          </Box>
        </>
      ) : null}
      <Box {...line} flexGrow={1} />
    </Box>
  );
}
