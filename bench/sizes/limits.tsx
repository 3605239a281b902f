// Each of the documented limits, at a large size and at ten times that. Linear would cost 10 times.
import {Box, Text, textWidth, usePaste} from 'platen';
import {type ReactElement, useState} from 'react';
import type {SizeCase} from './size-case.js';

function Pastes(): ReactElement {
  const [count, setCount] = useState(0);
  usePaste(() => setCount(count + 1));
  return <Text>Pasted {count}.</Text>;
}

export const paste: SizeCase = {
  title: 'A paste',
  unit: 'bytes',
  sizes: [100_000, 1_000_000],
  limit: 15,
  async prepare(size, stage) {
    await stage.show(<Pastes />);
    const bytes = `\x1b[200~${'some text\r'.repeat(size / 10)}\x1b[201~`;
    return () => stage.press(bytes);
  },
  shows: step => `Pasted ${step}.`,
};

/** Each box grows, so that every level is Yoga's to lay out. */
const nested = (depth: number, text: string): ReactElement =>
  depth === 0 ? (
    <Text>{text}</Text>
  ) : (
    <Box flexDirection="column" flexGrow={1}>
      {nested(depth - 1, text)}
    </Box>
  );

export const deepTree: SizeCase = {
  title: 'Mounting nested boxes',
  unit: 'levels',
  sizes: [25, 250],
  limit: 15,
  prepare: async (size, stage) => step =>
    stage.show(<Box key={step}>{nested(size, `Tree ${step}.`)}</Box>),
  shows: step => `Tree ${step}.`,
};

export const longCluster: SizeCase = {
  title: 'Measuring a letter with combining marks',
  unit: 'marks',
  sizes: [2000, 20_000],
  limit: 15,
  async prepare(size) {
    const cluster = `e${'\u0301'.repeat(size)}`;
    return () => {
      if (textWidth(cluster) !== 1) throw new Error('The cluster is not one cell wide.');
    };
  },
};
