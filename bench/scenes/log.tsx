import {keepRecent} from './recent.js';
import {type Color, hash, pick, type Scene, times, usualSize} from './scene.js';
import {latinWords, sentence, wideWords} from './words.js';

type Entry = {id: number; time: string; level: string; color: Color; message: string};

const rows = 46;
const header = 'Service log';
const footer = 'Following. Press q to quit.';
const levels: {level: string; color: Color}[] = [
  {level: 'INFO ', color: 'green'},
  {level: 'DEBUG', color: 'blue'},
  {level: 'WARN ', color: 'yellow'},
  {level: 'ERROR', color: 'red'},
];

function createEntry(id: number, words: string[]): Entry {
  const seed = hash(id, 0);
  return {
    id,
    time: `[${(id * 0.137).toFixed(3).padStart(10)}] `,
    ...pick(levels, seed),
    message: ` ${sentence(words, 6 + ((seed >>> 4) % 5), id)}`,
  };
}

function log(words: string[], summary: string): Scene {
  const entry = keepRecent(rows, id => createEntry(id, words));
  const entries = (frame: number): Entry[] => times(rows, row => entry(frame + row));

  return {
    summary,
    size: usualSize,
    build({Box, Text, Span}) {
      return frame => (
        <Box flexDirection="column">
          <Text bold>{header}</Text>
          <Box flexDirection="column" height={rows}>
            {entries(frame).map(({id, time, level, color, message}) => (
              <Text key={id}>
                {time}
                <Span color={color}>{level}</Span>
                {message}
              </Text>
            ))}
          </Box>
          <Text color="cyan">{footer}</Text>
        </Box>
      );
    },
    expected: frame => [
      [{text: header, bold: true}],
      ...entries(frame).map(({time, level, color, message}) => [
        {text: time},
        {text: level, color},
        {text: message},
      ]),
      [{text: footer, color: 'cyan'}],
    ],
  };
}

export const scroll = log(
  latinWords,
  'A coloured 46-row log gains a line, between a fixed header and footer.',
);
export const wide = log(wideWords, 'The same log in CJK and emoji.');
