import {Box, renderToString, ScrollView, Text} from 'platen';
import {List} from 'platen/ui';
import {createRef, useState} from 'react';
import {describe, expect, test, vi} from 'vitest';
import {range, show, spoken} from '../../support/widgets.js';

const row = ({item, selected}) => `${selected ? '>' : ' '}${item}`;
const linesOf = (name, count) =>
  range(count)
    .map(line => `${name}.${line}`)
    .join('\n');

const Rows = props => <List autoFocus height={3} scrollbar={false} renderItem={row} {...props} />;

describe('keys', () => {
  test('it starts on the first item, and the view follows the selection', async () => {
    const [onChange, onSubmit] = [vi.fn(), vi.fn()];
    const app = show(<Rows items={[...'abcde']} onChange={onChange} onSubmit={onSubmit} />);
    expect(app.lines()).toEqual(['>a', ' b', ' c']);
    await app.press('down', 'j', 'down', 'enter');
    expect(app.lines()).toEqual([' b', ' c', '>d']);
    expect(onChange.mock.calls).toEqual([
      ['b', 1],
      ['c', 2],
      ['d', 3],
    ]);
    expect(onSubmit.mock.calls).toEqual([['d', 3]]);
  });

  test('Home, End and the page keys move through a million rows, and few are rendered', async () => {
    const renderItem = vi.fn(row);
    const app = show(<Rows items={range(1_000_000)} renderItem={renderItem} />);
    await app.press('pagedown');
    expect(app.lines()).toEqual(['>3', ' 4', ' 5']);
    await app.press('end');
    expect(app.lines()).toEqual([' 999997', ' 999998', '>999999']);
    await app.press('pageup');
    expect(app.lines()).toEqual([' 999994', ' 999995', '>999996']);
    await app.press('g', 'down', 'pageup');
    expect(app.lines()).toEqual(['>0', ' 1', ' 2']);
    expect(renderItem.mock.calls.length).toBeLessThan(40);
  });

  test('an arrow at either end takes focus out', async () => {
    const pressed = [];
    const app = show(
      <>
        <Text onPress={() => pressed.push('above')}>above</Text>
        <Rows items={range(2)} />
        <Text onPress={() => pressed.push('below')}>below</Text>
      </>,
    );
    await app.press('up', 'enter', 'down', 'down', 'down', 'enter');
    expect(pressed).toEqual(['above', 'below']);
  });

  test('the selection passes over disabled items, and a first heading can be seen again', async () => {
    const items = ['#1', 'a', 'b', '#2', 'c'];
    const app = show(<Rows items={items} isItemDisabled={item => item[0] === '#'} />);
    expect(app.lines()).toEqual([' #1', '>a', ' b']);
    await app.press('down', 'down');
    expect(app.lines()).toEqual([' b', ' #2', '>c']);
    await app.press('up', 'up', 'up');
    expect(app.lines()).toEqual([' #1', '>a', ' b']);
  });

  test('a field that keeps focus can drive it, and keeps its letters', async () => {
    const list = createRef();
    const app = show(
      <Box autoFocus onKey={key => list.current.handleKey(key)}>
        <Rows items={range(9)} ref={list} focusable={false} />
      </Box>,
    );
    await app.press('down', 'j');
    expect(app.lines()).toEqual([' 0', '>1', ' 2']);
    list.current.select(7);
    await app.waitFor('>7');
    list.current.scrollTo(2);
    await app.waitFor(' 2\n 3\n 4');
  });

  test('a scroll view round it follows the selection too', async () => {
    const app = show(
      <ScrollView height={2} scrollbar={false}>
        <Rows items={range(9)} height={5} />
      </ScrollView>,
    );
    await app.press('down', 'down');
    expect(app.lines()).toEqual([' 1', '>2']);
    await app.press('end');
    expect(app.lines()).toEqual([' 7', '>8']);
  });

  test('a disabled list takes neither keys nor clicks', async () => {
    const app = show(<Rows items={range(9)} disabled />);
    await app.press('tab', 'down');
    await app.click('2');
    await app.scroll('down');
    expect(app.lines()).toEqual(['>0', ' 1', ' 2']);
  });
});

