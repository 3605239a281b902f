// Puts together the screen that a scene expects. Every character here is one cell wide.
import {type Run, type Size, type TextStyle, times} from './scene.js';

/** Rows of runs. */
export type Block = Run[][];

const widthOf = (row: Run[]): number => row.reduce((sum, {text}) => sum + text.length, 0);

export const blank = (width: number): Run => ({text: ' '.repeat(width)});

/** One run at each end of a row. */
export const apart = (left: Run, right: Run, width: number): Run[] => [
  left,
  blank(width - widthOf([left, right])),
  right,
];

export const linesIn = (lines: string[], style: TextStyle = {}): Block =>
  lines.map(text => [{text, ...style}]);

/** Fills a block out with blanks. It throws if a row is too wide. */
export const padded = (block: Block, {columns, rows}: Size): Block =>
  times(rows, y => [...(block[y] ?? []), blank(columns - widthOf(block[y] ?? []))]);

/** A block in a round border with a cell of padding at each side. `size` takes in both. */
export function bordered(block: Block, {columns, rows}: Size): Block {
  const rule = '─'.repeat(columns - 2);
  const inside = padded(block, {columns: columns - 4, rows: rows - 2});
  return [
    [{text: `╭${rule}╮`}],
    ...inside.map(row => [{text: '│ '}, ...row, {text: ' │'}]),
    [{text: `╰${rule}╯`}],
  ];
}

/** Blocks of one height, from left to right. */
export const beside = (...blocks: Block[]): Block =>
  blocks[0].map((_, y) => blocks.flatMap(block => block[y]));
