import {apart, type Block, beside, bordered, linesIn, padded} from '../blocks.js';
import {hash, type Scene, type TextStyle, times, usualSize} from '../scene.js';
import {latinWords, paragraph, sentence} from '../words.js';

const {columns, rows} = usualSize;
const listWidth = 48;
const labelWidth = 12;
const textWidth = columns - listWidth - 4 - labelWidth;
const highlight: TextStyle = {color: 'black', backgroundColor: 'cyan'};

const tickets = times(40, index => ({
  title: `#${100 + index} ${sentence(latinWords, 3, index)}`,
  age: `${1 + (hash(index, 9) % 120)}d`,
}));
const labels = 'Summary Owner Impact Cause Steps Expected Actual Logs Fix Tests Risk Notes'.split(
  ' ',
);

const styleOf = (index: number, frame: number): TextStyle =>
  index === frame % tickets.length ? highlight : {};

/** From one line to three, so that the rows below it move. */
function field(index: number, frame: number): string[] {
  const seed = hash(frame, index);
  return paragraph(8 + (seed % 25), textWidth, seed);
}

function expectedField(index: number, frame: number): Block {
  const lines = field(index, frame);
  const label = linesIn([labels[index]], {bold: true});
  return beside(padded(label, {columns: labelWidth, rows: lines.length}), linesIn(lines));
}

export const panes: Scene = {
  summary:
    'A bordered 30% list of 40 `space-between` rows moves its highlight. A growing pane beside ' +
    'it shows 12 new rows, each a fixed label and wrapped text that grows.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="row" height={rows}>
        <Box flexDirection="column" width="30%" flexShrink={0} borderStyle="round" paddingX={1}>
          {tickets.map(({title, age}, index) => {
            const {color, backgroundColor} = styleOf(index, frame);
            return (
              <Box key={title} flexDirection="row" justifyContent="space-between">
                <Text color={color} backgroundColor={backgroundColor}>
                  {title}
                </Text>
                <Text color="yellow">{age}</Text>
              </Box>
            );
          })}
        </Box>
        <Box flexDirection="column" flexGrow={1} borderStyle="round" paddingX={1}>
          {labels.map((label, index) => (
            <Box key={label} flexDirection="row">
              <Box flexDirection="row" width={labelWidth}>
                <Text bold>{label}</Text>
              </Box>
              <Box flexDirection="row" flexGrow={1} flexBasis={0}>
                <Text>{field(index, frame).join(' ')}</Text>
              </Box>
            </Box>
          ))}
        </Box>
      </Box>
    );
  },
  expected(frame) {
    const list = tickets.map(({title, age}, index) =>
      apart({text: title, ...styleOf(index, frame)}, {text: age, color: 'yellow'}, listWidth - 4),
    );
    const fields = labels.flatMap((_, index) => expectedField(index, frame));
    return beside(
      bordered(list, {columns: listWidth, rows}),
      bordered(fields, {columns: columns - listWidth, rows}),
    );
  },
};
