import {Box, Text, useHotkey} from 'platen';
import {render} from 'platen/testing';
import {Badge, Banner, Card, KeyHints, Separator} from 'platen/ui';
import {useState} from 'react';
import {describe, expect, test} from 'vitest';

const show = (node, options) => render(node, {columns: 20, fullscreen: false, ...options});

describe('Card', () => {
  test('has its title and footer in its border, and lights up with focus', async () => {
    using app = show(
      <Card title="日本 👍" footer="1/2">
        <Text onPress={() => {}}>body</Text>
      </Card>,
    );
    expect(app.lines()).toEqual([
      '╭─ 日本 👍 ────────╮',
      '│ body             │',
      '╰──────────── 1/2 ─╯',
    ]);
    expect(app.cell('╭').color).toBe('gray');
    await app.press('tab');
    expect(app.cell('╭').color).toBe('magenta');
  });

  test('is as wide as its title where it fits its content', () => {
    using app = show(
      <Box>
        <Card title="Status">
          <Text>ok</Text>
        </Card>
      </Box>,
    );
    expect(app.lines()).toEqual(['╭─ Status ─╮', '│ ok       │', '╰──────────╯']);
  });

  test('cuts a long title, and keeps it when it clips its content', () => {
    using app = show(
      <Card title="A title that is far too long" height={3} overflow="hidden">
        <Text>{'one\ntwo\nthree'}</Text>
      </Card>,
    );
    expect(app.lines()).toEqual([
      '╭─ A title that i…─╮',
      '│ one              │',
      '╰──────────────────╯',
    ]);
  });
});

test('a Separator divides a column or a row', () => {
  using app = show(
    <Box flexDirection="column">
      <Separator />
      <Box gap={1}>
        <Text>{'a\nb'}</Text>
        <Separator orientation="vertical" />
        <Text>c</Text>
      </Box>
      <Separator title="日本" />
    </Box>,
  );
  expect(app.lines()).toEqual(['─'.repeat(20), 'a │ c', 'b │', '── 日本 ────────────']);
});

describe('Badge', () => {
  test('stands in a line of text, and has brackets where there is no colour', () => {
    const line = (
      <Text>
        CI <Badge variant="success">ok</Badge>.
      </Text>
    );
    using app = show(line);
    expect(app.cell('ok')).toMatchObject({color: 'green', inverse: true});
    using plain = show(line, {colorDepth: 1});
    expect([app.text(), plain.text()]).toEqual(['CI  ok .', 'CI [ok].']);
  });

  test('takes layout props', () => {
    using app = show(<Badge marginLeft={3}>ok</Badge>);
    expect(app.find('ok')).toEqual({x: 4, y: 0});
  });
});

describe('Banner', () => {
  test('wraps between words, and keeps characters that its font lacks', () => {
    using app = show(<Banner>Hi日 {10}:5</Banner>);
    expect(app.lines()).toEqual([
      '█  █ ▀█▀',
      '█▀▀█  █  日',
      '▀  ▀ ▀▀▀',
      '▄█  █▀█ ▄ █▀▀',
      ' █  █ █ ▄ ▀▀█',
      '▀▀▀ ▀▀▀   ▀▀▀',
    ]);
  });

  test('is plain text to a screen reader', () => {
    using app = show(<Banner>Hi 5</Banner>, {isScreenReaderEnabled: true});
    expect(app.lines()).toEqual(['Hi 5']);
  });
});

test('KeyHints follows the hotkeys that are in force', async () => {
  function App() {
    const [isEditing, setEditing] = useState(false);
    useHotkey('e', () => setEditing(true), {description: 'edit', isActive: !isEditing});
    useHotkey(['escape', 'q'], () => {}, {description: 'cancel', isActive: isEditing});
    useHotkey('x', () => {});
    return <KeyHints hints={[{keys: ['up', 'down'], description: 'move'}]} />;
  }
  using app = show(<App />);
  await app.waitFor('↑/↓ move  e edit');
  await app.press('e');
  expect(app.lines()).toEqual(['↑/↓ move', 'esc/q cancel']);
});

describe('KeyHints in a 30 x 8 window', () => {
  const hints = [...'abcdefghijkl'].map(keys => ({keys, description: 'does a thing'}));
  const rows = count => Array.from({length: count}, (_, index) => `row ${index}`);
  const small = node => render(node, {columns: 30, rows: 8});

  test.each([
    ['one text', <Text key="body">{rows(5).join('\n')}</Text>],
    [
      'a column',
      <Box key="body" flexDirection="column" flexGrow={1}>
        {rows(5).map(row => (
          <Text key={row}>{row}</Text>
        ))}
      </Box>,
    ],
  ])('takes only the rows that %s and a footer leave', async (_, body) => {
    using app = small(
      <>
        {body}
        <KeyHints hints={hints} />
        <Text>footer</Text>
      </>,
    );
    await app.press();
    expect(app.lines()).toEqual([
      ...rows(5),
      'a does a thing  b does a thing',
      'c does a thing  d does a thing',
      'footer',
    ]);
  });

  test.each([
    ['shrinks to the row that is left', <Text key="a">{rows(6).join('\n')}</Text>, 6, 1],
    ['goes where there is none', <Text key="a">{rows(7).join('\n')}</Text>, 7, 0],
  ])('%s', async (_, body, bodyRows, hintRows) => {
    using app = small(
      <>
        {body}
        <KeyHints hints={hints} />
        <Text>footer</Text>
      </>,
    );
    await app.press();
    const bar = ['a does a thing  b does a thing', 'c does a thing  d does a thing'];
    expect(app.lines()).toEqual([...rows(bodyRows), ...bar.slice(0, hintRows), 'footer']);
  });

  test('keeps its rows under a pane that clips its content', async () => {
    using app = small(
      <>
        <Box flexGrow={1} overflow="hidden">
          <Text>{rows(30).join('\n')}</Text>
        </Box>
        <KeyHints hints={hints.slice(0, 1)} />
      </>,
    );
    await app.press();
    expect(app.lines()).toEqual([...rows(7), 'a does a thing']);
  });

  test('stays within a row of a set height, beside its neighbour', async () => {
    using app = small(
      <>
        <Box height={1} columnGap={1}>
          <KeyHints hints={hints} />
          <Text>status</Text>
        </Box>
        <Text>below</Text>
      </>,
    );
    await app.press();
    expect(app.lines()).toEqual([expect.stringMatching(/^a does a thing +status$/), 'below']);
  });
});
