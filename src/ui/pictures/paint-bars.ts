import type {ColorName, Surface} from '../../index.js';
import {cellsOf, paintBar} from '../progress/paint-bar.js';
import {clamp} from '../shared/clamp.js';
import {paintLabels, paintValueAxis} from './axes.js';
import type {Pen} from './pen.js';
import {fitScale, inWholeSteps} from './scale.js';
import type {Extent} from './values.js';

/** A bar, with its value as text. A missing value is a bar of no length. */
export type Measure = {
  readonly label: string;
  readonly value: number;
  readonly text: string;
  readonly color: ColorName;
};

/** The extent takes in zero. */
export type Bars = {
  readonly measures: readonly Measure[];
  readonly extent: Extent;
  readonly format: ((value: number) => string) | undefined;
};

const WIDEST_BAR = 8;
/** A label that would be cut shorter is of no use: it is better to leave some out. */
const SHORTEST_LABEL = 3;

type Column = {
  readonly x: number;
  readonly thickness: number;
  /** The row of the line at zero. */
  readonly zero: number;
  /** The rows that it may take beyond that line. */
  readonly room: number;
  /** Its value, in rows. */
  readonly size: number;
};

/** The line at zero runs through the middle of its row, so a bar's first half cell is in that row. */
function paintColumn(surface: Surface, pen: Pen, measure: Measure, column: Column): void {
  const {value, text, color} = measure;
  const {x, thickness, zero, room, size} = column;
  const {ambiguousWidth} = pen;
  const [step, direction, half] =
    value < 0 ? ([1, 'down', '▄'] as const) : ([-1, 'up', '▀'] as const);
  const foot = ambiguousWidth === 2 ? '=' : size < 0.25 ? '━' : half;
  if (size > 0) surface.write(x, zero, foot.repeat(thickness), {color});
  const length = clamp(size - 0.5, 0, room);
  paintBar(surface, {x, y: zero + step, direction, length, thickness, color, ambiguousWidth});

  const textWidth = pen.widthOf(text);
  const textX = Math.min(x + ((thickness - textWidth) >> 1), surface.width - textWidth);
  const beyond = cellsOf(length) + 1;
  if (beyond <= room) surface.write(textX, zero + step * beyond, text);
  // With no row free beyond the bar, its value goes inside it, or else across the line.
  else if (length >= 1 && textWidth <= thickness)
    surface.write(textX, zero + step * Math.floor(length), text, {color, inverse: true});
  else if (value < 0 && zero > 0) surface.write(textX, zero - 1, text);
}

/** Bars that stand on a line at zero, or hang from it. */
export function paintColumns(surface: Surface, pen: Pen, {measures, extent, format}: Bars): void {
  const {width, height, write} = surface;
  const bottom = height - 2;
  const fitted = fitScale(extent, bottom);
  const scale = measures.every(({value}) => Number.isInteger(value))
    ? inWholeSteps(fitted)
    : fitted;
  const zero = bottom + scale.low;
  const left = paintValueAxis(surface, pen, scale, {top: 0, bottom, format}) + 1;
  if (left >= width) return;
  const corner = zero === bottom ? '└' : zero === 0 ? '┌' : '┼';
  write(left - 1, zero, pen.rule(corner + '─'.repeat(width - left)), {color: pen.lineColor});

  const shown = measures.slice(0, width - left);
  const slot = Math.floor((width - left) / shown.length);
  const thickness = clamp(slot - Math.ceil(slot / 4), 1, WIDEST_BAR);
  const xOf = (at: number): number => left + at * slot + Math.ceil((slot - thickness) / 2);
  const hasValues = shown.every(({text}) => pen.widthOf(text) < slot);
  for (const [at, measure] of shown.entries()) {
    const room = measure.value < 0 ? bottom - zero : zero;
    const column = {x: xOf(at), thickness, zero, room, size: Math.abs(measure.value / scale.unit)};
    paintColumn(surface, pen, hasValues ? measure : {...measure, text: ''}, column);
  }

  const labelWidth = slot > SHORTEST_LABEL ? slot - 1 : WIDEST_BAR;
  const labels = shown.map(({label}, at) => ({
    x: xOf(at) + (thickness - 1) / 2,
    label: pen.cut(label, labelWidth),
  }));
  paintLabels(surface, pen, height - 1, labels);
  const more = ` +${measures.length - shown.length} more`;
  if (shown.length < measures.length)
    write(width - more.length, zero, more, {color: pen.labelColor});
}

/** A bar on each row, between its label and its value. */
export function paintRows(surface: Surface, pen: Pen, {measures, extent}: Bars): void {
  const {width, height, write} = surface;
  const shown = measures.slice(0, measures.length > height ? Math.max(1, height - 1) : height);
  const widest = (texts: string[]): number => Math.max(...texts.map(pen.widthOf));
  const labels = shown.map(({label}) => pen.cut(label, Math.max(SHORTEST_LABEL, width * 0.4)));
  const left = widest(labels) + 1;
  const cells = Math.max(1, width - left - widest(shown.map(({text}) => text)) - 2);
  const share = extent.min / (extent.min - extent.max);
  const before = extent.max > 0 ? Math.min(cells - 1, Math.ceil(cells * share)) : cells;
  const unit = Math.max(-extent.min / before || 0, extent.max / (cells - before) || 0);
  const zero = left + before;
  const rowsEach = height >= 2 * shown.length - 1 ? 2 : 1;

  for (let y = 0; y <= (shown.length - 1) * rowsEach; y++)
    write(zero, y, pen.rule('│'), {color: pen.lineColor});
  for (const [at, {value, text, color}] of shown.entries()) {
    const y = at * rowsEach;
    const length = Math.min(value < 0 ? before : cells - before, Math.abs(value / unit));
    const [x, direction] =
      value < 0 ? ([zero - 1, 'left'] as const) : ([zero + 1, 'right'] as const);
    const {ambiguousWidth} = pen;
    write(left - 1 - pen.widthOf(labels[at]), y, labels[at], {color: pen.labelColor});
    paintBar(surface, {x, y, direction, length, thickness: 1, color, ambiguousWidth});
    write(zero + 2 + (value > 0 ? cellsOf(length) : 0), y, text);
  }
  if (shown.length < measures.length)
    write(0, shown.length, `+${measures.length - shown.length} more`, {color: pen.labelColor});
}
