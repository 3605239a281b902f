import {linesIn} from '../blocks.js';
import {keepRecent} from '../recent.js';
import {type Color, pick, type Scene, times, usualSize} from '../scene.js';
import {paragraph} from '../words.js';

const {columns, rows} = usualSize;
const messageCount = 10;
/** Five lines or so, so that ten messages and their authors are taller than the screen. */
const wordsPerMessage = 120;
const authors: {author: string; color: Color}[] = [
  {author: 'you', color: 'green'},
  {author: 'assistant', color: 'magenta'},
];

const message = keepRecent(messageCount, id => {
  const text = paragraph(wordsPerMessage, columns, id).join(' ');
  const wordEnds = [...text.matchAll(/ |$/g)].map(({index}) => index);
  return {id, ...pick(authors, id), text, wordEnds};
});

/** When the last message is whole, the next begins and the oldest is dropped. */
const firstId = (frame: number): number => Math.floor(frame / wordsPerMessage);

const wordsShown = (index: number, frame: number): number =>
  index === messageCount - 1 ? (frame % wordsPerMessage) + 1 : wordsPerMessage;

export const stream: Scene = {
  summary:
    'A word joins the last of ten wrapped messages, in a clipped column with ' +
    '`justifyContent="flex-end"`.',
  size: usualSize,
  build({Box, Text}) {
    return frame => (
      <Box flexDirection="column" height={rows} overflow="hidden" justifyContent="flex-end">
        {times(messageCount, index => {
          const {id, author, color, text, wordEnds} = message(firstId(frame) + index);
          return (
            <Box key={id} flexDirection="column" flexShrink={0}>
              <Text bold color={color}>
                {author}
              </Text>
              <Text>{text.slice(0, wordEnds[wordsShown(index, frame) - 1])}</Text>
            </Box>
          );
        })}
      </Box>
    );
  },
  expected: frame =>
    times(messageCount, index => {
      const id = firstId(frame) + index;
      const {author, color} = pick(authors, id);
      return [
        ...linesIn([author], {color, bold: true}),
        ...linesIn(paragraph(wordsShown(index, frame), columns, id)),
      ];
    })
      .flat()
      .slice(-rows),
};
