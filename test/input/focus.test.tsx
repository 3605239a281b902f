import {
  Box,
  FocusScope,
  focusElement,
  Overlay,
  Text,
  useFocus,
  useFocusManager,
  useFocusState,
  useInput,
} from 'platen';
import {render} from 'platen/testing';
import {Activity, createRef, useRef, useState} from 'react';
import {expect, test, vi} from 'vitest';
import {focused, Item, trail} from '../support/items.js';

const At = ({x, y, ...props}) => (
  <Box position="absolute" left={x} top={y}>
    <Item {...props} />
  </Box>
);
const items = names => names.map(name => <Item key={name}>{name}</Item>);

function InkItem({children, ...options}) {
  const {isFocused} = useFocus({id: children, ...options});
  return <Text>{isFocused ? children.toUpperCase() : children}</Text>;
}

const grid = (
  <>
    {[
      ['a', 'b', 'c'],
      ['d', 'e', 'f'],
    ].map(row => (
      <Box key={row[0]} gap={3}>
        {items(row)}
      </Box>
    ))}
  </>
);

test('arrows move by position, start on the first element, and stop at the edges', async () => {
  expect(await trail(render(grid), 'down right down right right up up left')).toBe(
    'a b e f f c c b',
  );
});

test('with focusWrap they come round on the same row or column', async () => {
  expect(await trail(render(grid, {focusWrap: true}), 'down left right up down')).toBe('a c a d a');
});

test('what lies in line beats what lies diagonally, however near', async () => {
  const app = render(
    <>
      <At x={0} y={0} autoFocus>
        start
      </At>
      <At x={8} y={1}>
        near
      </At>
      <At x={60} y={0}>
        far
      </At>
      <At x={2} y={20}>
        below
      </At>
    </>,
  );
  expect(await trail(app, 'right left down right')).toBe('far start below near');
});

test('hidden, clipped and unfocusable elements are skipped', async () => {
  const app = render(
    <>
      <Item autoFocus>a</Item>
      <Box display="none">
        <Item>none</Item>
      </Box>
      <Activity mode="hidden">
        <Item>inactive</Item>
      </Activity>
      <Item focusable={false} onPress={() => {}}>
        off
      </Item>
      <Box height={1} overflow="hidden" contentOffsetY={1}>
        <Item>clipped</Item>
      </Box>
      <Item>b</Item>
    </>,
  );
  expect(await trail(app, 'down up')).toBe('b a');
});

test('Tab follows tree order, together with useFocus, whatever was mounted first', async () => {
  const page = hasLate => (
    <Box flexDirection="row-reverse" gap={1}>
      {hasLate && <InkItem>late</InkItem>}
      <Item>a</Item>
      <InkItem>ink</InkItem>
      <Item>b</Item>
    </Box>
  );
  const app = render(page(false));
  app.rerender(page(true));
  expect(await trail(app, 'tab tab tab left tab tab shift+tab')).toBe('late a ink ink b late b');
});

test('an app with only useFocus keeps its arrows, and Escape and the manager work as in Ink', async () => {
  function Manager() {
    const {focus, disableFocus, activeId} = useFocusManager();
    useInput(input => (input === 'd' ? disableFocus() : focus(input)));
    return <Text>id {activeId}</Text>;
  }
  const app = render(
    <>
      <InkItem autoFocus>a</InkItem>
      <InkItem isActive={false}>b</InkItem>
      <InkItem autoFocus>c</InkItem>
      <Manager />
    </>,
  );
  expect(await trail(app, 'down tab escape b c')).toBe('a c - - c');
  expect(app.lines().at(-1)).toBe('id c');
  expect(await trail(app, 'd tab')).toBe('- -');
});

test('onPress fires on Enter, Space and a click, also on words inside a paragraph', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const app = render(
    <Text>
      read <Item onPress={first}>this</Item> or else read <Item onPress={second}>that</Item>
    </Text>,
    {columns: 18},
  );
  expect(await trail(app, 'tab enter space down enter')).toBe('this this this that that');
  await app.click('this');
  await app.click('else');
  expect([first.mock.calls.length, second.mock.calls.length, focused(app)]).toEqual([3, 1, 'this']);
});

