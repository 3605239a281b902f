import {FLAGS, PLAIN} from './cell-style.js';
import {type Glyph, NEWLINE, TAIL} from './glyph.js';
import {type Run, runIndexAt, type ShapedText, shapeString, widestLine} from './shape.js';
import type {AmbiguousWidth} from './width.js';

/** Where the ellipsis goes. */
export type TruncateAt = 'start' | 'middle' | 'end';

const ellipses: ShapedText[] = [];

function ellipsisFor(width: number, ambiguousWidth: AmbiguousWidth): readonly Glyph[] {
  ellipses[ambiguousWidth] ??= shapeString('…', ambiguousWidth);
  const {cells} = ellipses[ambiguousWidth];
  return cells.length <= width ? cells : [];
}

/** Cuts each line that is wider than `width`, never through a glyph. */
export function truncateText(
  text: ShapedText,
  width: number,
  at: TruncateAt,
  ambiguousWidth: AmbiguousWidth,
): ShapedText {
  const ellipsis = ellipsisFor(width, ambiguousWidth);
  const cells: Glyph[] = [];
  const runs: Run[] = [];
  const lines: number[] = [];

  const keep = (start: number, end: number): void => {
    for (let index = start, run = runIndexAt(text.runs, start); index < end; run++) {
      const {end: runEnd, style, owner} = text.runs[run];
      for (; index < Math.min(end, runEnd); index++) cells.push(text.cells[index]);
      runs.push({end: cells.length, style, owner});
    }
  };
  const addEllipsis = (neighbour: number, isStyled: boolean): void => {
    const {style, owner} = text.runs[runIndexAt(text.runs, neighbour)];
    cells.push(...ellipsis);
    const unlinked = isStyled ? {...style, attrs: style.attrs & FLAGS} : PLAIN;
    runs.push({end: cells.length, style: unlinked, owner});
  };
  const cut = (start: number, end: number): void => {
    const room = width - ellipsis.length;
    const front = at === 'end' ? room : at === 'start' ? 0 : Math.min(room, width >> 1);
    let frontEnd = start + front;
    let backStart = end - (room - front);
    while (text.cells[frontEnd] === TAIL) frontEnd--;
    while (text.cells[backStart] === TAIL) backStart++;
    keep(start, frontEnd);
    // As in Ink, it looks like the text beside it, but only if there is text on one side alone.
    const isStyled = at !== 'middle' && (frontEnd > start || backStart < end);
    addEllipsis(
      at === 'start' ? Math.min(backStart, end - 1) : Math.max(start, frontEnd - 1),
      isStyled,
    );
    keep(backStart, end);
  };

  for (let index = 0; index < text.lines.length; index += 2) {
    const start = text.lines[index];
    const end = text.lines[index + 1];
    if (index > 0) cells.push(NEWLINE);
    lines.push(cells.length);
    if (end - start <= width) keep(start, end);
    else cut(start, end);
    lines.push(cells.length);
  }
  return {cells, runs, lines, width: widestLine(lines), hints: undefined, resume: undefined};
}
