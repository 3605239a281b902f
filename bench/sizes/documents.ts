// Long texts for Code, Diff and Markdown. A longer one begins with the whole of a shorter one.
import {times} from '../scenes/scene.js';
import {latinWords, sentence} from '../scenes/words.js';

const codeOf = (number: number): string[] => [
  `/** ${sentence(latinWords, 8 + (number % 5) * 7, number)} */`,
  `export function step${number}(input: string, limit = ${number}): number {`,
  `  const parts = input.split(',').filter(part => part !== '${number}');`,
  '  if (parts.length > limit) {',
  `    throw new Error('step ${number} has too many parts');`,
  '  }',
  `  return parts.length * ${number};`,
  '}',
  '',
  '',
];

export const codeLines = (count: number): string[] => times(count / 10, codeOf).flat();

/** Files of two hunks, in which every fifth line is replaced. */
export function patchOf(count: number): string {
  const hunk = (number: number): string[] => [
    `@@ -${number * 40},40 +${number * 40},40 @@ class Steps${number}`,
    ...times(4, at => codeOf(number * 4 + at))
      .flat()
      .flatMap((line, at) => (at % 5 === 1 ? [`-${line}`, `+${line} // now`] : ` ${line}`)),
  ];
  const file = (number: number): string[] => [
    `--- a/steps${number}.ts`,
    `+++ b/steps${number}.ts`,
    ...hunk(number * 2 + 1),
    ...hunk(number * 2 + 2),
  ];
  return `${times(count / 100, file)
    .flat()
    .join('\n')}\n`;
}

export const chapter = (number: number): string => `## Chapter ${number}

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

const LINES_A_CHAPTER = 15;

export const markdownOf = (count: number): string =>
  times(Math.round(count / LINES_A_CHAPTER), chapter).join('');
