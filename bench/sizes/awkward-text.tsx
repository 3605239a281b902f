import {renderToString} from 'platen';
import {Code, Markdown} from 'platen/ui';
import type {ReactElement} from 'react';
import type {SizeCase} from './size-case.js';

/** Texts on which a regular expression can take time by the square of their length. */
const linear = (draw: (size: number) => ReactElement): Pick<SizeCase, 'limit' | 'prepare'> => ({
  limit: 15,
  async prepare(size) {
    const element = draw(size);
    return () => void renderToString(element, {columns: 160});
  },
});

export const tabAndLine: SizeCase = {
  title: 'A tab and then one long line of Code, to a string',
  unit: 'bytes',
  sizes: [10_000, 100_000],
  ...linear(size => <Code>{`\t${'x'.repeat(size)}`}</Code>),
};

export const pastedLog: SizeCase = {
  title: 'A log with underscores as Markdown, to a string',
  unit: 'lines',
  sizes: [500, 5000],
  ...linear(size => <Markdown>{'wrote out/_x1 fine\n'.repeat(size)}</Markdown>),
};