test('a component can tell that something inside it has focus', async () => {
  function Panel({children}) {
    const ref = useRef(null);
    return (
      <Box ref={ref}>
        <Text>{useFocusState(ref).hasFocusWithin ? '*' : '.'}</Text>
        {children}
      </Box>
    );
  }
  const app = render(
    <>
      <Panel>
        <Item>a</Item>
      </Panel>
      <Panel>
        <InkItem>b</InkItem>
      </Panel>
    </>,
  );
  await app.press('tab');
  expect(app.lines()).toEqual(['*A', '.b']);
  await app.press('tab');
  expect(app.lines()).toEqual(['.a', '*B']);
});

test('focus moves to a neighbour when its element goes away', async () => {
  const app = render(items(['a', 'b', 'c', 'd']));
  await app.click('c');
  const after = names => {
    app.rerender(items(names));
    return focused(app);
  };
  expect([after(['a', 'b', 'd']), after(['a', 'b']), after([])]).toEqual(['d', 'b', undefined]);
});

test('a FocusScope takes focus, keeps keys and clicks inside, and gives focus back', async () => {
  const outside = vi.fn();
  const page = depth => (
    <>
      <Item onPress={outside}>a</Item>
      <Item autoFocus>b</Item>
      {depth > 0 && (
        <Overlay>
          <FocusScope>
            {items(['yes', 'no'])}
            {depth > 1 && (
              <FocusScope>
                {items(['inner'])}
                <Item autoFocus>sure</Item>
              </FocusScope>
            )}
          </FocusScope>
        </Overlay>
      )}
    </>
  );
  const app = render(page(0));
  const at = depth => {
    app.rerender(page(depth));
    return focused(app);
  };
  expect(at(1)).toBe('yes');
  await app.click('a');
  expect(await trail(app, 'up left tab tab tab')).toBe('yes yes no yes no');
  expect([at(2), at(1), at(2), at(0), at(2), at(0)]).toEqual([
    'sure',
    'no',
    'sure',
    'b',
    'sure',
    'b',
  ]);
  expect(outside).not.toHaveBeenCalled();
});

test('focusElement focuses an element, or the first thing in it', async () => {
  const [group, empty] = [createRef(), createRef()];
  const app = render(
    <>
      <Item autoFocus>a</Item>
      <Box ref={group}>{items(['b ', 'c'])}</Box>
      <Box ref={empty} />
    </>,
  );
  expect([focusElement(group.current), focusElement(empty.current)]).toEqual([true, false]);
  await app.waitFor('B c');
});

test.each([
  ['onBlur sends it elsewhere', {a: {onBlur: 'c'}}, 'a b C'],
  ['onBlur takes it back', {a: {onBlur: 'a'}}, 'A b c'],
  ['onFocus passes it on', {b: {onFocus: 'c'}}, 'a b C'],
  ['both move it', {a: {onBlur: 'c'}, c: {onFocus: 'b'}}, 'a B c'],
])('one element looks focused when %s', async (_, moves, line) => {
  const refs = {a: createRef(), b: createRef(), c: createRef()};
  function Word({name}) {
    const [isFocused, setIsFocused] = useState(false);
    const handler = event => () => {
      focusElement(refs[moves[name]?.[event]]?.current);
      setIsFocused(event === 'onFocus');
    };
    const handlers = {onFocus: handler('onFocus'), onBlur: handler('onBlur')};
    return (
      <Text ref={refs[name]} focusable autoFocus={name === 'a'} {...handlers}>
        {isFocused ? name.toUpperCase() : name}
      </Text>
    );
  }
  const app = render(
    <Box gap={1}>
      <Word name="a" />
      <Word name="b" />
      <Word name="c" />
    </Box>,
  );
  await app.press('tab');
  expect(app.text()).toBe(line);
});

test('handlers that pass focus back and forth are stopped, with a warning', async () => {
  const [a, b] = [createRef(), createRef()];
  const app = render(
    <>
      <Box ref={a} focusable onFocus={() => focusElement(b.current)} />
      <Box ref={b} focusable onFocus={() => focusElement(a.current)} />
    </>,
    {fullscreen: false},
  );
  await app.press('tab');
  expect(app.printed()).toContain('Focus handlers kept passing focus on');
});
