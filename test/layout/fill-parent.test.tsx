import {Box, Text} from 'platen';
import {render} from 'platen/testing';
import {expect, test} from 'vitest';

const lines = count =>
  Array.from({length: count}, (_, index) => <Text key={index}>line {index}</Text>);

const Page = ({count, height}) => (
  <Box flexDirection="column" height={height}>
    <Text>head</Text>
    <Box fillParent flexDirection="column" overflow="hidden">
      <Box flexDirection="column" flexShrink={0}>
        {lines(count)}
      </Box>
    </Box>
    <Text>foot</Text>
  </Box>
);

test('in a parent with no height, it fits its content', () => {
  expect(render(<Page count={2} />).lines()).toEqual(['head', 'line 0', 'line 1', 'foot']);
});

test('in a parent with a height, it takes the room that is left', () => {
  expect(render(<Page count={1} height={5} />).lines()).toEqual(['head', 'line 0', '', '', 'foot']);
});

test('with too much content, it leaves its neighbours whole', () => {
  const app = render(<Page count={50} height={4} />);
  expect(app.lines()).toEqual(['head', 'line 0', 'line 1', 'foot']);
});

test('it follows its content and its parent as they change', () => {
  const app = render(<Page count={50} height={4} />);
  app.rerender(<Page count={3} />);
  expect(app.lines()).toEqual(['head', 'line 0', 'line 1', 'line 2', 'foot']);
  app.rerender(<Page count={9} height={4} />);
  expect(app.lines()).toEqual(['head', 'line 0', 'line 1', 'foot']);
});

test('in a row, wide content does not push its neighbour about', () => {
  const row = text => (
    <Box>
      <Box fillParent>
        <Text wrap="truncate">{text}</Text>
      </Box>
      <Text>| side</Text>
    </Box>
  );
  const app = render(row('short'), {columns: 20});
  expect(app.lines()).toEqual(['short         | side']);
  app.rerender(row('a line that is far too long'));
  expect(app.lines()).toEqual(['a line that i…| side']);
});
