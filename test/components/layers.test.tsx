import {Box, Overlay, renderToString, ScrollView, Text} from 'platen';
import {render} from 'platen/testing';
import {useRef} from 'react';
import {expect, test} from 'vitest';

const Over = ({children, ...props}) => (
  <Box position="absolute" {...props}>
    <Text>{children}</Text>
  </Box>
);

function Menu({x, y, placement}) {
  const anchor = useRef(null);
  return (
    <Box position="absolute" left={x} top={y} ref={anchor} overflow="hidden">
      <Text>@@</Text>
      <Overlay anchor={anchor} placement={placement}>
        <Text>{'abc\ndef'}</Text>
      </Overlay>
    </Box>
  );
}

test('zIndex orders siblings, lifts a box over its cousins, and stops at an ancestor that has one', () => {
  const page = (inner, outer) =>
    renderToString(
      <>
        <Box zIndex={outer}>
          <Over zIndex={inner}>AA</Over>
        </Box>
        <Box zIndex={outer && 2}>
          <Text>bbb</Text>
        </Box>
      </>,
    );
  expect([page(), page(1), page(9, 1)]).toEqual(['bbb', 'AAb', 'bbb']);
  expect(
    renderToString(
      <Box>
        <Text>bb</Text>
        <Over zIndex={-1}>AAA</Over>
      </Box>,
    ),
  ).toBe('bbA');
});

test.each([
  ['below its anchor, outside the clip', {x: 1, y: 0}, [' @@', ' abc', ' def']],
  ['above when there is no room below', {x: 1, y: 3}, ['', ' abc', ' def', ' @@']],
  ['shifted to stay on screen', {x: 6, y: 0}, ['      @@', '     abc', '     def']],
  ['to the right', {x: 0, y: 0, placement: 'right'}, ['@@abc', '  def']],
  [
    'to the left when there is no room on the right',
    {x: 5, y: 0, placement: 'right'},
    ['  abc@@', '  def'],
  ],
  ['with right edges aligned', {x: 3, y: 2, placement: 'top-right'}, ['  abc', '  def', '   @@']],
])('an overlay lies %s', (_, props, lines) => {
  expect(render(<Menu {...props} />, {columns: 8, rows: 5}).lines()).toEqual(lines);
});

test('an overlay hides what is under it, in the colours handed down to it', () => {
  const app = render(
    <Box backgroundColor="blue" textColor="white">
      <Text>{'xxxxxxx\n'.repeat(3)}</Text>
      <Overlay borderStyle="single" width={5} height={3} />
    </Box>,
    {columns: 7, rows: 3},
  );
  expect(app.lines()).toEqual(['x┌───┐x', 'x│   │x', 'x└───┘x']);
  expect(app.cell('┌')).toEqual({text: '┌', color: 'white', backgroundColor: 'blue'});
});

test('an overlay follows its anchor as it scrolls', async () => {
  const app = render(
    <ScrollView height={5} autoFocus scrollbar={false}>
      <Box height={9}>
        <Menu x={0} y={1} />
      </Box>
    </ScrollView>,
  );
  await app.press('down');
  expect(app.lines()).toEqual(['@@', 'abc', 'def']);
});

test('an inline frame grows to hold an overlay', () => {
  expect(
    renderToString(
      <Box height={1}>
        <Menu x={0} y={0} />
      </Box>,
    ),
  ).toBe('@@\nabc\ndef');
});
