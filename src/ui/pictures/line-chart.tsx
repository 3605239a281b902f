import type {ReactElement} from 'react';
import {type ColorName, useIsScreenReaderEnabled} from '../../index.js';
import {checkArray} from '../shared/check-array.js';
import type {WidgetProps} from '../shared/props.js';
import {type Curve, type LineOptions, paintLines} from './paint-lines.js';
import {usePen} from './pen.js';
import {Picture} from './picture.js';
import {type Datum, summarize} from './values.js';

type Points = readonly (Datum | readonly [x: number, y: Datum])[];

export type LineSeries = {
  /** What the legend calls it. */
  readonly name?: string;
  /** Values at even steps, or `[x, y]` pairs. A missing value breaks the line. */
  readonly data: Points;
  /** By default each series takes another of the theme's colours. */
  readonly color?: ColorName;
};

export type LineChartProps = WidgetProps &
  LineOptions & {
    /** One line: values at even steps, or `[x, y]` pairs. A missing value breaks the line. */
    readonly data?: Points;
    /** The colour of the line in `data`. By default it is the theme's accent. */
    readonly color?: ColorName;
    /** Several lines, with a legend if they have names. */
    readonly series?: readonly LineSeries[];
  };

/** Lines in braille, on labelled axes. It fills its parent. */
export function LineChart(props: LineChartProps): ReactElement {
  const {data, color, series = [], min, max, format, formatX, ...box} = props;
  const pen = usePen();
  const isSpoken = useIsScreenReaderEnabled();
  checkArray(series, 'LineChart', 'series');

  const all: readonly LineSeries[] = data ? [{data, color}, ...series] : series;
  const curves = all.map((line, index): Curve => {
    checkArray(line.data, 'LineChart', 'data');
    return {
      name: line.name,
      color: line.color ?? pen.seriesColor(index),
      xs: line.data.map((point, at) => (Array.isArray(point) ? point[0] : at)),
      ys: line.data.map(point => (Array.isArray(point) ? point[1] : point)),
    };
  });
  const spoken = ({name, ys}: Curve): string => `${name ? `${name}: ` : ''}${summarize(ys)}`;
  return (
    <Picture
      natural={[20, 8]}
      fills="both"
      draw={surface => paintLines(surface, pen, curves, {min, max, format, formatX})}
      aria-label={isSpoken ? curves.map(spoken).join('\n') : undefined}
      {...box}
    />
  );
}
