import {Box, Col, Row, renderToString, Scrollbar, ScrollView, Text} from 'platen';
import {render} from 'platen/testing';
import {createRef} from 'react';
import {expect, test, vi} from 'vitest';
import {TextBlock} from '../../layout/text/text-block.js';
import {Item, trail} from '../support/items.js';

const lines = count =>
  Array.from({length: count}, (_, index) => <Text key={index}>line {index}</Text>);
const top = app => Number(/line (\d+)/.exec(app.text())[1]);

async function tops(app, keys) {
  const seen = [];
  for (const key of keys.split(' ')) {
    await app.press(key);
    seen.push(top(app));
  }
  return seen;
}

test('arrows, Page, Home, End and vim keys scroll it, and stop at the ends', async () => {
  const app = render(
    <ScrollView height={5} autoFocus>
      {lines(50)}
    </ScrollView>,
  );
  expect(await tops(app, 'up down j k pagedown pageup end down home G g ctrl+d ctrl+u')).toEqual([
    0, 1, 2, 1, 5, 1, 45, 45, 0, 45, 0, 3, 0,
  ]);
});

test('with no height it fills its parent, and its siblings keep their size', () => {
  const bar = name => (
    <Box borderStyle="single">
      <Text>{name}</Text>
    </Box>
  );
  for (const count of [1, 99]) {
    const app = render(
      <>
        {bar('head')}
        <ScrollView scrollbar={false}>{lines(count)}</ScrollView>
        {bar('foot')}
      </>,
      {columns: 8, rows: 8},
    );
    expect(app.lines()).toEqual([
      '┌──────┐',
      '│head  │',
      '└──────┘',
      'line 0',
      count > 1 ? 'line 1' : '',
      '┌──────┐',
      '│foot  │',
      '└──────┘',
    ]);
  }
});

test('the boxes round it give way for it too, so a header keeps its rows', () => {
  const bar = (
    <Box borderStyle="single">
      <Text>bar</Text>
    </Box>
  );
  const body = (
    <Row flexGrow={1}>
      <Col>
        <ScrollView scrollbar={false}>{lines(99)}</ScrollView>
      </Col>
    </Row>
  );
  const app = render(
    <>
      {bar}
      <Box flexDirection="column" flexGrow={1}>
        {body}
      </Box>
      {bar}
    </>,
    {columns: 8, rows: 8},
  );
  const boxed = ['┌──────┐', '│bar   │', '└──────┘'];
  expect(app.lines()).toEqual([...boxed, 'line 0', 'line 1', ...boxed]);
});

test('horizontal content does not wrap, and scrolls by key and by wheel', async () => {
  const app = render(
    <ScrollView horizontal height={2} autoFocus>
      <Text>0123456789 日本語 the end</Text>
    </ScrollView>,
    {columns: 9},
  );
  await app.press('right', 'l');
  expect(app.lines()[0]).toBe('23456789');
  await app.scroll('right', {times: 9});
  expect(app.lines()).toEqual([' the end', '     ▌██']);
});

test('the wheel scrolls the view under it, and then the one round that', async () => {
  const app = render(
    <ScrollView height={4}>
      <ScrollView height={3}>{lines(6)}</ScrollView>
      <Text>{'a\nb\nc\nd'}</Text>
    </ScrollView>,
    {columns: 12},
  );
  await app.scroll('down');
  expect(top(app)).toBe(3);
  await app.scroll('down');
  expect(app.lines().map(line => line[0])).toEqual(['a', 'b', 'c', 'd']);
});

test('stickToBottom follows the end, lets go when the user scrolls up, and takes hold again', async () => {
  const log = count => (
    <ScrollView height={3} stickToBottom autoFocus>
      {lines(count)}
    </ScrollView>
  );
  const app = render(log(2));
  const grown = count => {
    app.rerender(log(count));
    return top(app);
  };
  expect([grown(10), grown(12)]).toEqual([7, 9]);
  await app.press('up');
  expect(grown(20)).toBe(8);
  await app.press('end');
  expect([grown(30), grown(4)]).toEqual([27, 1]);
});

test('the ref scrolls it without rendering or laying out the content', async () => {
  const [ref, onScroll] = [createRef(), vi.fn()];
  const Content = vi.fn(() => lines(1000));
  const app = render(
    <ScrollView height={5} ref={ref} onScroll={onScroll}>
      <Content />
    </ScrollView>,
    {columns: 20},
  );
  const layouts = vi.spyOn(TextBlock.prototype, 'measure');
  ref.current.scrollTo(500);
  ref.current.scrollBy({y: -2});
  await app.waitFor('line 498');
  expect([Content.mock.calls.length, layouts.mock.calls.length]).toEqual([1, 0]);
  expect(onScroll).toHaveBeenLastCalledWith({
    x: 0,
    y: 498,
    width: 19,
    height: 5,
    contentWidth: 19,
    contentHeight: 1000,
  });
  await app.resize(30, 24);
  expect(layouts).toHaveBeenCalled();
  layouts.mockRestore();
});

test('focus scrolls into view, and arrows read through text before they leave', async () => {
  const app = render(
    <>
      <ScrollView height={3}>
        <Item autoFocus>a</Item>
        {lines(5)}
        <Item>b</Item>
        <Item>c</Item>
        {lines(1)}
      </ScrollView>
      <Item>after</Item>
    </>,
  );
  expect(await trail(app, 'down down down down down down')).toBe('- - b c c after');
  expect(await trail(app, 'tab shift+tab shift+tab')).toBe('a after c');
});

test('an arrow enters a scroll view that lies in line, rather than jump over it', async () => {
  const app = render(
    <>
      <Item>a</Item>
      <ScrollView height={3} paddingLeft={9}>
        <Item>b</Item>
        <Item>c</Item>
      </ScrollView>
      <Item autoFocus>d</Item>
    </>,
  );
  expect(await trail(app, 'up up up down')).toBe('c b a b');
});

test('the scrollbar can be dragged and clicked', async () => {
  const app = render(<ScrollView height={10}>{lines(100)}</ScrollView>, {columns: 10});
  await app.drag({x: 9, y: 0}, {x: 0, y: 3});
  expect(top(app)).toBe(30);
  await app.click({x: 9, y: 9});
  expect(top(app)).toBe(90);
});

test('the thumb moves by eighths of a cell, and touches an end only when the view does', () => {
  const thumb = offset =>
    renderToString(
      <Scrollbar height={3} contentSize={2400} viewportSize={800} offset={offset} />,
    ).replaceAll('\n', '|');
  expect([0, 1, 300, 800, 1599, 1600].map(thumb)).toEqual([
    '█||',
    '▇|▇|',
    '▅|▅|',
    '|█|',
    '|▁|▁',
    '||█',
  ]);
  expect(renderToString(<Scrollbar height={1} contentSize={5} viewportSize={5} offset={0} />)).toBe(
    '',
  );
});

test.each(['wrap', 'wrap-trim', 'hard'])(
  'a view of a fractional width cuts no %s text off',
  async wrap => {
    const pane = (width, letter) => (
      <Box width={width}>
        <ScrollView>
          <Text wrap={wrap}>{`${letter.repeat(100)} ${`${letter.repeat(3)} `.repeat(50)}`}</Text>
        </ScrollView>
      </Box>
    );
    using app = render(
      <Box>
        {pane('30%', 'o')}
        {pane('70%', 'x')}
      </Box>,
    );
    for (let columns = 60; columns < 80; columns++) {
      await app.resize(columns, 40);
      expect([/o/g, /x/g].map(letter => app.text().match(letter).length)).toEqual([250, 250]);
    }
  },
);
