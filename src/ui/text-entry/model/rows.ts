import {splitGraphemes} from '../../../index.js';
import type {Range} from './boundaries.js';
import {type Look, offsetAtColumn, widthOf} from './cells.js';
import type {TextBuffer} from './text-buffer.js';

const MAX_CACHED_LINES = 256;
const MAX_CACHED_LENGTH = 4_000_000;

/** A stretch of a line that takes one row of the screen. */
export type Row = Range & {readonly endsLine: boolean};

/** Where each row of a line begins. One space may hang past the width, in the caret's spare column. */
function wrapLine(line: string, width: number, look: Look): number[] {
  const starts = [0];
  let [offset, used, wordStart, wordWidth] = [0, 0, 0, 0];
  for (const grapheme of splitGraphemes(line)) {
    const cells = widthOf(grapheme, look);
    const room = grapheme === ' ' ? width + 1 : width;
    if (used > 0 && used + cells > room) {
      const movesWord = wordWidth < used && wordWidth + cells <= width && grapheme !== ' ';
      starts.push(movesWord ? wordStart : offset);
      used = wordWidth = movesWord ? wordWidth : 0;
    }
    offset += grapheme.length;
    used += cells;
    wordWidth += cells;
    // Chinese and Japanese have no spaces, and break after any character.
    if (grapheme === ' ' || cells > 1) [wordStart, wordWidth] = [offset, 0];
  }
  if (used > width) starts.push(offset);
  return starts;
}

/** Wraps lines at one width, and remembers the recent ones. */
export class Wrapper {
  private readonly cache = new Map<string, number[]>();
  private cachedLength = 0;

  constructor(
    private readonly width: number,
    readonly look: Look,
  ) {}

  rowStarts(line: string): number[] {
    let starts = this.cache.get(line);
    if (starts) return starts;
    if (this.cache.size >= MAX_CACHED_LINES || this.cachedLength > MAX_CACHED_LENGTH) {
      this.cache.clear();
      this.cachedLength = 0;
    }
    starts = wrapLine(line, this.width, this.look);
    // A slice would keep the whole of an old text alive.
    this.cache.set(structuredClone(line), starts);
    this.cachedLength += line.length;
    return starts;
  }
}

/** A text's rows, reached from one to the next, so that only the lines in view are ever wrapped. */
export class Rows {
  private line = {from: 0, to: -1, starts: [0]};

  constructor(
    private readonly buffer: TextBuffer,
    private readonly wrapper: Wrapper,
  ) {}

  at(offset: number): Row {
    const {buffer} = this;
    if (offset < this.line.from || offset > this.line.to) {
      const [from, to] = [buffer.lineStart(offset), buffer.lineEnd(offset)];
      this.line = {from, to, starts: this.wrapper.rowStarts(buffer.slice(from, to))};
    }
    const {from, to, starts} = this.line;
    const index = starts.findLastIndex(start => from + start <= offset);
    const endsLine = index === starts.length - 1;
    return {from: from + starts[index], to: endsLine ? to : from + starts[index + 1], endsLine};
  }

  /** The row `count` rows further down, or up if that is negative, or the furthest there is. */
  step(start: Row, count: number): Row {
    let row = start;
    for (let left = Math.abs(count); left > 0; left--) {
      const next = count > 0 ? this.after(row) : this.before(row);
      if (!next) break;
      row = next;
    }
    return row;
  }

  /** At most `count` rows that begin as near to `top` as they can while they hold `offset`. */
  window(top: number, count: number, offset?: number): Row[] {
    const first = this.at(Math.min(top, offset ?? top, this.buffer.length));
    const rows = this.run(first, count);
    const last = offset === undefined ? first : this.at(offset);
    const isBelow = last.from > rows[rows.length - 1].from;
    if (!isBelow && (rows.length === count || first.from === 0)) return rows;
    return this.run(this.step(isBelow ? last : rows[rows.length - 1], 1 - count), count);
  }

  columnOf(offset: number): number {
    return widthOf(this.buffer.slice(this.at(offset).from, offset), this.wrapper.look);
  }

  /** The caret's place for a column of a row. The end of a wrapped row belongs to the next one. */
  offsetIn(row: Row, column: number): number {
    const {look} = this.wrapper;
    const text = this.buffer.slice(row.from, row.to);
    const furthest = row.endsLine ? column : widthOf(text, look) - 1;
    return row.from + offsetAtColumn(text, Math.min(column, furthest), look);
  }

  private run(first: Row, count: number): Row[] {
    const rows = [first];
    while (rows.length < count) {
      const next = this.after(rows[rows.length - 1]);
      if (!next) break;
      rows.push(next);
    }
    return rows;
  }

  private after({to, endsLine}: Row): Row | undefined {
    if (!endsLine) return this.at(to);
    return to < this.buffer.length ? this.at(to + 1) : undefined;
  }

  private before({from}: Row): Row | undefined {
    return from > 0 ? this.at(from - 1) : undefined;
  }
}
