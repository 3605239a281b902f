import {renderToString, Text} from 'platen';
import {latinWords, sentence, wideWords} from '../scenes/words.js';
import type {SizeCase} from './size-case.js';

export const longText: SizeCase = {
  title: 'Wrapping a new paragraph of mixed scripts to a string',
  unit: 'words',
  sizes: [2000, 20_000],
  // Linear would be 10.
  limit: 15,
  async prepare(size) {
    const paragraph = sentence([...latinWords, ...wideWords], size, 0);
    return step => {
      // The number makes each paragraph new to the text cache.
      const text = renderToString(<Text>{`${step} ${paragraph} end`}</Text>, {columns: 160});
      if (!text.endsWith('end')) throw new Error('The paragraph lost its last word.');
    };
  },
};
