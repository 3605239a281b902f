import {ScrollView} from 'platen';
import {Markdown} from 'platen/ui';
import type {ReactElement} from 'react';
import {latinWords, sentence} from '../scenes/words.js';
import type {SizeCase} from './size-case.js';

const TOKENS_A_PARAGRAPH = 40;

const chapter = (number: number): string => `## Chapter ${number}

${sentence(latinWords, 40, number)} **bold** and [a link](/${number}).

- ${sentence(latinWords, 6, number)}
- ${sentence(latinWords, 5, number + 1)}

\`\`\`ts
const chapter = read(${number});
\`\`\`

| Name | Value |
| --- | --- |
| chapter | ${number} |

`;

export const markdownToken: SizeCase = {
  title: 'A token streamed onto Markdown',
  unit: 'bytes',
  sizes: [2000, 200_000],
  limit: 2,
  async prepare(size, stage) {
    let base = '';
    for (let number = 0; base.length < size; number++) base += chapter(number);
    const view = (source: string): ReactElement => (
      <ScrollView stickToBottom>
        <Markdown onLinkPress={() => {}}>{source}</Markdown>
      </ScrollView>
    );
    let source = base;
    await stage.show(view(source));
    return step => {
      // The last paragraph starts over now and then, so that the document keeps its size.
      if (step % TOKENS_A_PARAGRAPH === 0) source = base;
      source += `token${step} `;
      return stage.show(view(source));
    };
  },
  shows: step => `token${step}`,
};
