import {Box, Static, Text} from 'platen';
import {Markdown} from 'platen/ui';
import {expect, test} from 'vitest';
import {randomFrom} from '../support/random.js';
import {mount} from '../support/terminal.js';

const numbered = (count, name) => Array.from({length: count}, (_, index) => name(index));
const rows = lines => <Text>{lines.join('\n')}</Text>;
const wordsIn = lines => lines.join(' ').match(/w\d+x*/g);

const Chat = ({done = [], children}) => (
  <>
    <Static items={done}>{(item, index) => <Box key={index}>{item}</Box>}</Static>
    {children}
    <Text>{'>'}</Text>
  </>
);

/** Shows each frame in turn, and gives all that the terminal holds after the exit. */
function historyAfter(frames, options) {
  const app = mount(null, {columns: 40, rows: 4, ...options});
  for (const frame of frames) app.rerender(frame);
  app.unmount();
  return app.emulator.history();
}

test.each([
  ['a word', index => `task ${index} wait`, index => `task ${index} FAILED`],
  ['a mark', index => `○ task ${index}`, index => `✖ task ${index}`],
  ['an emoji', index => `🟡 task ${index}`, index => `🔴 task ${index}`],
  ['a sign', index => `task ${index}  5`, index => `task ${index}  -5`],
  ['an added word', index => `task ${index}`, index => `task ${index}${index === 2 ? ' no' : ''}`],
  ['swapped cells', index => `${index}  5  7`, index => `${index}  7  5`],
  [
    'a mark that moves down',
    index => `task ${index}${index === 0 ? '  ✔' : ''}`,
    index => `task ${index}${index === 1 ? '  ✔' : ''}`,
  ],
  [
    'a mark that moves up',
    index => `${index === 1 ? '✔' : ' '}  task ${index}`,
    index => `${index === 0 ? '✔' : ' '}  task ${index}`,
  ],
])('if %s has changed above the window, the last frame is printed whole, once', (_, was, is) => {
  const [before, after] = [numbered(7, was), numbered(7, is)];
  expect(historyAfter([before, after, before, after].map(rows))).toEqual([
    ...before.slice(0, 3),
    ...after,
  ]);
});

const tasks = numbered(7, index => `task ${index} done`);

test.each([
  [
    'colour',
    rows(tasks),
    <Text key="" color="red">
      {tasks.join('\n')}
    </Text>,
  ],
  ['padding', rows(tasks), rows(tasks.map(task => `  ${task.replaceAll(' ', '   ')}`))],
  ['a rule', rows(['──', ...tasks]), rows(['──────', ...tasks])],
  ['an ASCII rule', rows(['+--+', ...tasks]), rows(['+-----+', ...tasks])],
  ['a spinner', rows(['⠋ busy', ...tasks]), rows(['⠙ busy', ...tasks])],
  [
    'a border',
    rows(tasks),
    <Box key="" borderStyle="round">
      {rows(tasks)}
    </Box>,
  ],
])('rows that differ only in %s are not printed again', (_, before, after) => {
  const once = historyAfter([before, after]);
  const moved = historyAfter([<Chat key="">{before}</Chat>, <Chat key="" done={[after]} />]);
  for (const history of [once, moved]) {
    expect(
      history
        .join('\n')
        .match(/\d|busy/g)
        .join(''),
    ).toMatch(/^(busy)?0123456$/);
  }
});

test('a table that widens as it is streamed, and then becomes static, has each row once', () => {
  const lines = [
    '| id | name |',
    '|--|--|',
    ...numbered(14, n => `| ${n} | ${'ab'.repeat(n + 1)} |`),
  ];
  const table = count => <Markdown>{lines.slice(0, count).join('\n')}</Markdown>;
  const frames = numbered(lines.length, index => <Chat>{table(index + 1)}</Chat>);
  const history = historyAfter([...frames, <Chat key={null} done={[table(16)]} />], {rows: 8});
  expect(history.map(line => line.replace(/ +/, ' ').replace(/─+/g, '─'))).toEqual([
    'id name',
    '─ ─',
    ...numbered(14, n => `${n} ${'ab'.repeat(n + 1)}`),
    '>',
  ]);
});

test('a live heading that the static item lacks does not make the rest print again', () => {
  const frames = [
    <Chat key="">{rows(['thinking', ...tasks])}</Chat>,
    <Chat key="" done={[rows(tasks)]} />,
  ];
  expect(historyAfter(frames)).toEqual(['thinking', ...tasks, '>']);
});

test('a static item that only begins like a row above the window is printed', () => {
  const live = done => <Chat done={done}>{rows(tasks)}</Chat>;
  expect(historyAfter([live([]), live([rows(['task 0'])])])).toEqual([
    ...tasks.slice(0, 4),
    'task 0',
    ...tasks.slice(4),
    '>',
  ]);
});

test('text with no spaces is found again when it wraps at other places', () => {
  const text = numbered(60, index => String.fromCodePoint(0x4e_00 + index)).join('');
  const at = width => (
    <Box width={width}>
      <Text>{text}</Text>
    </Box>
  );
  const frames = [<Chat key="">{at(12)}</Chat>, <Chat key="" done={[at(22)]} />];
  expect(historyAfter(frames).join('').replaceAll(' ', '')).toBe(`${text}>`);
});

const seeds = numbered(Number(process.env.SEEDS ?? 40), index => index + 1);

/** Paragraphs or a table, whose words are all different. `at` lays out the first `count` anew. */
function documentOf(random) {
  let next = 0;
  const words = most =>
    numbered(random.int(1, most), () => `w${next++}${'x'.repeat(random.int(0, 3))}`).join(' ');
  const columns = random.int(1, 3);
  const records = numbered(random.int(8, 14), () => numbered(columns, () => words(12 / columns)));
  function at(count) {
    const widths = numbered(columns, () => random.int(8, 48 / columns));
    return (
      <Box flexDirection="column" paddingLeft={random.int(0, 2)}>
        {records.slice(0, count).map(cells => (
          <Box key={cells[0]} gap={2}>
            {cells.map((cell, column) => (
              <Box key={cell} width={widths[column]}>
                <Text wrap="wrap-trim">{cell}</Text>
              </Box>
            ))}
          </Box>
        ))}
      </Box>
    );
  }
  return {at, length: records.length, words: wordsIn(records.flat())};
}

test.each(seeds)('every word is printed once, however the layout changes, seed %i', seed => {
  const random = randomFrom(seed);
  const {at, length, words} = documentOf(random);
  // From five records on, the frame never fits the window again.
  const frames = numbered(length - 4, index => <Chat>{at(index + 5)}</Chat>);
  frames.push(seed % 2 ? <Chat done={[at(length)]} /> : <Chat>{at(length)}</Chat>);
  const history = historyAfter(frames, {columns: 60, rows: 5});
  expect(wordsIn(history).sort(), history.join('\n')).toEqual(words.sort());
});
