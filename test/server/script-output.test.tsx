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
