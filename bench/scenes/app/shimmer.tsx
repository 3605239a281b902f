import {type Color, type Scene, times, usualSize} from '../scene.js';
import {latinWords, sentence} from '../words.js';

const lineLength = 60;
const lines = times(6, row => [
  ...sentence(latinWords, 40, row).replaceAll(' ', '').slice(0, lineLength),
]);

/** A moving gradient. Its channels have different prime periods, so the colours do not come round. */
function colorAt(row: number, column: number, frame: number): Color {
  const letter = row * lineLength + column;
  const red = (letter * 3 + frame * 7) % 251;
  const green = (letter * 2 + frame * 5) % 241;
  const blue = (letter + frame * 11) % 239;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

export const shimmer: Scene = {
  summary: '360 one-letter spans change their hex colour.',
  size: usualSize,
  build({Box, Text, Span}) {
    return frame => (
      <Box flexDirection="column">
        {lines.map((letters, row) => (
          <Text key={row}>
            {letters.map((letter, column) => (
              <Span key={column} color={colorAt(row, column, frame)}>
                {letter}
              </Span>
            ))}
          </Text>
        ))}
      </Box>
    );
  },
  expected: frame =>
    lines.map((letters, row) =>
      letters.map((text, column) => ({text, color: colorAt(row, column, frame)})),
    ),
};
