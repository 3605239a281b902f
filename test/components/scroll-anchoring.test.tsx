import fc from 'fast-check';
import {Box, ScrollView, Text, useHotkey} from 'platen';
import {Code, Markdown} from 'platen/ui';
import {createRef, useEffect, useLayoutEffect} from 'react';
import {expect, test, vi} from 'vitest';
import {Anchor} from '../../layout/tree/index.js';
import {numbered, read, words} from '../support/reader.js';

const texts = lines => lines.map(line => <Text key={line}>{line}</Text>);

async function scrolledTo(row, content, props) {
  const ref = createRef();
  const view = children => (
    <ScrollView ref={ref} {...props}>
      {children}
    </ScrollView>
  );
  const app = read(view(content));
  ref.current.scrollTo(row);
  await app.waitUntilRenderFlush();
  return {...app, ref, change: children => app.show(view(children))};
}

const paragraphs = words(400).match(/(\w+ ?){20}/g);

test.each([
  ['many texts', texts(paragraphs)],
  ['one long text', <Text key="all">{words(400)}</Text>],
  ['Markdown', <Markdown key="all">{paragraphs.join('\n\n')}</Markdown>],
  [
    'Code',
    <Code key="all" lineNumbers>
      {paragraphs.join('\n')}
    </Code>,
  ],
])('the top line of %s stays through resizes, and does not creep', async (_name, content) => {
  const app = await scrolledTo(31, content);
  const before = app.rows();
  const [word] = /w\d+/.exec(before[0]);
  const tops = app.watchTop();
  for (const columns of [17, 53, 22, 41, 19, 30]) await app.resize(columns, 8);
  expect([...tops].filter(top => !top?.includes(word))).toEqual([]);
  expect(app.rows()).toEqual(before);
});

test.each([
  ['rows', texts],
  ['rows in a box', lines => <Box flexDirection="column">{texts(lines)}</Box>],
  ['lines of one text', lines => <Text>{lines.join('\n')}</Text>],
])('it stays when %s come and go above, with no frame between', async (_name, draw) => {
  const app = await scrolledTo(40, draw(numbered(10, 200)));
  const tops = app.watchTop();
  await app.change(draw(numbered(0, 200)));
  await app.change(draw(numbered(30, 230)));
  await app.change(draw(['tall\nand\ntaller', ...numbered(45, 230)]));
  expect([...tops]).toEqual(['row 50']);
  expect(app.ref.current.metrics.y).toBe(8);
});

test('a top row that is removed gives way to the next, and one that is replaced moves nothing', async () => {
  const rows = numbered(0, 50);
  const app = await scrolledTo(20, texts(rows));
  await app.change(texts(rows.with(20, 'new')));
  expect(app.rows().slice(0, 2)).toEqual(['new', 'row 21']);
  await app.change(texts(rows.toSpliced(20, 1).slice(5)));
  expect(app.rows()[0]).toBe('row 21');
});

test('rows that open under the top one leave it in place', async () => {
  const rows = numbered(0, 50);
  const app = await scrolledTo(20, texts(rows));
  await app.change(texts(rows.toSpliced(21, 0, ...numbered(0, 30, 'inner'))));
  expect(app.rows().slice(0, 2)).toEqual(['row 20', 'inner 0']);
});

test('it does not chase a row that is sorted away', async () => {
  const rows = numbered(0, 50);
  const app = await scrolledTo(20, texts(rows));
  await app.change(texts(['row 49', ...rows.slice(0, 49)]));
  expect(app.rows()[0]).toBe('row 20');
  await app.change(texts(['row 20', 'row 49', ...rows.slice(0, 49).toSpliced(20, 1)]));
  expect(app.rows()[1]).toBe('row 21');
  await app.change(texts(rows.toReversed()));
  expect(app.ref.current.metrics.y).toBe(21);
});

