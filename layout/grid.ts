import type {Breakpoint} from './breakpoints.js';

export const GRID_COLUMNS = 12;

export type Spans = {readonly [key in Breakpoint | 'span']?: number};

/** A column with no span shares what its line has left. */
export type GridColumn = {readonly span: number | undefined; readonly offset: number};

/** A column's place on its line, in cells. */
export type GridSlot = {
  readonly width: number;
  /** The distance from the column before it, or from the start of the line. */
  readonly before: number;
  /** For the last column of a line, what is left of that line. */
  readonly after: number | undefined;
};

export function spanAt(breakpoint: Breakpoint, {xs, sm, md, lg, span}: Spans): number | undefined {
  switch (breakpoint) {
    case 'xs':
      return xs ?? sm ?? md ?? span;
    case 'sm':
      return sm ?? md ?? span;
    case 'md':
      return md ?? span;
    case 'lg':
      return lg ?? span;
  }
}

const leastTaken = ({span, offset}: GridColumn): number => offset + (span ?? 1);

function breakIntoLines(columns: readonly GridColumn[]): GridColumn[][] {
  const lines: GridColumn[][] = [];
  let taken = GRID_COLUMNS;
  for (const {span, offset} of columns) {
    const column = {span, offset: Math.min(offset, GRID_COLUMNS - (span ?? 1))};
    if (taken + leastTaken(column) > GRID_COLUMNS) {
      lines.push([]);
      taken = 0;
    }
    lines[lines.length - 1].push(column);
    taken += leastTaken(column);
  }
  return lines;
}

function placeLine(line: readonly GridColumn[], width: number, gap: number): GridSlot[] {
  // Each grid line has one position whatever the spans, so edges line up from row to row.
  const edge = (gridLine: number): number =>
    Math.round((gridLine * (width + gap)) / GRID_COLUMNS + 1e-9);
  const fixed = line.reduce((sum, {span = 0, offset}) => sum + span + offset, 0);
  const share = (GRID_COLUMNS - fixed) / line.filter(({span}) => span === undefined).length;

  let gridLine = 0;
  let used = 0;
  return line.map(({span = share, offset}, index): GridSlot => {
    const left = edge(gridLine + offset);
    gridLine += offset + span;
    const right = edge(gridLine) - gap;
    const before = left - used;
    used = right;
    return {
      width: right - left,
      before,
      after: index === line.length - 1 ? width - right : undefined,
    };
  });
}

/** Places columns in a row `width` cells wide. The gap narrows if a column would get no cell. */
export function placeColumns(
  columns: readonly GridColumn[],
  width: number,
  gap: number,
): GridSlot[] {
  const lines = breakIntoLines(columns);
  for (let fitting = Math.min(gap, width); ; fitting--) {
    const slots = lines.flatMap(line => placeLine(line, width, Math.max(0, fitting)));
    if (fitting <= 0 || slots.every(slot => slot.width > 0)) return slots;
  }
}
