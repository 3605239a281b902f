import {useHotkey} from 'platen';
import {TextArea, TextInput} from 'platen/ui';
import {createRef, useState} from 'react';
import {describe, expect, test} from 'vitest';
import {show} from '../../support/widgets.js';

/** A field whose app clears it on a submit, and sets it to `next` on Ctrl+G. */
function open(Field, {first = '', ...props} = {}) {
  const state = {ref: createRef(), value: first, next: '', afterSet: () => {}};
  function App(more) {
    const [value, setValue] = useState(first);
    state.value = value;
    useHotkey('ctrl+g', () => {
      setValue(state.next);
      state.afterSet();
    });
    const held = {value, onChange: setValue, onSubmit: () => setValue('')};
    return <Field plain autoFocus ref={state.ref} {...held} {...props} {...more} />;
  }
  const app = show(<App />, {columns: 60});
  const marked = () => {
    const {caret} = state.ref.current;
    return `${state.value.slice(0, caret)}|${state.value.slice(caret)}`;
  };
  async function set(next) {
    state.next = next;
    await app.press('ctrl+g');
  }
  return Object.assign(state, {app, marked, set, App});
}

const Area = props => <TextArea submitOnEnter {...props} />;

describe.each([
  ['TextInput', TextInput],
  ['TextArea', Area],
])('%s', (_, Field) => {
  test.each([
    ['请修改这个函数的名字', '请修改这个函数的'],
    ['東京に行きました天気', '東京に行きました'],
    ['ภาษาไทยง่าย', 'ภาษาไทย'],
    ['修改foo_bar2', '修改'],
    ['foo名字。', 'foo'],
  ])('Alt+Backspace takes one word from %s', async (first, rest) => {
    const field = open(Field, {first});
    await field.app.press('alt+backspace');
    expect(field.value).toBe(rest);
  });

  test('moves, cuts and double clicks agree on words with no spaces', async () => {
    const field = open(Field, {first: '这个名字很好'});
    await field.app.press('home', 'alt+f');
    expect(field.marked()).toBe('这个|名字很好');
    await field.app.doubleClick('字');
    expect(field.ref.current).toMatchObject({selectionStart: 2, selectionEnd: 4});
    await field.app.press('left', 'alt+d');
    expect(field.marked()).toBe('这个|很好');
  });

  test('what was cut outlasts a submit', async () => {
    const field = open(Field, {first: 'later'});
    await field.app.press('ctrl+u', 'x', 'enter', 'ctrl+y');
    expect(field.value).toBe('later');
  });

  test.each(['', 'something else'])('undo brings back a draft that became "%s"', async next => {
    const field = open(Field);
    await field.app.type('my draft');
    await field.set(next);
    await field.app.press('ctrl+z');
    expect(field.marked()).toBe('my draft|');
  });

  test.each([
    ['git che| main', 'git checkout| main'],
    ['hi @al| there', 'hi @Alice | there'],
    ['git| main', 'git checkout| main'],
    ['che|ck main', 'checkout| main'],
    ['a :smile| b', 'a 🙂| b'],
    ['ab|cd', 'abc|cd'],
    ['hel|lo', 'hel|lo world'],
    ['a| b c', 'a| b cd'],
    ['a b| c', 'aa b| c'],
  ])('the caret of %s goes to %s when the app sets that', async (before, after) => {
    const field = open(Field, {first: before.replace('|', '')});
    field.ref.current.setSelectionRange(before.indexOf('|'));
    await field.app.waitFor(() => field.marked() === before);
    await field.set(after.replace('|', ''));
    expect(field.marked()).toBe(after);
  });

  test('history goes on from an edited entry, and keeps the edit until a submit', async () => {
    const field = open(Field, {first: 'draft', history: ['one', 'two', 'three']});
    const trail = async (...keys) => {
      const values = [];
      for (const key of keys) values.push(await field.app.press(key).then(() => field.value));
      return values.join(' ');
    };
    expect(await trail('up', 'up', 'x', 'up', 'up')).toBe('three two twox one one');
    expect(await trail('down', 'down', 'down', 'up', 'up')).toBe('twox three draft three twox');
    expect(await trail('enter', 'up', 'up')).toBe(' three two');
    await field.set('');
    expect(await trail('up')).toBe('three');
  });

  test.each([
    ['abcd', 'up', 'a'],
    ['zabc', 'up', 'a'],
    ['bcd', 'down', 'c'],
    ['cde', 'down', 'c'],
    ['ac', 'up', 'a'],
  ])(
    'when abc becomes %s during a walk, %s from b gives %s, and the draft is kept',
    async (next, key, expected) => {
      const field = open(Field, {first: 'draft', history: [...'abc']});
      await field.app.press('up', 'up');
      field.app.rerender(<field.App history={[...next]} />);
      await field.app.press(key);
      expect(field.value).toBe(expected);
      await field.app.press('down', 'down', 'down', 'down');
      expect(field.value).toBe('draft');
    },
  );

  test('the ref selects in the value that the same event sets, and never inside a character', async () => {
    const field = open(Field);
    field.afterSet = () => field.ref.current.setSelectionRange(3, 7);
    await field.set('fn(name)');
    await field.app.type('🙂');
    expect(field.marked()).toBe('fn(🙂|)');
    field.afterSet = () => field.ref.current.setSelectionRange(4);
    await field.set(field.value);
    expect(field.ref.current.caret).toBe(5);
    field.afterSet = field.ref.current.select;
    await field.set(field.value);
    expect(field.ref.current).toMatchObject({selectionStart: 0, selectionEnd: 6, caret: 6});
  });
});

test("a TextArea's history begins at its first and last rows", async () => {
  const field = open(Area, {first: 'a\nb', history: ['old', 'x\ny']});
  await field.app.press('up');
  expect(field.marked()).toBe('a|\nb');
  await field.app.press('up', 'up');
  expect(field.marked()).toBe('x|\ny');
  await field.app.press('up', 'down', 'down');
  expect(field.value).toBe('a\nb');
});

test.each(['password', 'hidden'])('a %s that the app clears is gone', async type => {
  const field = open(TextInput, {type});
  await field.app.type('first');
  await field.app.press('ctrl+u');
  await field.app.type('second\n');
  await field.app.press('ctrl+z', 'ctrl+y');
  expect(field.value).toBe('');
});

test('a password is gone when its field is cleared for plain text', async () => {
  const prompt = props => <TextInput plain autoFocus onChange={seen.push.bind(seen)} {...props} />;
  const seen = [];
  const app = show(prompt({type: 'password', value: 'secret'}));
  app.rerender(prompt({value: ''}));
  await app.press('ctrl+z');
  expect(seen).toEqual([]);
});

test('what was cut from a password is gone once its field shows text', async () => {
  const field = open(TextInput, {type: 'password', first: 'secret'});
  await field.app.press('ctrl+u');
  field.app.rerender(<field.App type="text" />);
  await field.app.press('ctrl+y', 'ctrl+z');
  expect(field.value).toBe('');
});