test('at the very start it shows what is added, and at the end it sticks if asked to', async () => {
  const app = await scrolledTo(0, texts(numbered(5, 50)), {stickToBottom: true});
  await app.change(texts(numbered(0, 50)));
  expect(app.rows()[0]).toBe('row 0');
  app.ref.current.scrollTo(Number.POSITIVE_INFINITY);
  await app.change(texts(numbered(3, 60)));
  expect(app.rows().at(-1)).toBe('row 59');
});

test('it keeps its line while it is hidden, and a view inside it scrolls by itself', async () => {
  const [outer, inner] = [createRef(), createRef()];
  const page = (from, display) => (
    <ScrollView ref={outer} display={display}>
      {texts(numbered(from, 100))}
      <ScrollView ref={inner} height={4} flexShrink={0}>
        {texts(numbered(0, 20, 'inner'))}
      </ScrollView>
      {texts(numbered(100, 120))}
    </ScrollView>
  );
  const app = read(page(10));
  outer.current.scrollTo(90);
  inner.current.scrollTo(5);
  await app.show(page(5, 'none'));
  await app.show(page(0));
  expect([app.rows()[0], app.rows()[4]]).toEqual(['inner 5', 'row 100']);
});

test('a step looks at as many boxes among 10,000 lines as among 100, and at the start at none', async () => {
  const collect = vi.spyOn(Anchor.prototype as never, 'collect');
  const visits = async (count, row) => {
    const app = await scrolledTo(row + 1, texts(numbered(0, count)));
    collect.mockClear();
    app.ref.current.scrollBy(-1);
    await app.waitUntilRenderFlush();
    return collect.mock.calls.length;
  };
  expect(await visits(10_000, 50)).toBe(await visits(100, 50));
  expect(await visits(100, 0)).toBe(0);
  collect.mockRestore();
});

test('whatever happens above and below, at whatever width, the top word stays', async () => {
  const edit = fc.record({
    at: fc.nat(99),
    size: fc.nat(12),
    columns: fc.integer({min: 12, max: 50}),
  });
  const draw = rows =>
    rows.map(({id, size}) => (
      <Text key={id} wrap="wrap-trim">
        {numbered(0, size, `${id}`)
          .map(word => `<${word.replace(' ', '.')}>`)
          .join(' ')}
      </Text>
    ));
  const scenario = fc.asyncProperty(fc.array(edit, {maxLength: 8}), async edits => {
    let rows = Array.from({length: 60}, (_, id) => ({id, size: 9}));
    const app = await scrolledTo(41, draw(rows));
    const [word, id] = /<(\d+)\.\d+>/.exec(app.rows()[0]);
    for (const [step, {at, size, columns}] of edits.entries()) {
      const index = at % 40;
      if (size > 0) rows = rows.toSpliced(index, 0, {id: 100 + step, size});
      else if (rows[index].id !== Number(id)) rows = rows.toSpliced(index, 1);
      app.terminal.resize(columns, 8);
      await app.change(draw(rows));
      expect(app.rows()[0]).toContain(word);
    }
    app.unmount();
  });
  await fc.assert(scenario, {seed: 14, numRuns: 25});
});

test.each([
  ['in a layout effect', useLayoutEffect, (view, rows) => view.scrollBy(rows)],
  ['in an effect', useEffect, (view, rows) => view.scrollBy(rows)],
  ['not at all', useEffect, () => {}],
])(
  'an app that makes up for older rows %s moves once, and keys go on working',
  async (_, useWhen, makeUp) => {
    const ref = createRef();
    function Log({older}) {
      useWhen(() => makeUp(ref.current, older.length), [older]);
      useHotkey('x', () => ref.current.scrollBy(2));
      return <ScrollView ref={ref}>{texts([...older, ...'abcdefghijklmnopqrst'])}</ScrollView>;
    }
    const app = read(<Log older={[]} />);
    await app.send('x');
    await app.show(<Log older={['old', 'older']} />);
    await app.send('x');
    expect(app.rows()[0]).toBe('e');
  },
);
