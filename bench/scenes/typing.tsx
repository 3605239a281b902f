import {type Color, hash, pick, type Run, type Scene, times, usualSize} from './scene.js';
import {latinWords, sentence} from './words.js';

const {columns} = usualSize;
const longestDraft = 120;
const prose = sentence(latinWords, 2000, 99);
const authors: {author: string; color: Color}[] = [
  {author: 'you', color: 'green'},
  {author: 'assistant', color: 'magenta'},
];

/** Two lines whose break is not at the last two columns, where renderers treat the space apart. */
function wrappedLines(seed: number): string[] {
  let first = 'Well,';
  for (let index = 0; ; index++) {
    const word = pick(latinWords, hash(seed, index));
    const length = first.length + 1 + word.length;
    if (length > columns) return [first, `${word} ${sentence(latinWords, 12, seed + 50)}`];
    if (length < columns - 1) first += ` ${word}`;
  }
}

const messages = times(14, index => {
  const lines = wrappedLines(index);
  return {...pick(authors, index), lines, text: lines.join(' ')};
});

/** Gains a character in each frame, and is cleared when it is full. */
function draft(frame: number): string {
  const length = frame % longestDraft;
  const start = (frame - length) % (prose.length - longestDraft);
  return `> ${prose.slice(start, start + length)}`;
}

export const typing: Scene = {
  summary: 'A character lands in a bordered input under 14 wrapped messages. Nothing is memoised.',
  size: usualSize,
  build({Box, Text, Span}) {
    return frame => (
      <Box flexDirection="column">
        {messages.map(({author, color, text}, index) => (
          <Box key={index} flexDirection="column">
            <Text bold color={color}>
              {author}
            </Text>
            <Text>{text}</Text>
          </Box>
        ))}
        <Box flexDirection="row" borderStyle="round" paddingX={1}>
          <Text>
            {draft(frame)}
            <Span color="cyan">_</Span>
          </Text>
        </Box>
      </Box>
    );
  },
  expected: frame => [
    ...messages.flatMap(({author, color, lines}): Run[][] => [
      [{text: author, color, bold: true}],
      ...lines.map(text => [{text}]),
    ]),
    [{text: `╭${'─'.repeat(columns - 2)}╮`}],
    [
      {text: `│ ${draft(frame)}`},
      {text: '_', color: 'cyan'},
      {text: '│'.padStart(columns - 3 - draft(frame).length)},
    ],
    [{text: `╰${'─'.repeat(columns - 2)}╯`}],
  ],
};
