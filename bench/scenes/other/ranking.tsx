import {apart, blank, bordered} from '../blocks.js';
import {hash, type Scene, times, usualSize} from '../scene.js';
import {latinWords, sentence} from '../words.js';

const {columns, rows} = usualSize;
const processCount = 60;
const shownCount = rows - 3;
const idWidth = 8;
const commands = times(processCount, id => sentence(latinWords, 3 + (id % 6), id));

/** The busiest first. A quarter of the loads change in each frame, so rows move, come and go. */
const busiest = (frame: number): {id: number; load: number}[] =>
  times(processCount, id => ({id, load: hash((frame + id) >> 2, id) % 1000}))
    .sort((a, b) => b.load - a.load || a.id - b.id)
    .slice(0, shownCount);

const percentage = (load: number): string => `${Math.floor(load / 10)}.${load % 10}%`;

export const ranking: Scene = {
  summary:
    'A bordered table of 45 keyed rows is sorted again under its header, as `top` does, so that ' +
    'rows move, mount and unmount.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="column" height={rows}>
        <Box flexDirection="row" justifyContent="space-between" paddingX={2}>
          <Text bold>Processes</Text>
          <Text>{`sample ${frame}`}</Text>
        </Box>
        <Box flexDirection="column" flexGrow={1} borderStyle="round" paddingX={1}>
          {busiest(frame).map(({id, load}) => (
            <Box key={id} flexDirection="row">
              <Box flexDirection="row" width={idWidth}>
                <Text color="cyan">{`${4000 + id}`}</Text>
              </Box>
              <Box flexDirection="row" flexGrow={1}>
                <Text>{commands[id]}</Text>
              </Box>
              <Text color="yellow">{percentage(load)}</Text>
            </Box>
          ))}
        </Box>
      </Box>
    );
  },
  expected: frame => [
    [blank(2), ...apart({text: 'Processes', bold: true}, {text: `sample ${frame}`}, columns - 4)],
    ...bordered(
      busiest(frame).map(({id, load}) => [
        {text: `${4000 + id}`, color: 'cyan'},
        blank(idWidth - 4),
        ...apart(
          {text: commands[id]},
          {text: percentage(load), color: 'yellow'},
          columns - 4 - idWidth,
        ),
      ]),
      {columns, rows: rows - 1},
    ),
  ],
};
