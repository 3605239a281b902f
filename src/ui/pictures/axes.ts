import type {Surface} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import type {Pen} from './pen.js';
import {labelled, type Scale} from './scale.js';

type Format = ((value: number) => string) | undefined;

/** Draws a scale up the left edge, on the rows from `top` to `bottom`. Returns the line's column. */
export function paintValueAxis(
  {width, write}: Surface,
  pen: Pen,
  {unit, low, every}: Scale,
  {top, bottom, format}: {top: number; bottom: number; format: Format},
): number {
  const rows = Array.from({length: bottom - top + 1}, (_, at) => top + at);
  const marked = rows.filter(y => (low + bottom - y) % every === 0);
  const values = marked.map(y => (low + bottom - y) * unit);
  const labels = labelled(values, format).map(({label}) => pen.cut(label, width / 2));
  const x = Math.max(0, ...labels.map(pen.widthOf)) + 1;
  for (const y of rows)
    write(x, y, pen.rule(marked.includes(y) ? '┤' : '│'), {color: pen.lineColor});
  for (const [at, label] of labels.entries())
    write(x - 1 - pen.widthOf(label), marked[at], label, {color: pen.labelColor});
  return x;
}

/** A label, and the column that it is centred on. */
export type Placed = {readonly x: number; readonly label: string};

/** Where labels begin, kept on the surface, if none would touch the next. */
function spaced(labels: readonly Placed[], width: number, pen: Pen): number[] | undefined {
  const starts: number[] = [];
  let free = 0;
  for (const {x, label} of labels) {
    const size = pen.widthOf(label);
    const start = clamp(Math.round(x - (size - 1) / 2 - 0.01), 0, width - size);
    if (start < free) return undefined;
    starts.push(start);
    free = start + size + 1;
  }
  return starts;
}

/** Writes labels along a row, leaving out as few as it must, evenly. Returns those that it wrote. */
export function paintLabels(surface: Surface, pen: Pen, y: number, labels: Placed[]): Placed[] {
  for (let stride = 1; stride <= labels.length; stride++) {
    const kept = labels.filter((_, at) => at % stride === 0);
    const starts = spaced(kept, surface.width, pen);
    if (!starts) continue;
    for (const [at, {label}] of kept.entries())
      surface.write(starts[at], y, label, {color: pen.labelColor});
    return kept;
  }
  return [];
}
