import type {ReactElement} from 'react';
import {type ColorName, type Surface, useAnimation, useTerminal} from '../../index.js';
import {useIsAnimated} from '../motion/use-is-animated.js';
import {Picture} from '../pictures/picture.js';
import {paintBar} from './paint-bar.js';
import {useTrack} from './use-track.js';

const ROUND_TRIP_MS = 2400;
const FRAME_MS = 50;

/** A short bar that goes to and fro, for work of unknown length. */
export function Sweep({color}: {readonly color: ColorName}): ReactElement {
  const {time} = useAnimation({interval: FRAME_MS, isActive: useIsAnimated()});
  const {ambiguousWidth} = useTerminal();
  const {backgroundColor, paint} = useTrack();
  const place = (1 - Math.cos((2 * Math.PI * time) / ROUND_TRIP_MS)) / 2;

  const draw = (surface: Surface): void => {
    const length = Math.max(1, Math.round(surface.width / 5));
    const start = place * (surface.width - length);
    const x = Math.ceil(start);
    const stroke = {y: 0, thickness: 1, color, backgroundColor, ambiguousWidth};
    paint(surface);
    paintBar(surface, {...stroke, x: x - 1, direction: 'left', length: x - start});
    paintBar(surface, {...stroke, x, direction: 'right', length: start + length - x});
  };
  return <Picture natural={[10, 1]} fills="across" draw={draw} />;
}
