import type {ReactElement} from 'react';
import {Box, Text} from '../../index.js';
import {useTheme} from '../theme/use-theme.js';

export function ErrorMessage({children}: {readonly children: string}): ReactElement {
  const {danger} = useTheme().colors;
  return (
    <Box aria-label={`Error: ${children}`}>
      <Box flexShrink={0} marginRight={1}>
        <Text color={danger}>✗</Text>
      </Box>
      <Text color={danger} wrap="wrap-trim">
        {children}
      </Text>
    </Box>
  );
}
