import type {CellStyle} from './cell-style.js';
import {type Glyph, SPACE} from './glyph.js';
import {glyphTable} from './glyph-table.js';
import {EMPTY_TEXT, MIN_RESUMABLE, type Run, type ShapedText} from './shape.js';
import type {AmbiguousWidth} from './width.js';

/**
 * The quick way to shape most text: one short line, with no escape sequence, in which each character
 * takes one cell by itself. It gives what `shapeSpans` gives. One of these serves line after line.
 */
export class SimpleLine {
  private readonly texts: string[] = [];
  private runs: Run[] | undefined = undefined;
  private length = 0;

  begin(): void {
    this.runs = undefined;
    this.length = 0;
  }

  add(text: string, style: CellStyle, owner: object): void {
    if (text === '') return;
    this.length += text.length;
    const run = {end: this.length, style, owner};
    if (this.runs === undefined) this.runs = [run];
    else this.runs.push(run);
    this.texts[this.runs.length - 1] = text;
  }

  /** The shaped line, unless it turns out not to be simple. */
  shape(ambiguousWidth: AmbiguousWidth): ShapedText | undefined {
    const {runs, length} = this;
    if (runs === undefined) return EMPTY_TEXT;
    this.runs = undefined;
    const cells = length < MIN_RESUMABLE ? this.cellsOf(runs.length, ambiguousWidth) : undefined;
    // What is left here would outlive its root.
    if (cells === undefined) this.texts.length = 0;
    return (
      cells && {cells, runs, lines: [0, length], width: length, hints: undefined, resume: undefined}
    );
  }

  private cellsOf(count: number, ambiguousWidth: AmbiguousWidth): Glyph[] | undefined {
    const cells = new Array<Glyph>(this.length);
    let cell = 0;
    /** The last character beyond ASCII that was found to be simple. Bars and rules repeat one. */
    let known = -1;
    for (let part = 0; part < count; part++) {
      const text = this.texts[part];
      for (let index = 0, {length} = text; index < length; index++) {
        const code = text.charCodeAt(index);
        if ((code < 0x20 || code >= 0x7f) && code !== known) {
          if (!glyphTable(ambiguousWidth).isSimple(code)) return undefined;
          known = code;
        }
        cells[cell++] = code === 0x20 ? SPACE : code;
      }
    }
    return cells;
  }
}
