import {apart} from '../blocks.js';
import {type Color, hash, pick, type Scene, times, usualSize} from '../scene.js';
import {latinWords} from '../words.js';

type Meter = {label: string; bar: string; color: Color; percentage: string};

const rows = 40;
const labelWidth = 24;
const longestBar = 120;

function meter(row: number, frame: number): Meter {
  const seed = hash(frame, row);
  // Odd and even by turns, so that no reading is the same as the one before.
  const tenths = (seed % 500) * 2 + (frame % 2);
  return {
    label: `${pick(latinWords, row)} job ${frame + row}`,
    bar: '█'.repeat(1 + Math.floor((tenths * longestBar) / 1000)),
    color: tenths < 600 ? 'green' : tenths < 850 ? 'yellow' : 'red',
    percentage: `${Math.floor(tenths / 10)}.${tenths % 10}%`,
  };
}

export const meters: Scene = {
  summary: '40 rows of a 15% label, a growing bar and a percentage all change.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="column">
        {times(rows, row => {
          const {label, bar, color, percentage} = meter(row, frame);
          return (
            <Box key={row} flexDirection="row">
              <Box flexDirection="row" width="15%">
                <Text>{label}</Text>
              </Box>
              <Box flexDirection="row" flexGrow={1}>
                <Text color={color}>{bar}</Text>
              </Box>
              <Text>{percentage}</Text>
            </Box>
          );
        })}
      </Box>
    );
  },
  expected: frame =>
    times(rows, row => {
      const {label, bar, color, percentage} = meter(row, frame);
      return [
        {text: label.padEnd(labelWidth)},
        ...apart({text: bar, color}, {text: percentage}, usualSize.columns - labelWidth),
      ];
    }),
};
