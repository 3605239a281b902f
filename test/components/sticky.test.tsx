import {Box, getBoundingBox, ScrollView, scrollIntoView, Text, useSearch} from 'platen';
import {createRef} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {range, show} from '../support/widgets.js';

const rows = (name, count, props) =>
  range(count).map(row => <Text key={name + row} {...props}>{`${name}${row}`}</Text>);
const heading = (name, props) => (
  <Box key={name} sticky {...props}>
    <Text>{name.toUpperCase()}</Text>
  </Box>
);
const sections = (headingProps, rowProps) =>
  ['a', 'b', 'c'].map(name => (
    <Box key={name} flexDirection="column">
      {heading(name, headingProps)}
      {rows(name, 4, rowProps)}
    </Box>
  ));

function scrolling(content, options) {
  const view = createRef();
  const element = children => (
    <>
      <ScrollView ref={view} height={4} scrollbar={false} autoFocus={options?.autoFocus}>
        {children}
      </ScrollView>
      <Text>end</Text>
    </>
  );
  const app = show(element(content), {mouse: true});
  const seen = () => app.lines().slice(0, 4).join(' ');
  return {
    app,
    view,
    seen,
    change: children => app.rerender(element(children)),
    async at(row) {
      view.current.scrollTo(row);
      await app.press();
      return seen();
    },
  };
}

async function strip(content, offsets) {
  const {at} = scrolling(content);
  const frames = [];
  for (const offset of offsets) frames.push(await at(offset));
  return frames;
}

// These are the screens of @jrichman/ink 7.1 for the same trees.
describe('a sticky box', () => {
  test('stays at the top while its parent shows', async () => {
    expect(await strip(sections(), [0, 1, 4, 5, 6, 0])).toEqual([
      'A a0 a1 a2',
      'A a1 a2 a3',
      'A B b0 b1',
      'B b0 b1 b2',
      'B b1 b2 b3',
      'A a0 a1 a2',
    ]);
  });

  test('is pushed out by the next', async () => {
    const flat = ['a', 'b', 'c'].map(name => [heading(`${name}\n=`), rows(name, 3)]);
    expect(await strip(flat, [3, 4, 6])).toEqual(['A = B =', '= B = b0', 'B = b1 b2']);
  });

  test('gives way to `stickyChildren` while it is stuck', async () => {
    const content = sections({stickyChildren: <Text>{'!\n_'}</Text>});
    expect(await strip(content, [0, 1, 4, 5])).toEqual([
      'A a0 a1 a2',
      '! _ a2 a3',
      '_ B b0 b1',
      'B b0 b1 b2',
    ]);
  });

  test('may stay at the bottom', async () => {
    const content = ['a', 'b', 'c'].map(name => (
      <Box key={name} flexDirection="column">
        {rows(name, 4)}
        {heading(name, {sticky: 'bottom'})}
      </Box>
    ));
    expect(await strip(content, [0, 1, 2])).toEqual(['a0 a1 a2 A', 'a1 a2 a3 A', 'a2 a3 A B']);
  });
});

test('sticky boxes side by side do not push each other', async () => {
  const columns = ['a', 'b'].map((name, index) => (
    <Box key={name} flexDirection="column" width={3} paddingTop={index}>
      {heading(name)}
      {rows(name, 9)}
    </Box>
  ));
  const {app, at} = scrolling(<Box>{columns}</Box>);
  await at(4);
  expect(app.lines()[0]).toBe('A  B');
});

test("one sticks in a view of the app's own", () => {
  const app = show(
    <Box height={3} overflow="hidden" flexDirection="column" contentOffsetY={2}>
      <Box flexDirection="column" flexShrink={0}>
        {sections()}
      </Box>
    </Box>,
  );
  expect(app.lines()).toEqual(['A', 'a2', 'a3']);
});

test('a scroll renders nothing of it', async () => {
  const StandIn = vi.fn(() => <Text>!</Text>);
  const {at} = scrolling(sections({stickyChildren: <StandIn />}));
  StandIn.mockClear();
  expect(await at(1)).toBe('! a1 a2 a3');
  expect(StandIn).not.toHaveBeenCalled();
});

