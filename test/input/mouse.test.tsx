import {Box, FocusScope, Overlay, ScrollView, Text, useMouse} from 'platen';
import {render} from 'platen/testing';
import {describe, expect, test, vi} from 'vitest';
import {FakeTerminal, mount} from '../support/terminal.js';

const click = (x, y) => `\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`;

function recorder() {
  const seen = [];
  const on =
    (name, ...fields) =>
    event =>
      void seen.push([name, ...fields.map(field => event[field])].join(' '));
  return {seen, on};
}

test('a click bubbles with local coordinates, until it is consumed', async () => {
  const {seen, on} = recorder();
  const app = render(
    <Box padding={1} onClick={on('outer', 'localX', 'localY')} onDoubleClick={on('double')}>
      <Box onClick={on('inner', 'x', 'localX', 'localY')}>
        <Text>abc</Text>
      </Box>
      <Box onClick={event => event.consume()}>
        <Text>mine</Text>
      </Box>
    </Box>,
  );
  await app.click('b');
  await app.click('mine');
  await app.click('a', {button: 'right'});
  expect(seen.splice(0)).toEqual(['inner 2 1 0', 'outer 2 1']);
  await app.doubleClick({x: 0, y: 0});
  expect(seen).toEqual(['outer 0 0', 'outer 0 0', 'double']);
});

test('hovering enters and leaves each element once', async () => {
  const {seen, on} = recorder();
  const hover = name => ({onMouseEnter: on(`enter ${name}`), onMouseLeave: on(`leave ${name}`)});
  const app = render(
    <Box {...hover('row')}>
      <Box {...hover('a')}>
        <Text>aa</Text>
      </Box>
      <Box {...hover('b')}>
        <Text>b</Text>
      </Box>
    </Box>,
  );
  for (const [x, y] of [
    [0, 0],
    [1, 0],
    [2, 0],
    [2, 5],
  ])
    await app.hover({x, y});
  expect(seen).toEqual(['enter row', 'enter a', 'leave a', 'enter b', 'leave b', 'leave row']);
});

test('a drag stays with the element that it began on, and is neither a click nor a selection', async () => {
  const {seen, on} = recorder();
  const app = render(
    <Box
      width={4}
      onClick={on('click')}
      onDragStart={on('start', 'x')}
      onDrag={on('drag', 'deltaX', 'deltaY')}
      onDragEnd={on('end', 'x')}
    >
      <Text>grip</Text>
    </Box>,
  );
  await app.drag('r', {x: 30, y: 4});
  expect([seen, await app.clipboard()]).toEqual([['start 1', 'drag 29 4', 'end 30'], '']);
});

test('hit testing respects clipping, scrolling, zIndex and overlays', async () => {
  const {seen, on} = recorder();
  const line = name => (
    <Box key={name} flexShrink={0} onClick={on(name)}>
      <Text>{name}</Text>
    </Box>
  );
  const app = render(
    <>
      <ScrollView height={2}>{['a', 'b', 'c', 'd', 'e', 'f'].map(line)}</ScrollView>
      <Box>
        <Box position="absolute" top={1} zIndex={1}>
          {line('raised')}
        </Box>
      </Box>
      <Text> </Text>
      {line('underneath')}
      <Overlay placement="top-right" width={9}>
        {line('popup')}
      </Overlay>
    </>,
    {columns: 20},
  );
  await app.scroll('down');
  for (const [x, y] of [
    [0, 0],
    [0, 2],
    [0, 3],
    [8, 3],
    [18, 0],
  ])
    await app.click({x, y});
  expect(seen).toEqual(['c', 'raised', 'underneath', 'popup']);
});

test('a click outside reaches the topmost scope, and nothing behind it', async () => {
  const {seen, on} = recorder();
  const app = render(
    <>
      <Text onClickOutside={on('behind')} onClick={on('page')}>
        page
      </Text>
      <Overlay>
        <FocusScope onClickOutside={on('outside', 'x')}>
          <Text>menu</Text>
        </FocusScope>
      </Overlay>
    </>,
  );
  await app.click('menu');
  await app.click('age');
  expect(seen).toEqual(['outside 1']);
});

