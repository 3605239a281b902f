// Finds a cell of a text again, after the text has been wrapped otherwise or edited.
import {type Glyph, NEWLINE} from './glyph.js';

type Cells = readonly Glyph[];

/** Lines of a log often begin alike, so it takes several of them to tell one place from another. */
const SURE_MATCH = 200;
export const LIKELY_MATCH = 24;

export function isSameStretch(
  old: Cells,
  start: number,
  cells: Cells,
  at: number,
  length: number,
): boolean {
  let matched = 0;
  while (matched < length && old[start + matched] === cells[at + matched]) matched++;
  return matched === length;
}

/** The nearest place where a cell has the neighbours that it had. */
function search(old: Cells, cell: number, cells: Cells, most: number): number | undefined {
  const length = Math.min(most, old.length);
  const start = Math.min(cell, old.length - length);
  for (let by = 0; by <= start || start + by < cells.length; by++) {
    if (by <= start && isSameStretch(old, start, cells, start - by, length)) return cell - by;
    if (isSameStretch(old, start, cells, start + by, length)) return cell + by;
  }
  return undefined;
}

/** Where a cell of an old text is in the new one, if it is still there. */
export function followCell(old: Cells, cell: number, cells: Cells): number | undefined {
  if (old === cells) return cell;
  return (
    search(old, cell, cells, SURE_MATCH) ??
    (isSameStretch(old, 0, cells, 0, cell + 1) ? cell : search(old, cell, cells, LIKELY_MATCH))
  );
}

/** The cell as far into the same line, by number, of a text that has been rewritten. */
export function sameLineAndColumn(old: Cells, cell: number, cells: Cells): number {
  let [oldStart, start] = [0, 0];
  for (let at = 0; at < cell; at++) {
    if (old[at] !== NEWLINE) continue;
    oldStart = at + 1;
    start = cells.indexOf(NEWLINE, start) + 1 || start;
  }
  const end = cells.indexOf(NEWLINE, start);
  return Math.min(start + cell - oldStart, end < 0 ? cells.length : end);
}

/** The row that holds a cell, given the start and the end of each. */
export function rowOfCell(lines: readonly number[], cell: number): number {
  let low = 0;
  let high = (lines.length >> 1) - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle * 2] > cell) high = middle - 1;
    else low = middle;
  }
  return low;
}
