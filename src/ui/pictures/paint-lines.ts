import type {ColorName, Surface} from '../../index.js';
import {type Placed, paintLabels, paintValueAxis} from './axes.js';
import type {Pen} from './pen.js';
import {PixelGrid} from './pixel-grid.js';
import {fitScale, labelled, roundValues, widened} from './scale.js';
import {type Datum, type Extent, extentOf, isPresent} from './values.js';

export type Curve = {
  readonly name: string | undefined;
  readonly color: ColorName;
  readonly xs: readonly number[];
  readonly ys: readonly Datum[];
};

export type LineOptions = {
  /** The lowest value on the axis. By default the axis fits the data. */
  readonly min?: number;
  /** The highest value that the axis must reach. By default the axis fits the data. */
  readonly max?: number;
  /** Gives the labels of the values, up the left. */
  readonly format?: (value: number) => string;
  /** Gives the labels along the bottom, from an x or else a point's index. */
  readonly formatX?: (x: number) => string;
};

const PIXELS_PER_ROW = 4;
const CELLS_PER_LABEL = 8;
/** Below this, the rows are worth more to the lines than to the labels and the legend. */
const LEAST_LABELLED_HEIGHT = 4;

function paintLegend({width, write}: Surface, pen: Pen, curves: readonly Curve[]): void {
  const named = curves.filter(({name}) => name);
  const total = named.reduce((sum, {name = ''}) => sum + pen.widthOf(name) + 4, -2);
  const room = total > width ? Math.max(1, (width + 2) / named.length - 4) : width;
  let x = Math.max(0, width - total);
  for (const {name = '', color} of named) {
    const text = pen.cut(name, room);
    write(x, 0, '▪', {color});
    write(x + 2, 0, text);
    x += pen.widthOf(text) + 4;
  }
}

function paintXAxis(surface: Surface, pen: Pen, left: number, y: number, ticks: Placed[]): void {
  const style = {color: pen.lineColor};
  surface.write(left - 1, y, pen.rule(`└${'─'.repeat(surface.width - left)}`), style);
  for (const {x} of paintLabels(surface, pen, y + 1, ticks))
    surface.write(x, y, pen.rule('┬'), style);
}

type ToPixel = (value: number) => number;

function trace(grid: PixelGrid, {xs, ys, color}: Curve, toX: ToPixel, toY: ToPixel): void {
  let previous: [number, number] | undefined;
  for (const [at, y] of ys.entries()) {
    const point: typeof previous =
      isPresent(y) && isPresent(xs[at]) ? [toX(xs[at]), toY(y)] : undefined;
    if (point) grid.line(...(previous ?? point), ...point, color);
    previous = point;
  }
}

const extentAcross = (lists: (readonly Datum[])[]): Extent | undefined =>
  extentOf(lists.flatMap(list => Object.values(extentOf(list) ?? {})));

export function paintLines(
  surface: Surface,
  pen: Pen,
  curves: readonly Curve[],
  {min, max, format, formatX}: LineOptions,
): void {
  const across = extentAcross(curves.map(({xs}) => xs));
  const values = extentAcross(curves.map(({ys}) => ys));
  if (!across || !values) {
    pen.placeholder(surface);
    return;
  }

  const hasLabels = surface.height >= LEAST_LABELLED_HEIGHT;
  const top = Number(surface.height > LEAST_LABELLED_HEIGHT && curves.some(({name}) => name));
  const bottom = surface.height - (hasLabels ? 3 : 1);
  const range = widened({min: min ?? values.min, max: max ?? values.max});
  const scale = fitScale(range, Math.max(1, bottom - top));
  const hasAxis = bottom > top;
  const left = hasAxis ? paintValueAxis(surface, pen, scale, {top, bottom, format}) + 1 : 0;
  if (left >= surface.width) return;
  if (top > 0) paintLegend(surface, pen, curves);

  const grid = new PixelGrid(surface.width - left, bottom - top + 1, '2x4');
  const span = across.max - across.min;
  const toX: ToPixel = x => (span > 0 ? (x - across.min) / span : 0.5) * (grid.width - 1);
  // A label stands for the middle of its row.
  const toY: ToPixel = hasAxis
    ? y => grid.height - 2.5 - (y / scale.unit - scale.low) * PIXELS_PER_ROW
    : y => ((range.max - y) / (range.max - range.min)) * (grid.height - 1);
  for (const curve of curves) trace(grid, curve, toX, toY);
  grid.paint(surface, left, top, pen.ambiguousWidth);
  if (!hasLabels) return;

  const count = Math.max(2, Math.floor((surface.width - left) / CELLS_PER_LABEL));
  const isWhole = curves.every(({xs}) => xs.every(Number.isInteger));
  const marks = span > 0 ? roundValues(across, count, isWhole) : [across.min];
  const ticks = labelled(marks, formatX).map(({value, label}) => ({
    x: left + (Math.round(toX(value)) >> 1),
    label,
  }));
  paintXAxis(surface, pen, left, bottom + 1, ticks);
}
