/**
 * Compares rows by their words alone, whatever their padding, rules and wrapping. A row is a string
 * with one character for each cell.
 */

/** Words that stand together on a row: a line of prose, or one line of a table's cell. */
type Piece = {
  readonly row: number;
  readonly left: number;
  readonly right: number;
  /** What is still to be matched. */
  readonly text: string;
  /** How much of `text` has been printed for good. */
  readonly printed: number;
};

/** Rows of an earlier frame. The first `count` are printed for good, and `parts` of the next. */
export type OldRows = {
  readonly rows: readonly string[];
  readonly count: number;
  readonly parts: readonly string[];
};

/** How much of a picture has been printed already: `count` rows, and `parts` of the next. */
export type Match = OldRows & {
  /** How many of the old rows that accounts for. */
  readonly used: number;
  /** Whether it accounts for every word that was printed. */
  readonly isComplete: boolean;
};

/** Prose is read along rows, and a table down columns, which are level until one wraps otherwise. */
type Order = 'reading' | 'level columns' | 'columns';

/** What is left of the old pieces once a row has taken its words. */
type Taken = {
  readonly rest: Piece[];
  /** The last old row that it took from. */
  readonly lastRow: number;
  /** The row, with only those of its words that have been printed. */
  readonly printed: string;
  /** Whether that is all of them. */
  readonly isPrinted: boolean;
};

/** The columns of a table can get this many pieces apart as their wrapping changes. */
const LOOKAHEAD = 64;

// Box drawing, and the bars, rules and leaders that stand in for it in ASCII.
const lines = /[\u2500-\u257f|]+|[-+=_.·]{3,}/g;
const asciiRule = /^[-+=| ]*--[-+=| ]*$/;
const gap = (found: string): string => '\t'.repeat(found.length);

function piecesOf(text: string, row = 0, printed = text): Piece[] {
  if (asciiRule.test(text)) return [];
  return [...text.replace(lines, gap).matchAll(/\S+( \S+)*/g)].map(({0: words, index: left}) => {
    const right = left + words.length;
    return {row, left, right, text: words, printed: printed.slice(left, right).trimEnd().length};
  });
}

export const hasWords = (row: string): boolean => piecesOf(row).length > 0;

/** What tells one rule from another, whatever their lengths. */
const shapeOf = (row: string): string => [...new Set(row.replaceAll(' ', ''))].join('');

const overlaps = (a: Piece, b: Piece): boolean => a.left < b.right && b.left < a.right;

/** Takes a row's words from the old pieces, if they come next. */
function takeRow(old: readonly Piece[], row: string, order: Order): Taken | undefined {
  const isByColumn = order !== 'reading';
  const rest = [...old];
  const sources: Piece[] = [];
  let printed = '';
  let isPrinted = true;
  for (const wanted of piecesOf(row)) {
    let {text} = wanted;
    const fits = (piece: Piece): boolean =>
      piece.text.startsWith(text) || text.startsWith(piece.text);
    const headOfColumn = (piece: Piece): number => rest.findIndex(next => overlaps(next, piece));
    const left = sources.at(-1)?.right ?? 0;
    const mayBegin = (piece: Piece): boolean =>
      piece.left >= left && (order !== 'level columns' || piece.row === old[0].row);
    let index = rest.findIndex(
      (piece, at) => mayBegin(piece) && fits(piece) && headOfColumn(piece) === at,
    );
    while (text !== '') {
      if (!isByColumn) index = 0;
      const source = rest[index];
      if (!source || !fits(source)) return undefined;
      const length = Math.min(text.length, source.text.length);
      if (source.printed < length) isPrinted = false;
      printed = printed.padEnd(wanted.right - text.length);
      printed += text.slice(0, Math.min(length, source.printed));
      text = text.slice(length).trimStart();
      const after = source.text.slice(length).trimStart();
      const stillPrinted = Math.max(0, source.printed - source.text.length + after.length);
      if (after === '') rest.splice(index, 1);
      else rest[index] = {...source, text: after, printed: stillPrinted};
      sources.push(source);
      index = headOfColumn(source);
    }
  }
  const lastRow = Math.max(...sources.map(source => source.row));
  // Wrapping leaves no hole in a cell. A hole means that something has moved to another row.
  const isPassedOver = (piece: Piece): boolean =>
    piece.row <= lastRow && !sources.some(source => overlaps(source, piece));
  if (isByColumn && rest.some(isPassedOver)) return undefined;
  return {rest, lastRow, printed: printed.trimEnd(), isPrinted};
}

/** Finds how far a picture begins with the words of the old rows from `start` on. */
export function matchWords(
  old: OldRows,
  start: number,
  height: number,
  rowAt: (y: number) => string,
): Match {
  const rows: string[] = [];
  const read = (y: number): string => {
    rows[y] ??= rowAt(y);
    return rows[y];
  };
  const parts: string[] = [];
  let pieces: Piece[] = [];
  let [loaded, reached, count] = [start, start, 0];
  // The last place at which both were at the end of a row.
  let inStep = {count, used: start};
  let order: Order = 'level columns';
  let isComplete = false;

  for (let y = 0; ; y++) {
    for (; loaded < old.rows.length && pieces.length < LOOKAHEAD; loaded++) {
      const printed = loaded < old.count ? undefined : (old.parts[loaded - old.count] ?? '');
      pieces.push(...piecesOf(old.rows[loaded], loaded, printed));
    }
    isComplete = !pieces.some(piece => piece.printed > 0);
    if (isComplete || y === height) break;
    if (!hasWords(read(y))) continue;
    const byColumn: Taken | undefined =
      order === 'reading' ? undefined : takeRow(pieces, rows[y], order);
    const taken = byColumn ?? takeRow(pieces, rows[y], 'reading');
    if (!taken) break;
    pieces = taken.rest;
    reached = Math.max(reached, taken.lastRow + 1);
    if (parts.length === 0) count = taken.isPrinted ? y + 1 : y;
    while (count + parts.length <= y) parts.push(count + parts.length === y ? taken.printed : '');
    const isInStep = !(pieces[0]?.row < reached);
    if (isInStep) order = 'level columns';
    else order = byColumn ? 'columns' : 'reading';
    if (isInStep && parts.length === 0) inStep = {count, used: reached};
  }

  let used = reached;
  if (!isComplete) {
    ({count, used} = inStep);
    parts.length = 0;
  }
  // Rules and blank rows that follow the last words, as far as they were printed too.
  for (let next = used; parts.length === 0 && next < old.count && count < height; next++) {
    if (hasWords(old.rows[next]) || (count === 0 && !isComplete)) break;
    if (shapeOf(old.rows[next]) !== shapeOf(read(count))) continue;
    count++;
    used = next + 1;
  }
  return {rows: rows.slice(0, count + parts.length), count, parts, used, isComplete};
}
