// Work is counted as the text that is sliced, searched and stepped through, and never as time.
import {Select, TextArea, TextInput} from 'platen/ui';
import {useState} from 'react';
import {describe, expect, test} from 'vitest';
import {show} from '../../support/widgets.js';

/** The code units that string methods and regular expressions are given or return during `action`. */
async function unitsRead(action) {
  let units = 0;
  const {slice, codePointAt, toLowerCase, trim} = String.prototype;
  const {exec} = RegExp.prototype;
  const counting = (method, count) =>
    function (...args) {
      const result = method.apply(this, args);
      units += count(this, args, result);
      return result;
    };
  Object.assign(String.prototype, {
    slice: counting(slice, (_text, _args, result) => result.length),
    codePointAt: counting(codePointAt, () => 1),
    toLowerCase: counting(toLowerCase, text => text.length),
    trim: counting(trim, text => text.length),
  });
  RegExp.prototype.exec = counting(exec, (pattern, [text], result) =>
    pattern.sticky ? 1 : (result?.index ?? String(text).length),
  );
  try {
    await action();
  } finally {
    Object.assign(String.prototype, {slice, codePointAt, toLowerCase, trim});
    RegExp.prototype.exec = exec;
  }
  return units;
}

const LENGTH = 1_000_000;
/** A few sections of the line, and far less than any pass over all of it. */
const MOST_UNITS = 150_000;

const lines = {
  words: 'the quick brown fox ',
  'one letter': 'x',
  spaces: ' ',
  CJK: '日本語のテキスト',
  emoji: '👩‍💻👍🏽❤️',
  flags: '🇯🇵',
  'mixed scripts': 'नमस्ते สวัสดี мир, 한글 ',
};

function Controlled({Field, ...props}) {
  const [value, setValue] = useState('');
  return <Field {...props} value={value} onChange={setValue} />;
}

const fields = {
  TextArea: <TextArea autoFocus />,
  'controlled TextArea': <Controlled Field={TextArea} autoFocus />,
  'controlled TextInput': <Controlled Field={TextInput} autoFocus suggestions={['other']} />,
  password: <TextInput autoFocus type="password" />,
};

const keys = [
  ...['y', 'backspace', 'ctrl+z', 'ctrl+z', 'left', 'right', 'up', 'down', 'shift+left', 'y'],
  ...['ctrl+left', 'ctrl+right', 'home', 'y', 'delete', 'ctrl+z', 'down', 'shift+end', 'end'],
  ...['ctrl+u', 'ctrl+y', 'ctrl+w', 'ctrl+z', 'alt+z', 'ctrl+z', 'home', 'ctrl+k', 'ctrl+y'],
  ...['pageup', 'pagedown', 'ctrl+t', 'alt+a', 'backspace', 'ctrl+z', 'end'],
];

async function expectCheap(app, pressed) {
  for (const key of pressed) {
    expect(await unitsRead(() => app.press(key)), key).toBeLessThan(MOST_UNITS);
  }
}

describe.each(Object.entries(fields))('in a %s', (_field, element) => {
  test.each(Object.entries(lines))('no key reads much of a megabyte of %s', async (_name, unit) => {
    const app = show(element, {columns: 60});
    await app.paste(unit.repeat(LENGTH / unit.length));
    // The first move across a word or a line searches it, and what it finds is kept.
    await app.press('home', 'end', 'ctrl+left', 'ctrl+right', 'end', 'ctrl+w', 'ctrl+z');
    await expectCheap(app, keys);
    expect(await unitsRead(() => app.resize(50, 12))).toBeLessThan(2 * MOST_UNITS);
  });
});

test('nor does one in the middle of the line', async () => {
  const half = 'word '.repeat(LENGTH / 10);
  const app = show(<TextArea autoFocus defaultValue={half} />);
  await app.press('home');
  await app.paste(half);
  await expectCheap(app, keys);
});

test('nor does a move by word through spaces that all carry accents', async () => {
  const app = show(<TextArea autoFocus defaultValue={' \u0301'.repeat(LENGTH / 2)} />);
  await app.press('ctrl+left', 'ctrl+w');
  await expectCheap(app, ['ctrl+left', 'ctrl+w', 'ctrl+right']);
});

test('a value that had to be cleaned is not cleaned again for each move', async () => {
  const app = show(<TextArea autoFocus value={`${'x'.repeat(LENGTH)}\r\n`} />);
  await expectCheap(app, ['left', 'up', 'y', 'home']);
});

test('a filter searches for no more than the start of a huge paste', async () => {
  const app = show(<Select autoFocus options={['one', 'two']} />);
  await app.paste('x'.repeat(LENGTH));
  expect(app.text()).toContain('xxxxx');
  await expectCheap(app, ['y', 'backspace', 'left']);
});