describe('what is under a stuck box', () => {
  test('gets no click', async () => {
    const [onHeading, onRow] = [vi.fn(), vi.fn()];
    const {app, at} = scrolling(sections({onClick: onHeading}, {onClick: onRow}));
    await at(2);
    await app.click({x: 1, y: 0});
    expect([onHeading.mock.calls.length, onRow.mock.calls.length]).toEqual([1, 0]);
  });

  test('is brought out when it takes focus', async () => {
    const {app, seen} = scrolling(sections({}, {focusable: true}));
    await app.press(...Array(8).fill('tab'));
    expect(seen()).toBe('B b1 b2 b3');
    await app.press('shift+tab', 'shift+tab', 'shift+tab');
    expect(seen()).toBe('B b0 b1 b2');
    await app.press('up', 'up');
    expect(seen()).toBe('A a2 a3 B');
  });

  test('is brought out by a search', async () => {
    const ref = createRef();
    let search;
    function Search() {
      search = useSearch(ref, 'a3');
      return (
        <Box ref={ref} flexDirection="column">
          {[heading('h'), rows('a', 9)]}
        </Box>
      );
    }
    const {app, at, seen} = scrolling(<Search />);
    expect(await at(4)).toBe('H a4 a5 a6');
    search.nextMatch();
    await app.waitFor('a3');
    expect(seen()).toMatch(/^H .*a3/);
  });

  test('shows no cursor', async () => {
    const {app, at} = scrolling([
      heading('a'),
      <Box key="field" height={1} autoFocus cursor={{x: 0, y: 0}} />,
      rows('a', 9),
    ]);
    await at(0);
    expect(app.cursor()).toEqual({x: 0, y: 1});
    await at(1);
    expect(app.cursor()).toBeUndefined();
  });

  test('is not skipped by Page Down', async () => {
    const {app, seen} = scrolling([heading('a\n='), rows('a', 9)], {autoFocus: true});
    await app.press('pagedown');
    expect(seen()).toBe('A = a1 a2');
  });

  test('may grow without moving the rows that show', async () => {
    const content = hidden => [heading('a'), <Text key="hidden">{hidden}</Text>, rows('a', 9)];
    const {at, change, seen} = scrolling(content('x'));
    expect(await at(1)).toBe('A a0 a1 a2');
    change(content('x\ny\nz'));
    expect(seen()).toBe('A a0 a1 a2');
  });

  test.each([
    ['a drag in the box', {x: 0, y: 0}, {x: 9, y: 0}, 'A'],
    ['a drag up to the box', {x: 9, y: 2}, {x: 0, y: 0}, 'a2\na3'],
    ['a drag from outside the view', {x: 9, y: 4}, {x: 0, y: 0}, 'A\na2\na3\nB\nend'],
  ])('is not selected by %s', async (_name, from, to, text) => {
    const {app, at} = scrolling(sections());
    await at(2);
    await app.drag(from, to);
    expect(await app.clipboard()).toBe(text);
  });
});

test('a stuck box is in view, at the place where it shows', async () => {
  const ref = createRef();
  const {at, view} = scrolling([heading('a', {ref}), rows('a', 9)]);
  await at(3);
  scrollIntoView(ref.current);
  expect(view.current.metrics.y).toBe(3);
  expect(getBoundingBox(ref.current)).toEqual({x: 0, y: 0, width: 20, height: 1});
});

test("focus skips `stickyChildren`, and brings back the box's own", async () => {
  const {app, at, seen} = scrolling([
    <Box key="heading" sticky stickyChildren={<Text focusable>stuck</Text>}>
      <Text focusable>own</Text>
    </Box>,
    rows('a', 9),
  ]);
  expect(await at(3)).toBe('stuck a3 a4 a5');
  await app.press('shift+tab');
  expect(seen()).toBe('own a0 a1 a2');
});

describe('a translucent stuck box', () => {
  const onBlue = rows('日本語 row ', 9, {backgroundColor: '#0000c8'});
  const tint = {backgroundColor: '#c8000080'};

  describe.each([
    ['known', {colorScheme: 'dark'}],
    ['unknown', {}],
  ])("where the terminal's colours are %s", (_known, options) => {
    test.each([
      tint,
      {...tint, opaque: true},
      {opacity: 0.9},
      {opacity: 0.2, backgroundColor: '#333333'},
      {...tint, opacity: 0.5, zIndex: 1},
    ])('hides the characters beneath it, with %o', async props => {
      const {app, at} = scrolling([heading('a b', props), onBlue], options);
      await at(3);
      expect(app.lines().slice(0, 2)).toEqual(['A B', '日本語 row 3']);
    });
  });

  test.each([
    ['a tint', tint],
    ['an opacity', {opacity: 0.5, backgroundColor: '#c80000'}],
    ['a tint and `stickyChildren`', {...tint, stickyChildren: <Text>S</Text>}],
  ])('blends with the background beneath it, with %s', async (_name, props) => {
    const {app, at} = scrolling([heading('a', props), onBlue]);
    await at(3);
    const backgrounds = app.cells()[0].map(cell => cell.backgroundColor);
    expect(backgrounds.slice(0, 12)).toEqual(Array(12).fill('#640064'));
  });
});

test('`opaque` hides what is beneath a box that has no colour', () => {
  const app = show(
    <Box>
      <Text>abcd</Text>
      <Box position="absolute" width={2} height={1} opaque />
    </Box>,
  );
  expect(app.lines()).toEqual(['  cd']);
});
