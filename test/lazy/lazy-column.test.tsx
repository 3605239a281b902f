import {stripVTControlCharacters} from 'node:util';
import {Box, LazyColumn, renderToString, ScrollView, Static, Text} from 'platen';
import {Code, Diff, Markdown} from 'platen/ui';
import {createRef, useEffect} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {numberedLines, randomMarkdown} from '../support/documents.js';
import {openPages, says} from '../support/pages.js';
import {range, show} from '../support/widgets.js';

const view = (children, props) => (
  <ScrollView autoFocus scrollbar={false} {...props}>
    {children}
  </ScrollView>
);

function counted(count) {
  const mounted = new Set();
  function Item({index}) {
    useEffect(() => {
      mounted.add(index);
      return () => void mounted.delete(index);
    }, [index]);
    return <Text>item {index}</Text>;
  }
  return {mounted, column: <LazyColumn items={{count, render: index => <Item index={index} />}} />};
}

describe('LazyColumn', () => {
  test('mounts only what is near the view, wherever that goes', async () => {
    const {mounted, column} = counted(100_000);
    const handle = createRef();
    const app = show(view(column, {ref: handle}));
    expect(handle.current.metrics.contentHeight).toBe(100_000);
    for (const [key, top] of [
      ['end', 99_988],
      ['pageup', 99_977],
      ['home', 0],
    ]) {
      await app.press(key);
      expect(app.lines()).toEqual(range(12).map(row => `item ${top + row}`));
      expect(mounted.size).toBeLessThan(60);
    }
  });

  test('mounts all where no view clips it', () => {
    const {mounted, column} = counted(700);
    show(column, {fullscreen: false});
    expect(mounted.size).toBe(700);
  });

  test('gives a string, Static and a screen reader everything', async () => {
    const whole = () => view(counted(300).column, {height: 300});
    expect(renderToString(whole())).toContain('item 299');
    const app = show(<Static items={[1]}>{key => <Box key={key}>{whole()}</Box>}</Static>, {
      fullscreen: false,
    });
    await app.waitFor(() => app.printed().includes('item 299'));
    const spoken = show(view(counted(300).column, {height: 5}), {
      isScreenReaderEnabled: true,
      rows: 400,
    });
    expect(spoken.text()).toContain('item 299');
  });

  test('keeps what a selection is dragged over', async () => {
    const app = show(view(counted(1000).column));
    await app.mouseDown({x: 0, y: 0});
    await app.hover({x: 19, y: 5});
    await app.scroll('down', {over: {x: 19, y: 5}, times: 60});
    await app.mouseUp();
    expect(await app.clipboard()).toBe(
      range(186)
        .map(index => `item ${index}`)
        .join('\n'),
    );
  });
});

const lines = numberedLines(400);
const code = lines.join('\n');
const edited = lines.map((line, at) => (at % 9 === 0 ? `${line} changed` : line)).join('\n');
const widgets = {
  code: (
    <Code language="js" lineNumbers>
      {code}
    </Code>
  ),
  unified: <Diff before={code} after={edited} context={2} />,
  split: <Diff before={code} after={edited} view="split" />,
  markdown: <Markdown>{randomMarkdown(1, 60)}</Markdown>,
  messages: range(25).map(seed => <Markdown key={seed}>{randomMarkdown(seed, 2)}</Markdown>),
};

describe.each(Object.entries(widgets))('%s in a ScrollView', (_, widget) => {
  const options = {columns: 64, rows: 21};
  const whole = stripVTControlCharacters(
    renderToString(<Box flexDirection="column">{widget}</Box>, {columns: 64, colorDepth: 24}),
  ).split('\n');
  const pageAt = top =>
    whole
      .slice(top, top + 21)
      .map(row => row.trimEnd())
      .join('\n')
      .trimEnd();

  test.each([
    ['down from the start', 'home', 'pagedown', 0, 20],
    ['up from the end', 'end', 'pageup', whole.length - 21, -20],
  ])('shows every row once, paging %s', async (_, first, key, start, step) => {
    const app = show(view(widget), options);
    await app.press(first);
    for (let top = start; top >= 0 && top + 21 <= whole.length; top += step) {
      expect(app.text()).toBe(pageAt(top));
      await app.press(key);
    }
    expect(app.printed()).toBe('');
  });

  test('opens at its end with stickToBottom', () => {
    expect(show(view(widget, {stickToBottom: true}), options).text()).toBe(
      pageAt(whole.length - 21),
    );
  });
});