describe('a held selection', () => {
  test('moves only when its owner says so, and is then shown', async () => {
    const items = range(50);
    const app = show(<Rows items={items} value={20} />);
    await app.press('down');
    expect(app.lines()).toEqual([' 18', ' 19', '>20']);
    app.rerender(<Rows items={items} value={4} />);
    await app.waitFor('>4\n 5\n 6');
  });

  test('tells equal items apart', async () => {
    function Same() {
      const [value, setValue] = useState('x');
      return <Rows items={['x', 'x', 'x']} value={value} onChange={setValue} />;
    }
    const app = show(<Same />);
    await app.press('down');
    expect(app.lines()).toEqual([' x', '>x', ' x']);
  });
});

describe('the mouse', () => {
  test('a click selects, a double click submits, and the wheel moves only the view', async () => {
    const onSubmit = vi.fn();
    const app = show(<Rows items={range(20)} onSubmit={onSubmit} />);
    await app.click('1');
    expect(app.lines()).toEqual([' 0', '>1', ' 2']);
    await app.scroll('down');
    expect(app.lines()).toEqual([' 3', ' 4', ' 5']);
    await app.doubleClick('5');
    expect(onSubmit.mock.calls).toEqual([[5, 5]]);
  });

  test('the scrollbar can be dragged to the end', async () => {
    const app = show(<Rows items={range(100)} height={4} width={6} scrollbar />);
    expect(app.lines()).toEqual(['>0   █', ' 1', ' 2', ' 3']);
    await app.drag({x: 5, y: 0}, {x: 5, y: 3});
    expect(app.lines()).toEqual([' 96', ' 97', ' 98', ' 99  █']);
  });
});

describe('rows of any height', () => {
  test('a row taller than the view is read line by line, both ways', async () => {
    const items = ['a', linesOf('b', 5), 'c'];
    const app = show(<Rows items={items} />);
    await app.press('down');
    expect(app.lines()).toEqual(['>b.0', 'b.1', 'b.2']);
    await app.press('down', 'down');
    expect(app.lines()).toEqual(['b.2', 'b.3', 'b.4']);
    await app.press('down');
    expect(app.lines()).toEqual(['b.3', 'b.4', '>c']);
    await app.press('up', 'up');
    expect(app.lines()).toEqual(['b.1', 'b.2', 'b.3']);
  });

  test('the view and the selection stay put when rows above grow or are added', async () => {
    const items = range(30).map(String);
    const app = show(<Rows items={items} defaultValue="20" />);
    const before = app.lines();
    app.rerender(<Rows items={['new', 'newer', linesOf('0', 9), ...items.slice(1)]} />);
    await app.press();
    expect(app.lines()).toEqual(before);
    await app.press('home');
    expect(app.lines()[0]).toBe('>new');
  });

  test('a row that shrinks by itself makes room for more', async () => {
    function Folding({item}) {
      const [isOpen, setOpen] = useState(item === 0);
      return <Text onClick={() => setOpen(false)}>{isOpen ? linesOf(item, 4) : item}</Text>;
    }
    const renderItem = props => <Folding {...props} />;
    const app = show(<Rows items={range(9)} selectable={false} renderItem={renderItem} />);
    await app.click('0.1');
    expect(app.lines()).toEqual(['0', '1', '2']);
  });
});

describe('stickToBottom', () => {
  test.each([true, false])('follows, lets go and takes hold (selectable: %s)', async selectable => {
    const chat = count => (
      <Rows items={range(count)} stickToBottom selectable={selectable} renderItem={at => at.item} />
    );
    const app = show(chat(10_000));
    const grow = async count => {
      app.rerender(chat(count));
      await app.press();
      return app.lines().at(-1);
    };
    expect(app.lines()).toEqual(['9997', '9998', '9999']);
    expect(await grow(10_001)).toBe('10000');
    await app.scroll('up');
    expect(await grow(10_005)).toBe('9997');
    await app.scroll('down', {times: 5});
    expect(await grow(10_020)).toBe('10019');
    await app.press('pageup');
    expect(await grow(10_021)).toBe('10016');
    await app.press('end');
    expect(await grow(10_022)).toBe('10021');
  });

  test('follows a last row that grows past the view', async () => {
    const app = show(<Rows items={['a', 'b']} stickToBottom />);
    app.rerender(<Rows items={['a', linesOf('b', 8)]} stickToBottom />);
    await app.waitFor('b.5\nb.6\nb.7');
  });
});

