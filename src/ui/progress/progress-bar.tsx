import {type ReactElement, useRef} from 'react';
import {Box, type ColorName, type DOMElement, Text} from '../../index.js';
import type {WidgetProps} from '../shared/props.js';
import {useGrowth} from '../shared/use-growth.js';
import {useTheme} from '../theme/use-theme.js';
import {Bar} from './bar.js';
import {percentOf, shareOf} from './share.js';
import {Sweep} from './sweep.js';

export type ProgressBarProps = WidgetProps & {
  /** How much is done, from 0 to `max`. Without it, the bar sweeps to and fro. */
  readonly value?: number;
  /** The value at which all is done. @default 100 */
  readonly max?: number;
  /** Text before the bar. */
  readonly label?: string;
  /** Gives the text after the bar, in place of the percentage. An empty string leaves none. */
  readonly format?: (value: number, max: number) => string;
  /** By default it is the theme's accent, and its colour of success once all is done. */
  readonly color?: ColorName;
};

const PERCENT_WIDTH = '100%'.length;

/** How far some work has got, with a label and a percentage. It is as wide as its parent allows. */
export function ProgressBar(props: ProgressBarProps): ReactElement {
  const {value, max = 100, label, format, color, ...box} = props;
  const {colors} = useTheme();
  const ref = useRef<DOMElement>(null);
  const flexGrow = useGrowth(ref, {across: box.width === undefined, down: false});
  const share = shareOf(value ?? 0, max);
  const fill = color ?? (share === 1 ? colors.success : colors.accent);
  const amount =
    value === undefined ? '' : (format?.(value, max) ?? percentOf(share).padStart(PERCENT_WIDTH));
  const spoken = [box['aria-label'] ?? label, amount.trim()].filter(Boolean).join(' ');
  return (
    <Box
      flexGrow={flexGrow}
      columnGap={1}
      {...box}
      ref={ref}
      aria-role="progressbar"
      aria-state={{busy: value === undefined}}
      aria-label={spoken}
    >
      {label ? <Text wrap="truncate">{label}</Text> : null}
      {value === undefined ? <Sweep color={fill} /> : <Bar {...{value, max}} color={fill} track />}
      {amount ? (
        <Box flexShrink={0}>
          <Text>{amount}</Text>
        </Box>
      ) : null}
    </Box>
  );
}
