import {Box, Text, useInput} from 'platen';
import {type ReactElement, useState} from 'react';
import {times} from '../scenes/scene.js';
import type {SizeCase} from './size-case.js';

function Counter(): ReactElement {
  const [count, setCount] = useState(0);
  useInput(() => setCount(current => current + 1));
  return <Text>Pressed {String(count).padStart(9, '0')}</Text>;
}

export const keyPress: SizeCase = {
  title: 'A key that changes one text above a column',
  unit: 'rows',
  sizes: [100, 1000],
  limit: 2,
  async prepare(size, stage) {
    await stage.show(
      <Box flexDirection="column">
        <Counter />
        <Box flexDirection="column" height={40} overflow="hidden">
          <Box flexDirection="column" flexShrink={0}>
            {times(size, row => (
              <Text key={row}>Row {row}</Text>
            ))}
          </Box>
        </Box>
      </Box>,
    );
    return () => stage.press('j');
  },
  shows: step => `Pressed ${String(step).padStart(9, '0')}`,
};