describe('its size', () => {
  const bar = name => (
    <Box borderStyle="single" width={8}>
      <Text>{name}</Text>
    </Box>
  );

  test('it fills its parent, and does not squeeze the neighbours of that', async () => {
    const app = show(
      <>
        {bar('head')}
        <Box flexGrow={1}>
          <Rows items={range(1000)} height={undefined} width={4} />
          <Text>side</Text>
        </Box>
        {bar('foot')}
      </>,
      {rows: 8},
    );
    const [top, bottom] = ['┌──────┐', '└──────┘'];
    expect(app.lines()).toEqual([
      top,
      '│head  │',
      bottom,
      '>0  side',
      ' 1',
      top,
      '│foot  │',
      bottom,
    ]);
    await app.resize(20, 10);
    expect(app.lines().slice(3, 8)).toEqual(['>0  side', ' 1', ' 2', ' 3', top]);
  });

  test('long rows do not push its neighbours about, yet a parent with no width fits them', async () => {
    const items = [...'abcdefgh', 'many words that wrap'];
    const page = flexGrow => (
      <Box height={3}>
        <Box flexGrow={flexGrow} flexDirection="column">
          <Rows items={items} height={undefined} />
        </Box>
        <Box width={5}>
          <Text>side</Text>
        </Box>
      </Box>
    );
    const app = show(page(1));
    await app.press('end');
    expect(app.lines()).toEqual([' h             side', '>many words', 'that wrap']);
    expect(show(page(0)).lines()).toEqual(['>aside', ' b', ' c']);
  });

  test('inline, it is as tall as its rows, up to a maximum or what the terminal has', () => {
    const heightOf = props =>
      show(<Rows height={undefined} {...props} />, {fullscreen: false}).lines().length;
    expect(heightOf({items: ['a\nb', 'c']})).toBe(3);
    expect(heightOf({items: range(99), maxHeight: 4})).toBe(4);
    expect(heightOf({items: range(99)})).toBe(8);
  });

  test('renderToString shows the visible rows, or all of them if nothing limits it', () => {
    expect(renderToString(<Rows items={range(1_000_000)} />)).toBe('>0\n 1\n 2');
    const tall = range(300).map(item => linesOf(item, 1 + (item % 7)));
    const whole = renderToString(<List items={tall} renderItem={({item}) => item} />);
    expect(whole).toBe(tall.join('\n'));
  });

  test('a list that was hidden appears whole', async () => {
    const pane = display => (
      <Box display={display}>
        <Rows items={range(9)} />
      </Box>
    );
    const app = show(pane('none'));
    app.rerender(pane('flex'));
    await app.waitFor('>0\n 1\n 2');
  });
});

test('an empty list shows its placeholder, ignores keys, and starts on the first item to come', async () => {
  const onSubmit = vi.fn();
  const app = show(<List autoFocus items={[]} placeholder="Nothing" onSubmit={onSubmit} />);
  await app.press('down', 'end', 'pagedown', 'enter');
  expect(app.lines()).toEqual(['Nothing']);
  expect(onSubmit).not.toHaveBeenCalled();
  app.rerender(<List autoFocus items={['日本語', '🙂']} placeholder="Nothing" />);
  await app.waitFor('❯ 日本語\n  🙂');
});

test('a screen reader hears which row is selected', () => {
  expect(spoken(<List items={['a', 'b']} />)).toEqual([
    'listbox: option: (selected) a',
    'option: b',
  ]);
});
