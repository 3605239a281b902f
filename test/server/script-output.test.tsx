import {Box, renderToString, Static, Text} from 'platen';
import {expect, test} from 'vitest';
import {platen} from '../support/command.js';
import {project} from '../support/project.js';
import {connect, exec, visit} from '../support/ssh.js';
import {startServer} from './start-server.js';

const print = async node =>
  (await exec(await connect((await startServer(() => node)).port), '/')).stdout;

const note = 'two  spaces, 日本語のテキスト 👩‍👩‍👧 and   more '.repeat(9);
const value = {users: Array.from({length: 400}, (_, id) => ({id, note, key: 'k'.repeat(id)}))};
const json = JSON.stringify(value);
const long = 'word '.repeat(30).trim();

test.each([
  ['one line', <Text key={1}>{json}</Text>],
  ['indented', <Text key={1}>{JSON.stringify(value, null, 2)}</Text>],
  [
    'styled',
    <Text key={1} color="green" wrap="wrap-trim">
      <Text bold>{json.slice(0, 99)}</Text>
      {json.slice(99)}
    </Text>,
  ],
  [
    'in a padded box',
    <Box key={1} padding={2}>
      <Text>{json}</Text>
    </Box>,
  ],
  [
    'static',
    <Static key={1} items={[json]}>
      {line => <Text key={1}>{line}</Text>}
    </Static>,
  ],
])('JSON stays whole for a script: %s', async (_name, node) => {
  expect(JSON.parse(await print(node))).toEqual(value);
});

test('prose that broke at a soft hyphen comes back as one line', async () => {
  const text = `${'x'.repeat(70)} Donau\u00addampfschiff`;
  expect(await print(<Text wrap="wrap-trim">{text}</Text>)).toBe(`${text}\n`);
});

test('columns, borders and truncated text keep their shape at 80 cells', async () => {
  const shaped = (
    <Box flexDirection="column">
      <Box borderStyle="single">
        <Text>{long}</Text>
      </Box>
      <Box>
        <Box width={6} flexShrink={0}>
          <Text>label</Text>
        </Box>
        <Text>{long}</Text>
      </Box>
      <Text wrap="truncate">{long}</Text>
    </Box>
  );
  const text = await print(
    <Box flexDirection="column">
      {shaped}
      <Text>{`${long}\n\n${long}`}</Text>
    </Box>,
  );
  expect(text).toBe(`${renderToString(shaped, {columns: 80})}\n${long}\n\n${long}\n`);
});

const range = (first, last) => Array.from({length: last - first + 1}, (_, index) => first + index);
const rawControl = /[^\P{Cc}\t\n]/u;

test('JSON keeps every character, and no control reaches a terminal', async () => {
  const codes = [...range(0, 0x3ff), ...range(0x2000, 0x206f), 0xd800, 0xfe0f, 0xfeff, 0xe0041];
  const values = codes.map(code => `a${String.fromCodePoint(code)}b\\`);
  values.push(`e${'\u0301'.repeat(99)}`, '\x9b31mred', '\x9d8;;https://example.com\x9c');
  const lines = values.map(text => JSON.stringify(text));
  const text = await print(
    <Box flexDirection="column">
      {lines.map(line => (
        <Text key={line}>{line}</Text>
      ))}
      <Text>
        <Text bold>{JSON.stringify(values)}</Text>
      </Text>
    </Box>,
  );
  expect(text).not.toMatch(rawControl);
  const printed = text.slice(0, -1).split('\n');
  expect(printed.map(line => JSON.parse(line))).toEqual([...values, values]);
});

test.each([
  ['tabs and empty fields stay', 'a\tb\t\n\t\n\tc \n', 'a\tb\t\n\t\n\tc \n'],
  ['a text with no width stays', '\u200b', '\u200b'],
  ['DEL and C1 controls are spelt out', '\x90a\nb\x7f\x9b2J', '\\u0090a\nb\\u007f\\u009b2J'],
  ['sequences and other controls are dropped', 'a\x1b[2J\x1b]0;x\x9c\x07\b\tb\x1b', 'a\tb'],
  ['every line ends in LF, with no padding', 'a\u200b  \r\nb\rc', 'a\u200b\nb\nc'],
])('for a script, %s', async (_name, written, printed) => {
  const text = await print(
    <Box flexDirection="column" alignItems="flex-start">
      <Text>{written}</Text>
      <Text>end</Text>
    </Box>,
  );
  expect(text).toBe(`${printed}\nend\n`);
});

test('text that is hidden, clipped or beside other text is printed as it is drawn', async () => {
  const node = (
    <Box flexDirection="column">
      <Box>
        <Text>{'a\tb\u200b\x7f'}</Text>
        <Text>c</Text>
      </Box>
      <Box height={1} overflow="hidden" flexDirection="column">
        <Box flexShrink={0}>
          <Text>{'shown\n\x9dclipped'}</Text>
        </Box>
      </Box>
      <Text> </Text>
      <Box display="none">
        <Text>{'\thidden'}</Text>
      </Box>
    </Box>
  );
  expect(await print(node)).toBe(`${renderToString(node, {columns: 80})}\n`);
});

test('a dumb terminal has a width, and gets wrapped text', async () => {
  const {port} = await startServer(() => <Text>{long}</Text>);
  const visitor = await visit(port, {term: 'dumb', columns: 50});
  await visitor.status;
  expect(visitor.output.trimEnd().split('\r\n')).toHaveLength(3);
});

test('the command does the same in a pipe', async () => {
  const cwd = project({'pages/index.tsx': `export default () => ${JSON.stringify(json)};`});
  expect((await platen(cwd, 'start')).stdout).toBe(`${json}\n`);
});

test('the command keeps tabs and invisible characters in a pipe', async () => {
  const cwd = project({'pages/index.tsx': String.raw`export default () => 'a\tb\u2028c\x9bd';`});
  expect((await platen(cwd, 'start')).stdout).toBe('a\tb\u2028c\\u009bd\n');
});
