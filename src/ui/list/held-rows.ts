import {locate, type Mark, markAt, type Source} from '../shared/identity.js';
import type {View} from './geometry.js';

/** A flood of new rows during a drag must not mount them all. The selection then starts anew. */
const MAX_HELD = 10_000;

type Span = readonly [start: number, end: number];

const indexesIn = (start: number, end: number): number[] =>
  Array.from({length: end - start}, (_, row) => start + row);

/** The rows that stay mounted out of view, because their text may be selected. */
export class HeldRows {
  private ends: Mark[] = [];
  private isGrowing = false;

  /** A drag holds every row from the view where it began to the last that it has seen. */
  follow<Item>(phase: 'dragging' | 'done' | 'none', view: View, source: Source<Item>): void {
    this.isGrowing = phase === 'dragging';
    if (phase === 'none') this.ends = [];
    else if (this.isGrowing) this.mark([view.index, view.end], source);
  }

  /** The indexes of the rows to mount for a view, in order. */
  with<Item>(view: View, source: Source<Item>): number[] {
    if (this.ends.length === 0) return indexesIn(view.index, view.end);
    const [start, end] = this.spanFor(view, source);
    return [
      ...indexesIn(start, Math.min(end, view.index)),
      ...indexesIn(view.index, view.end),
      ...indexesIn(Math.max(start, view.end), end),
    ];
  }

  settle<Item>(view: View, source: Source<Item>): void {
    if (this.ends.length > 0) this.mark(this.spanFor(view, source), source);
  }

  private mark<Item>([start, end]: Span, source: Source<Item>): void {
    this.ends = [start, end - 1].flatMap(index => markAt(index, source) ?? []);
  }

  private spanFor<Item>(view: View, source: Source<Item>): Span {
    const found = this.ends.map(mark => locate(mark, source));
    // An end that has gone is taken to have moved as the other has.
    const [moved = 0] = found.flatMap((index, at) =>
      index === undefined ? [] : index - this.ends[at].index,
    );
    const indexes = found.map((index, at) => index ?? this.ends[at].index + moved);
    if (this.isGrowing) indexes.push(view.index, view.end - 1);
    const start = Math.max(0, Math.min(...indexes));
    const end = Math.min(source.items.length, Math.max(...indexes) + 1);
    return end - start > MAX_HELD ? [view.index, view.end] : [start, end];
  }
}
