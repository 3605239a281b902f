// One line that just fills the field, against one of a million code units.
import {TextArea, TextInput} from 'platen/ui';
import {type ReactElement, useState} from 'react';
import type {SizeCase} from './size-case.js';

const [HOME, END, WORD_LEFT, WORD_RIGHT] = ['\x1b[H', '\x1b[F', '\x1bb', '\x1bf'];
const [LEFT, BACKSPACE, DELETE] = ['\x1b[D', '\x7f', '\x1b[3~'];
const [KILL_TO_END, YANK] = ['\x0b', '\x19'];

type Field = typeof TextArea | typeof TextInput;

function Editor({Field, text}: {Field: Field; text: string}): ReactElement {
  const [value, setValue] = useState(text);
  return <Field autoFocus value={value} onChange={setValue} />;
}

/** After `start`, each step sends the next of `keys`, which together leave the text as it was. */
function longLine(
  title: string,
  Field: Field,
  unit: string,
  start: string,
  cycle: readonly (readonly [keys: string, shown: string])[],
): SizeCase {
  const at = (step: number) => cycle[(step + cycle.length - 1) % cycle.length];
  return {
    title,
    unit: 'code units',
    sizes: [2000, 1_000_000],
    limit: 2,
    async prepare(size, stage) {
      await stage.show(<Editor Field={Field} text={unit.repeat(size / unit.length)} />);
      await stage.press(start);
      return step => stage.press(at(step)[0]);
    },
    shows: step => at(step)[1],
  };
}

const typeAndErase = [
  ['1', '<1>'],
  [BACKSPACE, '<>'],
] as const;
const atStart = `${HOME}<>${LEFT}`;

export const longLineWords = longLine(
  'A key at the start of one line of words in a TextArea',
  TextArea,
  'the quick brown fox jumps over lazy dogs ',
  atStart,
  typeAndErase,
);

export const longLineEmoji = longLine(
  'A key at the start of one line of emoji and CJK in a TextArea',
  TextArea,
  '👩‍💻日本語👍🏽🇯🇵',
  atStart,
  typeAndErase,
);

export const longLineEnds = longLine(
  'Crossing one unbroken word in a TextArea, and a key at that end',
  TextArea,
  'abcdefghij',
  `${END}0`,
  [
    [`${WORD_LEFT}1`, '1abc'],
    [`${WORD_RIGHT}${BACKSPACE}2`, '2'],
    [`${HOME}${DELETE}`, 'abc'],
    [`${END}${BACKSPACE}0`, '0'],
  ],
);

export const longLineKill = longLine(
  'Killing all of one line in a TextArea, or yanking it back',
  TextArea,
  'the quick brown fox ',
  `${HOME}<>`,
  [
    [KILL_TO_END, '<>'],
    [YANK, 'fox'],
    [`${HOME}${WORD_RIGHT}${WORD_LEFT}`, '<>the'],
  ],
);

export const longLineInput = longLine(
  'A key at the start of a TextInput',
  TextInput,
  'the quick brown fox jumps over lazy dogs ',
  atStart,
  typeAndErase,
);
