import {FocusScope, Text, useHotkey} from 'platen';
import {render} from 'platen/testing';
import {KeyHints, TextInput} from 'platen/ui';
import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {mount} from '../support/terminal.js';
import {show} from '../support/widgets.js';

let ran = [];
beforeEach(() => {
  ran = [];
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
});
afterEach(() => vi.useRealTimers());

function Key({keys, description = keys}) {
  useHotkey(keys, () => ran.push(keys), {description});
}
const keys = (...all) => all.map(one => <Key key={one} keys={one} />);

test.each([
  ['runs on its last key', ['g g', 'g t'], 'g g g t', ['g g', 'g t']],
  ['may be long, and have named keys', ['space f enter'], 'space f enter', ['space f enter']],
  ['leaves a key that breaks it off to its own hotkey', ['g g', 'x'], 'g x g', ['x']],
  ['may be broken off by the start of another', ['g g', 'd d'], 'g d d', ['d d']],
  ['is given up by Escape, which does no more', ['g', 'g g', 'escape'], 'g escape g', []],
  ['wins over a hotkey that it begins with', ['g g', 'g'], 'g g', ['g g']],
  ['lets that hotkey run before a key that breaks it off', ['g', 'g g', 'x'], 'g x', ['g', 'x']],
  [
    'may have + and Escape in it',
    ['ctrl++ +', 'g escape'],
    'ctrl++ + g escape',
    ['ctrl++ +', 'g escape'],
  ],
])('a sequence %s', async (_, bound, pressed, expected) => {
  await show(keys(...bound)).press(...pressed.split(' '));
  expect(ran).toEqual(expected);
});

test('a hotkey that begins a longer one runs after a wait, which leaves no timer', async () => {
  const app = show(keys('g', 'g g'));
  await app.press('g');
  expect(ran).toEqual([]);
  vi.advanceTimersByTime(1000);
  await app.press();
  expect([ran, vi.getTimerCount()]).toEqual([['g'], 0]);
});

test('a letter lapses, while a chord waits without a timer', async () => {
  const app = show(keys('d d', 'ctrl+x ctrl+s'));
  await app.press('d');
  vi.advanceTimersByTime(3000);
  await app.press('d', 'ctrl+x');
  expect(vi.getTimerCount()).toBe(0);
  await app.press('ctrl+s');
  expect(ran).toEqual(['ctrl+x ctrl+s']);
});

test('an app that ends part way through holds no timer', async () => {
  const app = render(keys('g', 'g g'));
  await app.press('g');
  app.unmount();
  await app.waitUntilExit();
  expect([ran, vi.getTimerCount()]).toEqual([[], 0]);
});

test('in a field, letters begin no sequence but can end one, also within one read', async () => {
  const app = mount(
    <>
      {keys('g g', 'ctrl+x k')}
      <TextInput plain autoFocus />
    </>,
  );
  await app.send('gg\x18kk\x18z');
  expect([ran, app.lines()]).toEqual([['ctrl+x k'], ['ggkz']]);
});

test('the keys of sequences may arrive in one read, with releases between them', async () => {
  const app = mount(keys('g g', 'x'));
  await app.send('ggxagg\x1b[103u\x1b[103;1:3u\x1b[103u');
  expect(ran).toEqual(['g g', 'x', 'g g', 'g g']);
});

test('a click or a modal drops a sequence, and behind the modal only chords begin one', async () => {
  const page = isOpen => (
    <>
      {keys('g g', 'ctrl+x k')}
      <Text onPress={() => {}}>page</Text>
      {isOpen && <FocusScope modal />}
    </>
  );
  const app = show(page(false));
  await app.press('ctrl+x');
  await app.click('page');
  await app.press('k', 'ctrl+x');
  app.rerender(page(true));
  await app.press('k', 'g', 'g');
  expect(ran).toEqual([]);
  await app.press('ctrl+x', 'k');
  expect(ran).toEqual(['ctrl+x k']);
});

test('KeyHints shows what may follow', async () => {
  const app = show(
    <>
      <Key keys="ctrl+x ctrl+s" description="save" />
      <Key keys="ctrl+x up up" description="top" />
      <Key keys="q" description="quit" />
      <KeyHints hints={[{keys: 'tab', description: 'next'}]} />
    </>,
    {columns: 60},
  );
  const after = async (...pressed) => {
    await app.press(...pressed);
    return app.text();
  };
  const atRest = 'tab next  ctrl+x ctrl+s save  ctrl+x ↑ ↑ top  q quit';
  expect([await after(), await after('ctrl+x'), await after('up'), await after('z')]).toEqual([
    atRest,
    'ctrl+x …  ctrl+s save  ↑ ↑ top',
    'ctrl+x ↑ …  ↑ top',
    atRest,
  ]);
});

test('a wrong key in a sequence is an error, and a lone space is still Space', async () => {
  expect(() => render(keys('g gg'))).toThrow('"gg" is not a key');
  await show(keys(' ')).press('space');
  expect(ran).toEqual([' ']);
});
