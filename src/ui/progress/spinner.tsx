import spinners, {type SpinnerName} from 'cli-spinners';
import {type ReactElement, type ReactNode, useMemo} from 'react';
import {Box, type ColorName, Text, textWidth, useAnimation, useTerminal} from '../../index.js';
import {useIsAnimated} from '../motion/use-is-animated.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';

type Frames = {readonly frames: readonly string[]; readonly interval: number};

export type SpinnerProps = WidgetProps & {
  /** A name from `cli-spinners`, or frames of your own and the milliseconds for each. @default 'dots' */
  readonly type?: SpinnerName | Frames;
  /** Text after the spinner. */
  readonly label?: ReactNode;
  /** By default it is the theme's accent. */
  readonly color?: ColorName;
};

function framesOf(type: SpinnerName | Frames): Frames {
  if (typeof type !== 'string') return type;
  if (Object.hasOwn(spinners, type)) return spinners[type];
  throw new TypeError(
    `There is no spinner named "${type}". Use a name from cli-spinners, such as dots, line or arc.`,
  );
}

/** A sign that work is going on. It is a `Text`, so it may also stand inside one. */
export function Spinner({type = 'dots', label, color, ...box}: SpinnerProps): ReactElement {
  const {frames, interval} = framesOf(type);
  const {colors} = useTheme();
  const {ambiguousWidth} = useTerminal();
  const {frame} = useAnimation({interval, isActive: useIsAnimated() && frames.length > 1});
  // Padded to one width, so that what follows stays still.
  const padded = useMemo(() => {
    const widths = frames.map(text => textWidth(text, {ambiguousWidth}));
    const widest = Math.max(...widths);
    return frames.map((text, at) => text + ' '.repeat(widest - widths[at]));
  }, [frames, ambiguousWidth]);

  const text = (
    <Text>
      <Text color={color ?? colors.accent} aria-label="(busy)">
        {padded[frame % padded.length]}
      </Text>
      {label ? <> {label}</> : null}
    </Text>
  );
  return Object.keys(box).length > 0 ? <Box {...box}>{text}</Box> : text;
}
