import {type Extent, shortNumber, VAST} from './values.js';

/** An axis on which each row is worth `unit`. Row 0 is zero, and `low` is the lowest that shows. */
export type Scale = {
  readonly unit: number;
  readonly low: number;
  /** The rows from one label to the next. */
  readonly every: number;
};

export type Tick = {readonly value: number; readonly label: string};

/** Slack for the error in dividing decimals. */
const EPSILON = 1e-9;

/** Round numbers in rising order, from a little under `least` to well over it. */
function roundSteps(least: number): number[] {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 2.5, 5, 10, 20, 25, 50, 100, 200].map(factor => factor * power);
}

/** An extent that has some size, so that constant data lies in the middle of it. */
export function widened({min, max}: Extent): Extent {
  if (max - min > 1 / VAST) return {min, max};
  if (Math.abs(min) < 1 / VAST) return {min: 0, max: 1};
  return {min: min - Math.abs(min) / 2, max: min + Math.abs(min) / 2};
}

/** The finest scale that holds an extent in some steps of a row, with round numbers on whole rows. */
export function fitScale({min, max}: Extent, steps: number): Scale {
  const least = (max - min) / steps;
  const spacings = steps < 4 ? [1, 2, 3] : [2, 3, 4, 5];
  let best: Scale | undefined;
  for (const step of roundSteps(least)) {
    for (const every of spacings) {
      const unit = step / every;
      const low = Math.floor(min / unit + EPSILON);
      const fits = Math.ceil(max / unit - EPSILON) - low <= steps;
      const hasTwoLabels = Math.floor((low + steps) / every) > Math.ceil(low / every);
      if (fits && hasTwoLabels && unit < (best?.unit ?? Number.POSITIVE_INFINITY))
        best = {unit, low, every};
    }
  }
  return best ?? {unit: least, low: Math.round(min / least), every: steps};
}

/** The same scale with no label between two whole numbers, for things that are counted. */
export const inWholeSteps = (scale: Scale): Scale =>
  scale.unit * scale.every < 1 - EPSILON ? {...scale, every: Math.round(1 / scale.unit)} : scale;

/** Short labels, unless one of them would then be rounded. */
export function labelled(values: number[], format?: (value: number) => string): Tick[] {
  const exact = values.map(value => Number(value.toPrecision(14)));
  const isShort = exact.every(value => Number(value.toPrecision(3)) === value);
  const label = format ?? (value => (isShort ? shortNumber(value) : String(value)));
  return exact.map(value => ({value, label: label(value)}));
}

/** Round numbers within an extent, about `count` of them at most. */
export function roundValues({min, max}: Extent, count: number, isWhole: boolean): number[] {
  const least = Math.max((max - min) / count, Number(isWhole));
  const step = roundSteps(least).find(
    size => size >= least && (!isWhole || Number.isInteger(size)),
  );
  if (!step) return [min];
  const first = Math.ceil(min / step - EPSILON);
  const length = Math.min(count + 1, Math.floor(max / step + EPSILON) - first + 1);
  return length > 0 ? Array.from({length}, (_, at) => (first + at) * step) : [min];
}
