import type {Range} from './boundaries.js';
import {offsetAtColumn, widthOf} from './cells.js';
import {type Section, sectionAt} from './sections.js';
import type {TextBuffer} from './text-buffer.js';
import type {Wrapper} from './wrapper.js';

/** A stretch of a line that takes one row of the screen. */
export type Row = Range & {readonly endsLine: boolean};

type Wrapped = Section & {readonly starts: readonly number[]};

const holds = ({from, to, endsLine}: Section, offset: number): boolean =>
  offset >= from && (offset < to || (endsLine && offset === to));

/** A text's rows, reached from one to the next, so that only what is in view is ever wrapped. */
export class Rows {
  private readonly wrapped: Wrapped[] = [];

  constructor(
    private readonly buffer: TextBuffer,
    private readonly wrapper: Wrapper,
  ) {}

  at(offset: number): Row {
    const {from, to, starts, endsLine} =
      this.wrapped.findLast(section => holds(section, offset)) ?? this.wrap(offset);
    const index = starts.findLastIndex(start => from + start <= offset);
    const isLast = index === starts.length - 1;
    return {
      from: from + starts[index],
      to: isLast ? to : from + starts[index + 1],
      endsLine: isLast && endsLine,
    };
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

  private wrap(offset: number): Wrapped {
    const {buffer, wrapper} = this;
    const section = sectionAt(buffer, offset, wrapper.width);
    const text = buffer.slice(section.from, section.to);
    const starts = wrapper.rowStarts(text);
    // The empty row after a hanging space is for the caret at the end of a line.
    const hasSpareRow = !section.endsLine && starts.at(-1) === text.length;
    const wrapped = {...section, starts: hasSpareRow ? starts.slice(0, -1) : starts};
    this.wrapped.push(wrapped);
    return wrapped;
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
