import type {ReactElement} from 'react';
import {type ColorName, type Surface, useIsScreenReaderEnabled} from '../../index.js';
import {checkArray} from '../shared/check-array.js';
import type {WidgetProps} from '../shared/props.js';
import {type Measure, paintColumns, paintRows} from './paint-bars.js';
import {usePen} from './pen.js';
import {Picture} from './picture.js';
import {widened} from './scale.js';
import {type Datum, extentOf, isPresent, shortNumber} from './values.js';

export type BarDatum = {
  readonly label: string;
  /** A missing value shows as a dash. */
  readonly value: Datum;
  /** By default it is the chart's. */
  readonly color?: ColorName;
};

export type BarChartProps = WidgetProps & {
  /** The bars. If they do not all fit, the chart says how many more there are. */
  readonly data: readonly BarDatum[];
  /** Horizontal bars take a row each, and suit long labels. @default 'vertical' */
  readonly orientation?: 'vertical' | 'horizontal';
  /** The highest value that the axis must reach. By default the axis fits the data. */
  readonly max?: number;
  /** Gives the text of a value, on the axis and by its bar. */
  readonly format?: (value: number) => string;
  /** By default it is the theme's accent. */
  readonly color?: ColorName;
};

/** Below this there is no room for an axis and labels under the bars. */
const LEAST_VERTICAL_HEIGHT = 4;

/** Bars from zero, with their labels and values. It fills its parent. */
export function BarChart(props: BarChartProps): ReactElement {
  const {data, orientation, max, format, color, ...box} = props;
  checkArray(data, 'BarChart', 'data');
  const pen = usePen();
  const isSpoken = useIsScreenReaderEnabled();
  const isHorizontal = orientation === 'horizontal';

  const measures = data.map(
    ({label, value, color: own}): Measure => ({
      label: String(label),
      value: isPresent(value) ? value : 0,
      text: isPresent(value) ? (format?.(value) ?? shortNumber(value)) : '-',
      color: own ?? color ?? pen.seriesColor(0),
    }),
  );
  const draw = (surface: Surface): void => {
    const values = extentOf(measures.map(({value}) => value));
    if (!values) {
      pen.placeholder(surface);
      return;
    }
    const extent = widened({min: Math.min(0, values.min), max: Math.max(0, max ?? values.max)});
    const paint = isHorizontal || surface.height < LEAST_VERTICAL_HEIGHT ? paintRows : paintColumns;
    paint(surface, pen, {measures, extent, format});
  };
  const spoken = ({label, text}: Measure): string => `${label}: ${text}`;
  return (
    <Picture
      natural={[20, isHorizontal ? Math.max(1, data.length) : 8]}
      fills="both"
      draw={draw}
      aria-label={isSpoken ? measures.map(spoken).join('\n') : undefined}
      {...box}
    />
  );
}
