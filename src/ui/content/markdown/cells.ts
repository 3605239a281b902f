// The lines of a table.
import {CODE_INDENT, indentOf} from './syntax.js';

export type Align = 'left' | 'center' | 'right';

function split(line: string, bars: RegExp): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const {0: found, index} of line.matchAll(bars)) {
    if (found !== '|') continue;
    cells.push(line.slice(start, index));
    start = index + 1;
  }
  cells.push(line.slice(start));
  if (cells.length > 1 && cells[0].trim() === '') cells.shift();
  if (cells.length > 1 && cells[cells.length - 1].trim() === '') cells.pop();
  return cells.map(cell => cell.trim().replaceAll('\\|', '|'));
}

/** A row may have more cells than its table has `columns`. Then a bar in `code` was not meant to divide. */
export function cellsIn(line: string, columns = Number.POSITIVE_INFINITY): string[] {
  const cells = split(line, /\\\||\|/g);
  return cells.length > columns ? split(line, /\\\||`[^`]*`|\|/g) : cells;
}

/** How each column is aligned, if a table's header is at this line. */
export function alignsAt(lines: readonly string[], at: number): Align[] | undefined {
  const rule = lines[at + 1] ?? '';
  const indent = indentOf(rule);
  const first = rule[indent];
  if ((first !== '|' && first !== '-' && first !== ':') || indent >= CODE_INDENT) return undefined;
  if (!/^[-|: \t]+$/.test(rule) || !lines[at].includes('|') || !/[|:]/.test(rule)) return undefined;
  const marks = cellsIn(rule);
  if (/^ *- /.test(rule) || !marks.every(mark => /^:?-+:?$/.test(mark))) return undefined;
  if (cellsIn(lines[at], marks.length).length !== marks.length) return undefined;
  return marks.map(mark => (mark.endsWith(':') ? (mark[0] === ':' ? 'center' : 'right') : 'left'));
}
