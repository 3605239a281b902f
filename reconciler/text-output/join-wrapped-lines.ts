import {stripVTControlCharacters} from 'node:util';
import {rectAt} from '../../layout/rect.js';
import {type CellStyle, overlayStyle} from '../../layout/text/cell-style.js';
import {glyphsText} from '../../layout/text/glyph.js';
import type {Palette} from '../../layout/text/palette.js';
import type {ShapedText} from '../../layout/text/shape.js';
import {styledLines} from '../../layout/text/styled-string.js';
import {walkBox} from '../paint/walk.js';
import type {ElementBox} from '../tree/element.js';

/** A line of a text, and the rows that wrapping made of it. */
type Wrapped = {start: number; end: number; firstRow: number; rows: string[]};

function wrappedLines(source: ShapedText, {cells, lines}: ShapedText): Wrapped[] {
  const found: Wrapped[] = [];
  let row = 0;
  for (let line = 0; line < source.lines.length; line += 2) {
    const [start, end] = source.lines.slice(line, line + 2);
    const wrapped: Wrapped = {start, end, firstRow: row, rows: []};
    for (; lines[row * 2] <= end; row++) {
      wrapped.rows.push(glyphsText(cells, lines[row * 2], lines[row * 2 + 1]));
    }
    if (wrapped.rows.length > 1) found.push(wrapped);
  }
  return found;
}

const withBase = (text: ShapedText, base: CellStyle): ShapedText => ({
  ...text,
  runs: text.runs.map(run => ({...run, style: overlayStyle(base, run.style)})),
});

/**
 * Makes each wrapped line one line again, where nothing else is on its rows. A script needs JSON or
 * a URL in one piece, while a table or a bordered box is laid out for the eye and keeps its shape.
 */
export function joinWrappedLines(painted: string[], box: ElementBox, palette: Palette): string[] {
  const rows: Array<string | undefined> = [...painted];
  walkBox(box, box.left, box.top, rectAt(0, 0, Infinity, rows.length), {
    visit({text, owner}, x, y, _clip, colors): void {
      // Truncating or transforming gives other cells, and wrapping only other lines.
      if (!text || text.painted.cells !== text.shaped.cells) return;
      const indent = ' '.repeat(Math.max(0, x));
      const isAlone = (own: string, row: number): boolean =>
        stripVTControlCharacters(rows[row] ?? '').trimEnd() === (indent + own).trimEnd();
      const lines = wrappedLines(text.shaped, text.painted).filter(line =>
        line.rows.every((own, index) => isAlone(own, y + line.firstRow + index)),
      );
      if (lines.length === 0) return;
      const styled = withBase(text.shaped, overlayStyle(colors, owner.look));
      const joined = styledLines(
        {...styled, lines: lines.flatMap(({start, end}) => [start, end])},
        palette,
      );
      for (const [index, line] of lines.entries()) {
        const top = y + line.firstRow;
        rows.fill(undefined, top, top + line.rows.length);
        rows[top] = indent + joined[index];
      }
    },
  });
  return rows.filter(row => row !== undefined);
}
