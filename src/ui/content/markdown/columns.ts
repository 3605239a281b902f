// How wide the columns of a table are.
import type {ReactNode} from 'react';
import {cellsOf} from '../literal-text.js';
import {type Look, shownText} from './shown-text.js';

export const GAP = 2;
/** Chinese and Japanese have no spaces, and may break anywhere. So much is kept together, as a name would be. */
const UNSPACED_WORD = 12;

/** For each column, the width of its widest cell and of its longest word. */
export type Extent = {readonly wanted: readonly number[]; readonly least: readonly number[]};

export const NO_EXTENT: Extent = {wanted: [], least: []};

export const sumOf = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + GAP, -GAP);

function longestWord(text: string, look: Look): number {
  const widthOf = (word: string): number => {
    const width = cellsOf(word, look);
    return /[\u3040-\u9fff]/.test(word) ? Math.min(width, UNSPACED_WORD) : width;
  };
  return text.split(/[ \n]/).reduce((most, word) => Math.max(most, widthOf(word)), 1);
}

/** An extent with room for one more row. It is the same object if it had that room. */
export function withRow(extent: Extent, cells: readonly ReactNode[], look: Look): Extent {
  const [wanted, least] = [[...extent.wanted], [...extent.least]];
  for (const [column, cell] of cells.entries()) {
    const text = shownText(cell, look);
    wanted[column] = Math.max(wanted[column] ?? 1, cellsOf(text, look));
    least[column] = Math.max(least[column] ?? 1, longestWord(text, look));
  }
  const isSame = wanted.every(
    (width, column) => width === extent.wanted[column] && least[column] === extent.least[column],
  );
  return isSame ? extent : {wanted, least};
}

/** Narrows the widest columns until all fit. There is no result if that would break a word. */
export function fitColumns({wanted, least}: Extent, room: number): readonly number[] | undefined {
  if (sumOf(wanted) <= room) return wanted;
  if (sumOf(least) > room) return undefined;
  const widthsAt = (level: number): number[] =>
    wanted.map((most, column) => Math.max(least[column], Math.min(most, level)));
  let [level, tooWide] = [1, Math.ceil(room) + 1];
  while (level + 1 < tooWide) {
    const middle = (level + tooWide) >> 1;
    if (sumOf(widthsAt(middle)) <= room) level = middle;
    else tooWide = middle;
  }
  const widths = widthsAt(level);
  let spare = room - sumOf(widths);
  return widths.map((width, column) =>
    width === level && width < wanted[column] && spare-- >= 1 ? width + 1 : width,
  );
}
