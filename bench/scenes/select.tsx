import {type Run, type Scene, type TextStyle, times, usualSize} from './scene.js';
import {latinWords, sentence} from './words.js';

const title = 'Choose a task';
const items = times(46, index => `#${1000 + index} ${sentence(latinWords, 8, index)}`);
const highlight: TextStyle = {color: 'black', backgroundColor: 'cyan'};

function row(index: number, frame: number): Run {
  const isSelected = index === frame % items.length;
  return isSelected ? {text: `> ${items[index]}`, ...highlight} : {text: `  ${items[index]}`};
}

export const select: Scene = {
  summary: 'The highlight moves down a 46-row list.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="column">
        <Text bold>{title}</Text>
        {times(items.length, index => {
          const {text, color, backgroundColor} = row(index, frame);
          return (
            <Text key={index} color={color} backgroundColor={backgroundColor}>
              {text}
            </Text>
          );
        })}
      </Box>
    );
  },
  expected: frame => [
    [{text: title, bold: true}],
    ...times(items.length, index => [row(index, frame)]),
  ],
};
