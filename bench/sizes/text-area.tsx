import {TextArea} from 'platen/ui';
import {type ReactElement, useState} from 'react';
import {times} from '../scenes/scene.js';
import {latinWords, sentence} from '../scenes/words.js';
import type {SizeCase} from './size-case.js';

const PAGE_UP = '\x1b[5~';
const BACKSPACE = '\x7f';
const ROWS = 40;
const typed = '0123456789';

function Editor({text}: {text: string}): ReactElement {
  const [value, setValue] = useState(text);
  return <TextArea autoFocus maxRows={ROWS} value={value} onChange={setValue} />;
}

/** How much has been typed after a step: all ten digits go in, and then come out again. */
function lengthAfter(step: number): number {
  const turn = step % (2 * typed.length);
  return turn <= typed.length ? turn : 2 * typed.length - turn;
}

export const textArea: SizeCase = {
  title: 'A key in the middle of a controlled TextArea',
  unit: 'lines',
  sizes: [100, 10_000],
  limit: 2,
  async prepare(size, stage) {
    const lines = times(size, line => sentence(latinWords, 8, line));
    await stage.show(<Editor text={lines.join('\n')} />);
    const pages = Math.floor(size / 2 / (ROWS - 1));
    await stage.press(`${PAGE_UP.repeat(pages)}<>\x1b[D`);
    return step => {
      const [before, after] = [lengthAfter(step - 1), lengthAfter(step)];
      return stage.press(after > before ? typed[before] : BACKSPACE);
    };
  },
  shows: step => `<${typed.slice(0, lengthAfter(step))}>`,
};
