import {expect, test} from 'vitest';
import {cellsOf} from './support/cells.js';
import {ink, platen} from './support/engines.js';
import {mount} from './support/mount.js';

const numbered = (line, index) => `${index}:${line}`;

// Each is a difference that the random trees found, at 20 columns.
const cases = {
  'a space takes the part of a cell that is left on a row': ({Box, Text}) => (
    <Box>
      <Text>{'日本語a'}</Text>
      <Text>{' aof'}</Text>
      <Text>src/index.ts中a文42%</Text>
    </Box>
  ),
  'text wraps in less than a cell': ({Box, Text}) => (
    <Box>
      <Box flexBasis={1}>
        <Text>a</Text>
        <Text>中a文</Text>
      </Box>
    </Box>
  ),
  'truncated text takes all the width that it is offered': ({Box, Text}) => (
    <Box width={18}>
      <Box borderStyle="round">
        <Text wrap="truncate-middle"> a quick テキスト</Text>
      </Box>
    </Box>
  ),
  'text truncated to nothing takes no row': ({Box, Text}) => (
    <Box>
      <Box borderStyle="single">
        <Text wrap="truncate">a</Text>
      </Box>
      <Box minWidth={18} />
    </Box>
  ),
  'an ellipsis in the middle has no inner style, and none is a link': ({Box, Text}) => (
    <Box width={5} flexDirection="column">
      <Text wrap="truncate-middle">
        <Text color="red">abcdefgh</Text>
      </Text>
      <Text wrap="truncate">{'\x1b]8;;x:y\x07abcdefgh\x1b]8;;\x07'}</Text>
    </Box>
  ),
  'what a Transform adds is not clipped': ({Box, Transform}) => (
    <Box width={3} overflow="hidden">
      <Transform transform={numbered}>abc</Transform>
    </Box>
  ),
  'a baseline is found inside a box': ({Box, Text}) => (
    <Box>
      <Text>a</Text>
      <Box alignSelf="baseline" paddingTop={1}>
        <Box />
      </Box>
    </Box>
  ),
  'a basis in a column of no height is ignored, also where text wraps': ({Box, Text}) => (
    <Box flexDirection="column" width={5}>
      <Box>
        <Text>two words</Text>
      </Box>
      <Box flexDirection="column">
        <Box flexBasis={12} />
        <Text>a</Text>
      </Box>
    </Box>
  ),
  'tabs expand after a nested Transform': ({Text, Transform}) => (
    <Text>
      a<Transform transform={numbered}>{'\tb'}</Transform>
    </Text>
  ),
  "a Transform has its box's background only in each Text": ({Box, Text, Transform}) => (
    <Box backgroundColor="red">
      <Transform transform={numbered}>
        a<Text>b</Text>
      </Transform>
    </Box>
  ),
  "a reset cancels a nested Text's style until the line ends": ({Text}) => (
    <Text bold>
      <Text color="red">{'a\x1b[0mb\nc'}</Text>d
    </Text>
  ),
  'a space at the end of the text starts no row': ({Box, Text}) => (
    <Box>
      <Text>{'quick '}</Text>
      <Text>the brown foxes</Text>
    </Box>
  ),
  'a nested Transform is given the sequences as they were written': ({Text, Transform}) => (
    <Text>
      <Transform transform={line => `\x1b[4m${line}\x1b[24m`}>{'a\x1b[0mb'}</Transform>
    </Text>
  ),
  "a closing sequence or a line end brings back a nested Text's colour": ({Text}) => (
    <Text>
      <Text color="red">{'\x1b[0ma\x1b[39mb\x1b[32mc\nd\x1b[39m'}</Text>
    </Text>
  ),
  'Static keeps its offset and its margins': ({Box, Static, Text}) => (
    <Box padding={2}>
      <Static items={['a']} style={{margin: 1, position: 'relative'}}>
        {item => <Text key={item}>{item}</Text>}
      </Static>
      <Text>live</Text>
    </Box>
  ),
};

test.each(Object.entries(cases))('%s', (_, tree) => {
  const screen = engine => cellsOf(`${engine.renderToString(tree(engine), {columns: 20})}|`);
  expect(screen(platen)).toEqual(screen(ink));
});

test('a Transform follows a change of the background round it', async () => {
  const {Box, Text, Transform} = platen;
  const child = (
    <Box>
      <Transform transform={numbered}>
        <Text>a</Text>
      </Transform>
    </Box>
  );
  const app = await mount(platen, <Box backgroundColor="red">{child}</Box>);
  await app.rerender(<Box backgroundColor="blue">{child}</Box>);
  expect(cellsOf(app.writes.join(''))[0].slice(0, 3)).toEqual(['0', ':', 'a{bg=4}']);
  await app.unmount();
});
