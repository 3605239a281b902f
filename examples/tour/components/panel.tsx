import {Box, Text} from 'platen';
import type {ReactNode} from 'react';

export function Panel({title, children}: {title: string; children?: ReactNode}): ReactNode {
  return (
    <Box flexDirection="column" flexGrow={1} borderStyle="round" borderColor="gray" paddingX={1}>
      <Text bold color="cyan">
        {title}
      </Text>
      {children}
    </Box>
  );
}
