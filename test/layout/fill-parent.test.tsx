import {Box, measureElement, Text} from 'platen';
import {render} from 'platen/testing';
import {List} from 'platen/ui';
import {createRef} from 'react';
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

test.each([
  ['the window', {}, {rows: 6, fullscreen: true}],
  ['a maxHeight', {maxHeight: 6}, {}],
])('in a parent that only %s limits, it takes what is left', (_, limit, options) => {
  const page = borderStyle => (
    <Box flexDirection="column" width={8} {...limit}>
      <Text>head</Text>
      <Box fillParent flexDirection="column" overflow="hidden" borderStyle={borderStyle}>
        <Box flexDirection="column" flexShrink={0}>
          {lines(30)}
        </Box>
      </Box>
      <Text>foot</Text>
    </Box>
  );
  const app = render(page(undefined), options);
  expect(app.lines()).toEqual(['head', 'line 0', 'line 1', 'line 2', 'line 3', 'foot']);
  app.rerender(page('single'));
  expect(app.lines()).toEqual(['head', '┌──────┐', '│line 0│', '│line 1│', '└──────┘', 'foot']);
});

test('beside a shorter list, a list is not cut to that one’s height', () => {
  const list = count => <List items={Array.from({length: count}, (_, index) => `item ${index}`)} />;
  const app = render(
    <Box>
      {list(3)}
      {list(30)}
    </Box>,
    {rows: 8, fullscreen: true},
  );
  expect(app.lines().at(-1)).toContain('item 7');
});

test('in a row that has no width, a bordered box follows its content', () => {
  const row = text => (
    <Box>
      <Box>
        <Box fillParent borderStyle="single">
          <Text>{text}</Text>
        </Box>
      </Box>
    </Box>
  );
  const app = render(row('a'));
  expect(app.lines()[1]).toBe('│a│');
  app.rerender(row('loaded'));
  expect(app.lines()[1]).toBe('│loaded│');
});

test('with less room than its neighbours need, it does not spill out of its parent', () => {
  const ref = createRef();
  render(
    <Box flexDirection="column" height={2}>
      <Box ref={ref} fillParent height={2} />
      <Box height={3} />
    </Box>,
  );
  expect(measureElement(ref.current).height).toBe(1);
});
