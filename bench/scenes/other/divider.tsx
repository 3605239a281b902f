import type {ReactElement} from 'react';
import {apart, type Block, beside, bordered} from '../blocks.js';
import {hash, type Scene, times, usualSize} from '../scene.js';
import {latinWords, sentence} from '../words.js';

const {columns, rows} = usualSize;
const rowCount = rows - 2;
const travel = 60;

const files = times(2 * rowCount, id => ({
  name: sentence(latinWords, 3, id).replaceAll(' ', '/'),
  size: `${hash(id, 5) % 900} kB`,
}));

/** To and fro, a cell at a time. */
const leftWidth = (frame: number): number => 50 + Math.abs((frame % (2 * travel)) - travel);

const filesIn = (pane: number): typeof files => files.slice(pane * rowCount, (pane + 1) * rowCount);

const expectedPane = (pane: number, width: number): Block =>
  bordered(
    filesIn(pane).map(({name, size}) =>
      apart({text: name}, {text: size, color: 'cyan'}, width - 4),
    ),
    {columns: width, rows},
  );

export const divider: Scene = {
  summary:
    'The divider between two bordered panes of 46 `space-between` rows is dragged by a cell, so ' +
    'that every box gets a new width and no text changes.',
  size: usualSize,
  build({Box, Text}) {
    const listing = (pane: number): ReactElement[] =>
      filesIn(pane).map(({name, size}, index) => (
        <Box key={index} flexDirection="row" justifyContent="space-between">
          <Text>{name}</Text>
          <Text color="cyan">{size}</Text>
        </Box>
      ));
    return frame => (
      <Box flexDirection="row" height={rows}>
        <Box
          flexDirection="column"
          width={leftWidth(frame)}
          flexShrink={0}
          borderStyle="round"
          paddingX={1}
        >
          {listing(0)}
        </Box>
        <Box flexDirection="column" flexGrow={1} borderStyle="round" paddingX={1}>
          {listing(1)}
        </Box>
      </Box>
    );
  },
  expected: frame =>
    beside(expectedPane(0, leftWidth(frame)), expectedPane(1, columns - leftWidth(frame))),
};
