import {Box, Overlay, ScrollView, Text} from 'platen';
import {Checkbox, Code, Diff, List, Table, TextArea, TextInput, Tree} from 'platen/ui';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {numbered, read, words} from '../support/reader.js';

beforeEach(() => void vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout', 'performance']}));
afterEach(() => void vi.useRealTimers());

const page = children => (
  <Box flexDirection="column" onWheel={() => {}}>
    {children}
  </Box>
);
const end = (app, text) => ({x: 20, y: app.find(text).y});

const views = {
  ScrollView: (rows, props) => (
    <ScrollView height={5} {...props}>
      {rows.map(row => (
        <Text key={row}>{row}</Text>
      ))}
    </ScrollView>
  ),
  'long Text': (rows, props) => (
    <ScrollView height={5} {...props}>
      <Text>{rows.join('\n')}</Text>
    </ScrollView>
  ),
  List: (rows, props) => <List height={5} items={rows} {...props} />,
  log: (rows, props) => <List height={5} items={rows} selectable={false} {...props} />,
};

describe.each(Object.keys(views))('in a %s', name => {
  const view = views[name];
  const log = (from, to) => view(numbered(from, to), {stickToBottom: true});

  test('rows that arrive during a drag change neither the highlight nor the copy', async () => {
    const app = read(log(0, 26));
    await app.down('row 25');
    await app.move(end(app, 'row 25'));
    await app.show(log(0, 29));
    expect([app.highlighted(), app.find('row 25').y]).toEqual([['row 25'], 1]);
    await app.up();
    expect(app.copied()).toBe('row 25');
  });

  test('a drag begins at what was pressed, even if that is far out of view by then', async () => {
    const app = read(log(0, 26));
    await app.down('row 25');
    await app.show(log(3, 60));
    await app.move(end(app, 'row 57'));
    await app.up();
    expect(app.copied()).toBe(numbered(25, 58).join('\n'));
  });

  test('if the row where it began is removed, the rest stays selected', async () => {
    const app = read(view(numbered(10, 30)));
    await app.down('row 10');
    await app.move(end(app, 'row 12'));
    await app.show(view(numbered(11, 30)));
    expect(app.highlighted().join()).not.toContain('row 13');
    await app.move(end(app, 'row 13'));
    await app.up();
    expect(app.copied()).toBe('row 11\nrow 12\nrow 13');
  });

  test('the wheel extends a drag, and afterwards carries the highlight away and back', async () => {
    const app = read(view(numbered(0, 60)));
    await app.down('row 1');
    await app.move(end(app, 'row 2'));
    await app.wheel(3);
    await app.up();
    expect(app.copied()).toBe(numbered(1, 12).join('\n'));
    await app.wheel(8);
    expect(app.highlighted()).toEqual([]);
    await app.wheel(-20);
    expect(app.highlighted()).toEqual(numbered(1, 5));
    await app.send('x');
    expect([app.highlighted(), app.find('row 0').y]).toEqual([[], 0]);
  });

  test.each([4, 7])('a drag held at row %i scrolls to the end, and then rests', async y => {
    const app = read(view(numbered(0, 30)));
    await app.down('row 1');
    await app.move({x: 20, y});
    await vi.advanceTimersByTimeAsync(5000);
    expect(vi.getTimerCount()).toBe(0);
    expect(app.highlighted()).toEqual(numbered(25, 30));
    await app.up();
    expect(app.copied()).toBe(numbered(1, 30).join('\n'));
  });

  test('it scrolls up at the top of the window, until the button comes up', async () => {
    const app = read(log(0, 30));
    await app.down(end(app, 'row 28'));
    await app.move({x: 0, y: 0});
    await vi.advanceTimersByTimeAsync(400);
    await app.up();
    expect(vi.getTimerCount()).toBe(0);
    expect(app.copied()).toBe(numbered(20, 29).join('\n'));
  });

  test('a drag along the last row does not scroll, and unmounting stops one that does', async () => {
    const app = read(view(numbered(0, 30)));
    await app.down('row 4');
    await app.move(end(app, 'row 4'));
    await vi.advanceTimersByTimeAsync(1000);
    expect(app.highlighted()).toEqual(['row 4']);
    await app.move({x: 20, y: 6});
    await app.show(page(null));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a drag from its padding selects in it, without its border or scrollbar', async () => {
    const app = read(view(numbered(0, 9), {borderStyle: 'single', paddingX: 1}));
    await app.down({x: 1, y: 1});
    await app.move({x: 29, y: 6});
    await vi.advanceTimersByTimeAsync(1000);
    await app.up();
    expect(app.copied()).toBe(numbered(0, 9).join('\n'));
  });

  test('the highlight keeps to its words through a resize', async () => {
    const app = read(view([words(12)]));
    await app.drag('w003', '7');
    await app.resize(22, 8);
    expect(app.highlighted().join('').replaceAll(' ', '')).toBe('w003w004w005w006w007');
  });

  test('copying leaves focus in the field, and a click takes it', async () => {
    const onBlur = vi.fn();
    const app = read(
      <>
        {view(numbered(0, 30))}
        <TextInput plain autoFocus onBlur={onBlur} />
      </>,
    );
    await app.drag('row 1', end(app, 'row 2'));
    await app.send('a');
    expect([app.copied(), onBlur.mock.calls]).toEqual(['row 1\nrow 2', []]);
    await app.click('row 3', 2);
    await app.send('b');
    expect(app.copied()).toBe('row');
    await app.click('row 1', 3);
    await app.send('c');
    expect(app.copied()).toBe('row 1');
    await app.click('row 2');
    await app.send('d');
    expect(app.rows()[5].trim()).toBe('abc');
  });
});

test('copying gives focus back to any other control', async () => {
  const onChange = vi.fn();
  const app = read(
    <>
      {views.ScrollView(numbered(0, 30))}
      <Checkbox autoFocus label="ok" onChange={onChange} />
    </>,
  );
  await app.drag('row 1', 'row 2');
  await app.send(' ');
  expect(onChange).toHaveBeenCalledWith(true);
});

test('rows that are rewritten in place do not change what is copied', async () => {
  const tail = last => page(numbered(last - 3, last).map((row, at) => <Text key={at}>{row}</Text>));
  const app = read(tail(26));
  await app.down('row 25');
  await app.move(end(app, 'row 25'));
  await app.show(tail(29));
  await app.up();
  expect([app.copied(), app.highlighted()]).toEqual(['row 25', []]);
});

test('a list mounts rows out of view only for as long as they are selected', async () => {
  const renderItem = vi.fn(({item}) => item);
  const items = numbered(0, 1000);
  const list = () => views.log(items, {renderItem: row => renderItem(row)});
  const app = read(list());
  const mounted = async () => {
    renderItem.mockClear();
    await app.show(list());
    return new Set(renderItem.mock.calls.map(([{index}]) => index)).size;
  };
  await app.drag('row 1', 'row 2');
  await app.wheel(50);
  expect(await mounted()).toBe(10);
  await app.click('row 151');
  expect(await mounted()).toBe(5);
});

test('a horizontal view scrolls sideways, and whole lines are copied', async () => {
  const app = read(views.ScrollView([words(10), words(9)], {horizontal: true}));
  await app.down('w001');
  await app.move({x: 29, y: 1});
  await vi.advanceTimersByTimeAsync(3000);
  await app.up();
  expect(app.copied()).toBe(`${words(10).slice(5)}\n${words(9)}`);
});

test('what is painted over a selection is not highlighted', async () => {
  const text = <Text>some long words</Text>;
  const app = read(page(text));
  await app.drag('some', {x: 20, y: 0});
  await app.show(
    <Box flexDirection="column" onWheel={() => {}}>
      {text}
      <Overlay placement="top-left">
        <Text>over </Text>
      </Overlay>
    </Box>,
  );
  expect(app.highlighted()).toEqual(['long words']);
});

describe('a double click', () => {
  test.each([
    ['call foo_bar(x) now', 'bar', 'foo_bar'],
    ['un café noir', 'é', 'café'],
    ['привет, мир', 'и', 'привет'],
    ['请修改这个函数的名字', '改', '修改'],
    ['これは日本語です', '本', '日本語'],
    ['ฉันชอบภาษาไทย', 'ษ', 'ภาษา'],
    [`see ${'long'.repeat(10)}end.`, 'end', `${'long'.repeat(10)}end`],
  ])('in %s takes a word', async (text, place, word) => {
    const app = read(page(<Text>{text}</Text>));
    await app.click(place, 2);
    expect([app.copied(), app.highlighted().join('')]).toEqual([word, word]);
  });

  test('that is dragged on extends by words', async () => {
    const app = read(page(<Text>one two three four</Text>));
    await app.click('wo');
    await app.drag('wo', 'hree');
    expect(app.copied()).toBe('two three');
  });

  test('copies nothing if it is slow, or on something that takes clicks', async () => {
    const onSubmit = vi.fn();
    const app = read(
      <>
        <Text>plain</Text>
        <Text onPress={() => {}}>button</Text>
        <Text onClick={() => {}}>next</Text>
        <List items={['item']} onSubmit={onSubmit} />
      </>,
    );
    await app.click('plain');
    await vi.advanceTimersByTimeAsync(500);
    await app.click('plain');
    for (const place of ['button', 'next', 'item']) await app.click(place, 2);
    expect([app.copied(), onSubmit.mock.calls.length]).toEqual([undefined, 1]);
  });
});

describe('a triple click', () => {
  test('takes a line, with every row that it wraps to', async () => {
    const app = read(page(<Code lineNumbers>{`first\n  ${words(12)}\nlast`}</Code>));
    await app.click('w006', 3);
    expect(app.copied()).toBe(`  ${words(12)}`);
  });

  test('takes a line of a field too', async () => {
    const app = read(<TextArea plain defaultValue={'one two\nthree four\nfive'} />);
    await app.click('four', 3);
    await app.send('x');
    expect(app.rows().map(row => row.trim())).toEqual(['one two', 'x', 'five']);
  });
});

test.each([
  [
    'Code',
    <Code key="" lineNumbers>{`if (a) {\n\n  ${words(8)}\n}`}</Code>,
    `if (a) {\n\n  ${words(8)}\n}`,
  ],
  ['Diff', <Diff key="" before={'a\n  b\n'} after={'a\n  c\n'} />, 'a\n  b\n  c'],
  [
    'Diff with a name',
    <Diff key="" patch={'--- a/f.txt\n+++ b/f.txt\n@@ -1 +1 @@\n-old\n+new\n'} />,
    'f.txt\nold\nnew',
  ],
  ['List', <List key="" items={['a', 'b']} autoFocus />, 'a\nb'],
  ['Tree', <Tree key="" items={['a', 'b'].map(id => ({id, label: id}))} disabled />, '  a\n  b'],
  [
    'your own',
    <Box key="" flexDirection="column">
      <Box>
        <Box userSelect="none" width={4}>
          <Text>$</Text>
        </Box>
        <Text>npm test</Text>
      </Box>
      <Text>
        <Text userSelect="none">12:00 </Text>passed
      </Text>
    </Box>,
    'npm test\npassed',
  ],
])('the gutter of %s is neither copied nor highlighted', async (_name, widget, text) => {
  const app = read(page(widget));
  await app.drag({x: 0, y: 0}, {x: 29, y: 7});
  expect(app.copied()).toBe(text);
  expect(app.highlighted().join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
});

test('the rows of a table are copied as columns, the lit one too', async () => {
  const rows = [
    {name: 'a', kind: 'x'},
    {name: 'b', kind: 'y'},
  ];
  const app = read(<Table rows={rows} autoFocus />);
  await app.drag('❯', {x: 29, y: 7});
  expect(app.copied()).toMatch(/^a( +)x\nb\1y$/);
});
