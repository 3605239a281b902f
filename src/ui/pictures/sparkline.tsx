import type {ReactElement} from 'react';
import {type ColorName, type Surface, useIsScreenReaderEnabled, useTerminal} from '../../index.js';
import {EIGHTHS, paintBar} from '../progress/paint-bar.js';
import {checkArray} from '../shared/check-array.js';
import {clamp} from '../shared/clamp.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';
import {Picture} from './picture.js';
import {widened} from './scale.js';
import {type Datum, extentOf, isPresent, summarize} from './values.js';

export type SparklineProps = WidgetProps & {
  /** A value for each column. If they do not all fit, the last ones show. */
  readonly data: readonly Datum[];
  /** The value of the shortest bar. By default it is the least that shows. */
  readonly min?: number;
  /** The value of a full bar. By default it is the greatest that shows. */
  readonly max?: number;
  /** By default it is the theme's accent. */
  readonly color?: ColorName;
};

/** A trend with no axes, one row high unless it is given a height. */
export function Sparkline({data, min, max, color, ...box}: SparklineProps): ReactElement {
  checkArray(data, 'Sparkline', 'data');
  const {colors} = useTheme();
  const {ambiguousWidth} = useTerminal();
  const isSpoken = useIsScreenReaderEnabled();
  const stroke = {thickness: 1, color: color ?? colors.accent, ambiguousWidth};

  const draw = (surface: Surface): void => {
    const values = data.slice(-surface.width);
    const extent = extentOf(values);
    if (!extent) return;
    const range = widened({min: min ?? extent.min, max: max ?? extent.max});
    for (const [x, value] of values.entries()) {
      if (!isPresent(value)) continue;
      const share = clamp((value - range.min) / (range.max - range.min) || 0, 0, 1);
      const length = (1 + share * (surface.height * EIGHTHS - 1)) / EIGHTHS;
      paintBar(surface, {...stroke, x, y: surface.height - 1, direction: 'up', length});
    }
  };
  return (
    <Picture
      natural={[Math.min(data.length, 10), 1]}
      fills="across"
      draw={draw}
      aria-label={isSpoken ? summarize(data) : undefined}
      {...box}
    />
  );
}
