import {beside, bordered, linesIn} from '../blocks.js';
import {keepRecent} from '../recent.js';
import {type Color, hash, pick, type Run, type Scene, times, usualSize} from '../scene.js';
import {latinWords} from '../words.js';

const lineCount = 44;
const spansPerLine = 8;
const listWidth = 30;
const height = lineCount + 2;
const colors: Color[] = ['magenta', 'cyan', 'green', 'yellow', 'blue', 'red'];
const punctuation = [' ', '(', ') ', '.', ', ', ' = ', ': '];

const files = times(40, index => `src/${pick(latinWords, hash(index, 3))}-${index}.ts`);

/** The line's number, then its tokens. */
const line = keepRecent(lineCount, (id): Run[] =>
  times(spansPerLine, index => {
    const seed = hash(id, index);
    return index === 0
      ? {text: `${String(id + 1).padStart(7)} ${'  '.repeat(seed % 4)}`, color: 'white'}
      : {
          text: pick(latinWords, seed) + pick(punctuation, seed >>> 8),
          color: pick(colors, seed >>> 16),
        };
  }),
);

export const code: Scene = {
  summary: '44 lines of 8 coloured spans scroll in a bordered pane, beside a file list that stays.',
  size: usualSize,
  build({Box, Text, Span}) {
    return frame => (
      <Box flexDirection="row" height={height}>
        <Box flexDirection="column" width={listWidth} borderStyle="round" paddingX={1}>
          {files.map(file => (
            <Text key={file}>{file}</Text>
          ))}
        </Box>
        <Box flexDirection="column" flexGrow={1} borderStyle="round" paddingX={1}>
          {times(lineCount, row => (
            <Text key={frame + row}>
              {line(frame + row).map(({text, color}, index) => (
                <Span key={index} color={color}>
                  {text}
                </Span>
              ))}
            </Text>
          ))}
        </Box>
      </Box>
    );
  },
  expected: frame =>
    beside(
      bordered(linesIn(files), {columns: listWidth, rows: height}),
      bordered(
        times(lineCount, row => line(frame + row)),
        {columns: usualSize.columns - listWidth, rows: height},
      ),
    ),
};
