import {apart, type Block, beside, bordered} from '../blocks.js';
import {type Color, hash, pick, type Scene, times, usualSize} from '../scene.js';
import {latinWords, paragraph} from '../words.js';

const cardWidth = 32;
const textWidth = cardWidth - 4;
const perLine = usualSize.columns / cardWidth;
const lineCount = 6;
const states: {state: string; color: Color}[] = [
  {state: 'up', color: 'green'},
  {state: 'degraded', color: 'yellow'},
  {state: 'restarting', color: 'red'},
];

/** A third of the cards change in each frame. A note takes from one line to three. */
function card(id: number, frame: number): {name: string; note: string[]} & (typeof states)[0] {
  const edition = Math.floor((frame + id) / 3);
  const seed = hash(edition, id);
  return {
    name: `${pick(latinWords, id)}-${id}`,
    ...pick(states, edition + id),
    note: paragraph(2 + (seed % 8), textWidth, seed),
  };
}

function expectedLine(line: number, frame: number): Block {
  const cards = times(perLine, index => card(line * perLine + index, frame));
  const rows = 3 + Math.max(...cards.map(({note}) => note.length));
  return beside(
    ...cards.map(({name, state, color, note}) =>
      bordered(
        [
          apart({text: name, bold: true}, {text: state, color}, textWidth),
          ...note.map(text => [{text}]),
        ],
        {columns: cardWidth, rows},
      ),
    ),
  );
}

export const cards: Scene = {
  summary:
    '30 bordered cards lie in a row with `flexWrap="wrap"`. A third get a new state and a new ' +
    'wrapped note, which changes the height of their line.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="row" flexWrap="wrap">
        {times(perLine * lineCount, id => {
          const {name, state, color, note} = card(id, frame);
          return (
            <Box key={id} flexDirection="column" width={cardWidth} borderStyle="round" paddingX={1}>
              <Box flexDirection="row" justifyContent="space-between">
                <Text bold>{name}</Text>
                <Text color={color}>{state}</Text>
              </Box>
              <Text>{note.join(' ')}</Text>
            </Box>
          );
        })}
      </Box>
    );
  },
  expected: frame => times(lineCount, line => expectedLine(line, frame)).flat(),
};
