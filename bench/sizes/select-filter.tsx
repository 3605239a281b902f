import {Select} from 'platen/ui';
import {times} from '../scenes/scene.js';
import type {SizeCase} from './size-case.js';

const BACKSPACE = '\x7f';

export const selectFilter: SizeCase = {
  title: 'A key that filters a Select',
  unit: 'options',
  sizes: [10_000, 100_000],
  // Every label is read, so linear would be 10.
  limit: 15,
  async prepare(size, stage) {
    await stage.show(<Select autoFocus options={times(size, index => `host-${index}.example`)} />);
    await stage.press('42');
    return step => stage.press(step % 2 === 1 ? '7' : BACKSPACE);
  },
  shows: step => `❯ host-${step % 2 === 1 ? 427 : 42}.example`,
};
