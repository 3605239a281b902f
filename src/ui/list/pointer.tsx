import type {ReactElement} from 'react';
import {Box, Text} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';

export const POINTER_WIDTH = 2;

type Props = {readonly selected: boolean; readonly focused: boolean; readonly inverse?: boolean};

/** The margin of a row, which marks the selected one without relying on colour. */
export function Pointer({selected, focused, inverse}: Props): ReactElement {
  const {colors} = useTheme();
  return (
    <Box width={POINTER_WIDTH} flexShrink={0} aria-hidden userSelect="none">
      {selected && (
        <Text color={focused ? colors.accent : colors.muted} inverse={inverse}>
          ❯
        </Text>
      )}
    </Box>
  );
}
