/** A measurement. One that is missing, or not finite, leaves a gap. */
export type Datum = number | null | undefined;

export type Extent = {readonly min: number; readonly max: number};

/** Beyond this, as with a `Number.MAX_VALUE` that stands for none, a scale's sums would overflow. */
export const VAST = 1e300;

export const isPresent = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) < VAST;

/** The least and the greatest of the values that are present, if any are. */
export function extentOf(values: Iterable<Datum>): Extent | undefined {
  let [min, max] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (!isPresent(value)) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return min <= max ? {min, max} : undefined;
}

const suffixes = ['', 'k', 'M', 'B', 'T'];

/** A number in few characters: 1500 is 1.5k. */
export function shortNumber(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return rounded.toExponential();
  const power = size < 1000 ? 0 : Math.floor(Math.log10(size) / 3);
  return `${Number((rounded / 1000 ** power).toPrecision(digits))}${suffixes[power]}`;
}

/** What a screen reader says of a series, in place of its picture. */
export function summarize(values: readonly Datum[]): string {
  const extent = extentOf(values);
  const last = values.findLast(isPresent);
  if (!extent || last === undefined) return 'no data';
  const [min, max] = [shortNumber(extent.min), shortNumber(extent.max)];
  return `${values.length} values from ${min} to ${max}, last ${shortNumber(last)}`;
}
