import {Box, Text} from 'platen';
import {useTheme} from 'platen/ui';
import type {ReactNode} from 'react';

type LessonProps = {title: string; says: string; task: string; children: ReactNode};

/** A page's heading, what it teaches and something to try, above its panels. */
export function Lesson({title, says, task, children}: LessonProps): ReactNode {
  const {colors} = useTheme();
  return (
    <>
      <Box flexDirection="column" paddingX={1} marginBottom={1}>
        <Text wrap="wrap-trim">
          <Text bold color={colors.accent}>
            {title}.
          </Text>{' '}
          {says}
        </Text>
        <Text wrap="wrap-trim" color={colors.muted}>
          <Text bold color={colors.success}>
            Try it:
          </Text>{' '}
          {task}
        </Text>
      </Box>
      {children}
    </>
  );
}
