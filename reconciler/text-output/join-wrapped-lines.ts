import {rectAt} from '../../layout/rect.js';
import {type CellStyle, overlayStyle} from '../../layout/text/cell-style.js';
import {isTranslucent, NO_COLOR} from '../../layout/text/color.js';
import {escapeSequences} from '../../layout/text/escapes.js';
import {glyphsText} from '../../layout/text/glyph.js';
import type {Palette} from '../../layout/text/palette.js';
import {hyphenAt, lineCount, type ShapedText} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import {walkBox} from '../paint/walk.js';
import type {ElementBox} from '../tree/element.js';
import {writtenLines} from './written-lines.js';

/** Node's own function leaves part of a sequence that has a colon in it. */
const withoutEscapes = (text: string): string => text.replace(escapeSequences, '');

/** A line of a text, and the rows that wrapping made of it. */
type Wrapped = {start: number; end: number; firstRow: number; rows: string[]};

const rowText = ({cells, lines, hints}: ShapedText, row: number): string =>
  glyphsText(cells, lines[row * 2], lines[row * 2 + 1]) + hyphenAt(hints, lines[row * 2 + 1]);

function wrappedLines(source: ShapedText, painted: ShapedText): Wrapped[] {
  const found: Wrapped[] = [];
  let row = 0;
  for (let line = 0; line < source.lines.length; line += 2) {
    const [start, end] = source.lines.slice(line, line + 2);
    const wrapped: Wrapped = {start, end, firstRow: row, rows: []};
    for (; painted.lines[row * 2] <= end; row++) wrapped.rows.push(rowText(painted, row));
    if (wrapped.rows.length > 1) found.push(wrapped);
  }
  return found;
}

const withBase = (text: ShapedText, base: CellStyle): ShapedText => ({
  ...text,
  runs: text.runs.map(run => ({...run, style: overlayStyle(base, run.style)})),
});

const rowsOf = (text: ShapedText): string[] =>
  Array.from({length: lineCount(text)}, (_, row) => rowText(text, row));

/** Spaces at a line's end are padding, as in a painted row, unless they end a field of TSV. */
function withoutPadding(line: string): string {
  if (line.includes('\t')) return line;
  let end = line.length;
  while (line[end - 1] === ' ') end--;
  return line.slice(0, end);
}

/**
 * Gives back as it was written each text that has its rows to itself, and of any other text joins
 * the wrapped lines that do. A script needs JSON or a URL in one piece, while a table or a bordered
 * box is laid out for the eye and keeps its shape.
 */
export function joinWrappedLines(painted: string[], box: ElementBox, palette: Palette): string[] {
  const rows: Array<string | undefined> = [...painted];
  // From left of the edge, so as to reach a text that has no width.
  walkBox(box, box.left, box.top, rectAt(-1, 0, Infinity, rows.length), {
    visit({text, owner}, x, y, clip, colors): void {
      // Truncating or transforming gives other cells, and wrapping only other lines.
      if (!text || text.painted.cells !== text.shaped.cells) return;
      const indent = ' '.repeat(Math.max(0, x));
      // What a translucent background made of the cells beneath is lost with them.
      const look = overlayStyle(colors, owner.look);
      const base = isTranslucent(look.bg) ? {...look, bg: NO_COLOR} : look;
      const isAlone = (own: string, row: number): boolean =>
        row >= clip.top &&
        row < clip.bottom &&
        rows[row] === painted[row] &&
        withoutEscapes(painted[row]).trimEnd() === (indent + own).trimEnd();
      const areAlone = (own: string[], top: number): boolean =>
        own.every((row, index) => isAlone(row, top + index));
      const replace = (top: number, count: number, lines: string[]): void => {
        rows.fill(undefined, top, top + count);
        rows[top] = lines.map(line => withoutPadding(indent + line)).join('\n');
      };

      const own = rowsOf(text.painted);
      if (own.length > 0 && areAlone(own, y)) {
        const written = writtenLines(owner, base, palette);
        // Rows that have lost nothing stay, with the background that their box gave them.
        const isIntact = withoutEscapes(written.join('\n')) === own.join('\n');
        if (!isIntact) replace(y, own.length, written);
        return;
      }
      const lines = wrappedLines(text.shaped, text.painted).filter(line =>
        areAlone(line.rows, y + line.firstRow),
      );
      if (lines.length === 0) return;
      const joined = styledLines(
        {...withBase(text.shaped, base), lines: lines.flatMap(({start, end}) => [start, end])},
        palette,
      );
      for (const [index, line] of lines.entries()) {
        replace(y + line.firstRow, line.rows.length, [joined[index]]);
      }
    },
  });
  return rows.filter(row => row !== undefined).flatMap(row => row.split('\n'));
}