describe('reporting', () => {
  const modeOf = app => app.emulator.modes.mouseTrackingMode;

  test('is on only while something mounted needs it, and off after exit', () => {
    const app = mount(<Box />, {fullscreen: true});
    const after = node => {
      app.rerender(node);
      return modeOf(app);
    };
    const modes = [
      modeOf(app),
      after(<Box onPress={() => {}} />),
      after(<Box onMouseEnter={() => {}} />),
      after(<Box />),
      after(<Box onWheel={() => {}} />),
    ];
    app.unmount();
    expect([...modes, modeOf(app)]).toEqual(['none', 'drag', 'any', 'none', 'drag', 'none']);
  });

  test('is off inline unless asked for, and can be refused fullscreen', () => {
    const Raw = () => useMouse(() => {});
    const button = <Box onPress={() => {}} />;
    const modes = [
      mount(button),
      mount(button, {mouse: true}),
      mount(<Raw />),
      mount(button, {fullscreen: true, mouse: false}),
    ];
    expect(modes.map(modeOf)).toEqual(['none', 'drag', 'drag', 'none']);
  });

  test('inline, clicks find the frame wherever it is, also after output has moved it', async () => {
    const terminal = new FakeTerminal(20, 6);
    terminal.emulator.write('$ one\r\n$ two\r\n');
    const pressed = vi.fn();
    const app = mount(
      <>
        <Text>title</Text>
        <Text onPress={pressed}>button</Text>
      </>,
      {terminal, mouse: true},
    );
    for (const text of ['', 'log\n', 'many\n'.repeat(9)]) {
      terminal.stdout.write(text);
      await app.send('');
      await app.send('');
      await app.send(click(0, app.lines().indexOf('title')));
      expect(pressed).not.toHaveBeenCalled();
      await app.send(click(0, app.lines().indexOf('button')));
      expect(pressed.mock.calls.splice(0)).toHaveLength(1);
    }
  });

  test('a report that is cut in two is one event, and types nothing', async () => {
    const reports = [];
    const Raw = () => useMouse(({action, x, y}) => reports.push([action, x, y]));
    const onKey = vi.fn();
    const app = mount(
      <Box autoFocus onKey={onKey}>
        <Raw />
      </Box>,
      {fullscreen: true},
    );
    await app.send('\x1b[<0;1');
    await app.send('2;3M');
    expect([reports, onKey.mock.calls]).toEqual([[['down', 11, 2]], []]);
  });
});

describe('selection', () => {
  const panes = (
    <Box onWheel={() => {}}>
      <Box borderStyle="single" width={14} paddingX={1} flexDirection="column">
        <Text wrap="wrap-trim">one long wrapped line</Text>
        <Text>{'  日本語\nend'}</Text>
      </Box>
      <Box borderStyle="single">
        <Text>other pane</Text>
      </Box>
    </Box>
  );

  test('a drag copies its own pane, without borders or soft line breaks', async () => {
    const app = render(panes);
    await app.drag('long', {x: 40, y: 20});
    expect(await app.clipboard()).toBe('long wrapped line\n  日本語\nend');
    expect(['one', 'long', 'end', 'other'].map(word => app.cell(word).inverse)).toEqual([
      undefined,
      true,
      true,
      undefined,
    ]);
  });

  test('it runs backwards too, takes wide glyphs whole, and a key clears it', async () => {
    const app = render(panes);
    const {x, y} = app.find('日');
    await app.drag({x: x + 2, y}, {x: x + 1, y});
    expect(await app.clipboard()).toBe('日本');
    await app.press('ctrl+a');
    expect(
      app
        .cells()
        .flat()
        .filter(cell => cell.inverse),
    ).toEqual([]);
  });
});
