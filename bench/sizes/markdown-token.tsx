import {ScrollView} from 'platen';
import {Markdown} from 'platen/ui';
import type {ReactElement} from 'react';
import {times} from '../scenes/scene.js';
import {latinWords, sentence} from '../scenes/words.js';
import {chapter, codeLines} from './documents.js';
import type {SizeCase} from './size-case.js';

const TOKENS_A_PARAGRAPH = 40;
const TOKENS_A_LINE = 8;

const view = (source: string): ReactElement => (
  <ScrollView stickToBottom>
    <Markdown onLinkPress={() => {}}>{source}</Markdown>
  </ScrollView>
);

/** Streams tokens onto a text. What is added starts over now and then, so that the text keeps its size. */
const streaming = (
  baseOf: (size: number) => string,
  lineStart = '',
): Pick<SizeCase, 'prepare' | 'shows' | 'limit'> => ({
  limit: 2,
  async prepare(size, stage) {
    const base = baseOf(size);
    let source = base;
    await stage.show(view(source));
    return step => {
      if (step % TOKENS_A_PARAGRAPH === 0) source = base;
      source += `${step % TOKENS_A_LINE === 0 ? lineStart : ''}token${step} `;
      return stage.show(view(source));
    };
  },
  shows: step => `token${step}`,
});

export const markdownToken: SizeCase = {
  title: 'A token streamed onto Markdown',
  unit: 'bytes',
  sizes: [2000, 200_000],
  ...streaming(size => {
    let base = '';
    for (let number = 0; base.length < size; number++) base += chapter(number);
    return base;
  }),
};

const unfinished = (
  what: string,
  linesOf: (size: number) => string[],
  lineStart: string,
): SizeCase => ({
  title: `A token streamed into an unfinished ${what}`,
  unit: 'lines',
  sizes: [20, 2000],
  ...streaming(size => linesOf(size).join('\n'), `\n${lineStart}`),
});

export const fenceToken = unfinished('fence', size => ['```ts', ...codeLines(size)], '  ');
export const listToken = unfinished(
  'list',
  size => times(size, at => `- ${sentence(latinWords, 6, at)} **${at}**`),
  '- ',
);
export const tableToken = unfinished(
  'table',
  size => [
    '| Id | Note |\n| --- | --- |',
    // The first row is the widest, as in a table whose columns have settled.
    ...times(size, at => `| ${at} | ${sentence(latinWords, at === 0 ? 22 : 4, at)}`),
  ],
  '| 0 | ',
);
