import type {ReactElement} from 'react';
import {type ColorName, type Surface, useTerminal} from '../../index.js';
import {Picture} from '../pictures/picture.js';
import type {WidgetProps} from '../shared/props.js';
import {useTheme} from '../theme/use-theme.js';
import {paintBar} from './paint-bar.js';
import {lengthOf, percentOf, shareOf} from './share.js';
import {useTrack} from './use-track.js';

export type BarProps = WidgetProps & {
  /** How full the bar is, from 0 to `max`. */
  readonly value: number;
  /** The value at which it is full. @default 100 */
  readonly max?: number;
  /** A vertical bar grows upwards. @default 'horizontal' */
  readonly orientation?: 'horizontal' | 'vertical';
  /** By default it is the theme's accent. */
  readonly color?: ColorName;
  /** Shades the part that is not filled. @default false */
  readonly track?: boolean;
};

/** A length that stands for a value, to an eighth of a cell. It is as long as its parent allows. */
export function Bar(props: BarProps): ReactElement {
  const {colors} = useTheme();
  const {value, max = 100, orientation, color = colors.accent, track, ...box} = props;
  const {ambiguousWidth} = useTerminal();
  const {backgroundColor, paint} = useTrack();
  const isVertical = orientation === 'vertical';
  const share = shareOf(value, max);

  const draw = (surface: Surface): void => {
    const {width, height} = surface;
    if (track) paint(surface);
    paintBar(surface, {
      x: 0,
      y: isVertical ? height - 1 : 0,
      direction: isVertical ? 'up' : 'right',
      length: lengthOf(share, isVertical ? height : width),
      thickness: isVertical ? width : height,
      color,
      backgroundColor: track ? backgroundColor : undefined,
      ambiguousWidth,
    });
  };
  const label = [box['aria-label'], percentOf(share)].filter(Boolean).join(' ');
  return (
    <Picture
      natural={isVertical ? [1, 5] : [10, 1]}
      fills={isVertical ? 'down' : 'across'}
      draw={draw}
      {...box}
      aria-label={label}
    />
  );
}