describe('the top line stays', () => {
  const many = numberedLines(5000);
  const top = app => app.lines()[0].match(/line\d+/)[0];

  test('when the width changes, and when lines are added far above', async () => {
    const ref = createRef();
    const page = source => view(<Code ref={ref}>{source}</Code>);
    const app = show(page(many.join('\n')), {columns: 80});
    ref.current.scrollToLine(3000);
    await app.waitFor('line3000');
    for (const columns of [20, 120, 33]) {
      await app.resize(columns, 12);
      expect(top(app)).toBe('line3000');
    }
    for (const source of [[...range(700), ...many], many.slice(900)]) {
      app.rerender(page(source.join('\n')));
      await app.press('left');
      expect(top(app)).toBe('line3000');
    }
  });

  test('when a diff splits and joins', async () => {
    const ref = createRef();
    const before = many.map(line => line.replace('line', 'old')).join('\n');
    const app = show(view(<Diff ref={ref} view="auto" before={before} after={many.join('\n')} />), {
      columns: 80,
    });
    ref.current.scrollToLine(3000);
    await app.waitFor('line3000');
    await app.resize(120, 12);
    expect(app.lines()[0]).toMatch(/old3000;.*│.*line3000;/);
    await app.resize(80, 12);
    expect(app.lines()[0]).toContain('old3000;');
  });

  test('while Markdown streams in below', async () => {
    const source = randomMarkdown(3, 80);
    const page = end => view(<Markdown>{source.slice(0, end)}</Markdown>, {stickToBottom: true});
    const app = show(page(6000), {columns: 50});
    await app.press('pageup', 'pageup', 'pageup', 'pageup');
    const seen = app.text();
    for (let end = 6000; end < 9000; end += 300) app.rerender(page(end));
    await app.press('left');
    expect(app.text()).toBe(seen);
  });
});

test('a view that is as wide as its content knows its longest line before that shows', async () => {
  const handle = createRef();
  const source = range(1000)
    .map(at => 'x'.repeat(at === 800 ? 90 : 5))
    .join('\n');
  show(view(<Code>{source}</Code>, {horizontal: true, ref: handle}));
  expect(handle.current.metrics.contentWidth).toBe(92);
});

const linked = range(300)
  .map(at => (at % 100 === 50 ? `[link${at}](/to/${at})` : `text ${at}`))
  .join('\n\n');

test('Tab reaches links that are far out of view', async () => {
  const onLinkPress = vi.fn();
  const app = show(view(<Markdown onLinkPress={onLinkPress}>{linked}</Markdown>));
  await app.pressAtOnce('tab', 'enter', 'tab', 'enter', 'tab', 'enter');
  expect(app.cell('link250').inverse).toBe(true);
  await app.press('home', 'shift+tab', 'enter');
  expect(app.cell('link150').inverse).toBe(true);
  expect(onLinkPress.mock.calls.flat()).toEqual(['/to/50', '/to/150', '/to/250', '/to/150']);
});

test('going back to a long page gives its place and its focus back', async () => {
  const app = openPages(
    {
      'pages/index.md': linked.replaceAll('text', 'some words that will not fit '.repeat(9)),
      'pages/to/[id].tsx': says('away'),
    },
    {fullscreen: true},
  );
  await expect.poll(() => app.emulator.text()).toContain('some words');
  await app.send('\t\t\t');
  await expect.poll(() => app.emulator.text()).toContain('link150');
  const seen = app.emulator.text();
  for (const _ of range(2)) {
    await app.send('\r');
    await expect.poll(() => app.emulator.text()).toContain('away');
    app.probe.router.back();
    await expect.poll(() => app.emulator.text()).toContain('link150');
    expect(app.emulator.text()).toBe(seen);
  }
});
