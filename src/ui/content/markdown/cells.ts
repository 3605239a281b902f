// The lines of a table.
import {CODE_INDENT, indentOf} from './syntax.js';

export type Align = 'left' | 'center' | 'right';

/** Cuts at the bars that are not escaped, nor inside anything else that `kept` matches. */
function split(line: string, kept: RegExp): string[] {
  const masked = line.replace(kept, found => '_'.repeat(found.length));
  const cells: string[] = [];
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = masked.indexOf('|', start);
    const cell = line.slice(start, end < 0 ? undefined : end).trim();
    const isOutside = cell === '' && (start === 0 ? end >= 0 : end < 0);
    if (!isOutside) cells.push(masked === line ? cell : cell.replaceAll('\\|', '|'));
  }
  return cells;
}

/** A row may have more cells than its table has `columns`. Then a bar in `code` was not meant to divide. */
export function cellsIn(line: string, columns = Number.POSITIVE_INFINITY): string[] {
  const cells = split(line, /\\\|/g);
  return cells.length > columns ? split(line, /\\\||`[^`]*`/g) : cells;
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
