import {useState} from 'react';
import {type ColorName, useAnimation} from '../../index.js';
import {clamp} from '../shared/clamp.js';
import {mix} from '../theme/hex.js';
import {curveOf, type Easing} from './easing.js';
import {useIsAnimated} from './use-is-animated.js';

export type TweenOptions<Value> = {
  /** The milliseconds that a change takes. @default 300 */
  readonly duration?: number;
  /** How it speeds up and slows down. `spring` overshoots. @default 'ease-out' */
  readonly easing?: Easing;
  /** Where to start from on mounting. By default the first target is shown at once. */
  readonly from?: Value;
};

type Tweened = number | ColorName;

/** The root's frame rate slows this down. */
const FRAME_MS = 16;

function between(from: Tweened, to: Tweened, share: number): Tweened {
  if (typeof from === 'number' && typeof to === 'number')
    return Number.isFinite(to - from) ? from + (to - from) * share : to;
  return mix(String(from), String(to), clamp(share, 0, 1)) ?? (share < 0.5 ? from : to);
}

/** A number that glides to each new target, from wherever it has got to. */
export function useTween(target: number, options?: TweenOptions<number>): number;
/** A colour that fades to each new target. Named colours have no known shade, and switch halfway. */
export function useTween(target: ColorName, options?: TweenOptions<ColorName>): ColorName;
export function useTween(target: Tweened, options: TweenOptions<Tweened> = {}): Tweened {
  const {duration = 300, easing = 'ease-out', from = target} = options;
  const curve = curveOf(easing);
  const isAnimated = useIsAnimated() && duration > 0;
  const [leg, setLeg] = useState({from, to: target, start: 0, isMoving: !Object.is(from, target)});
  const isMoving = leg.isMoving && isAnimated;
  const {time} = useAnimation({interval: FRAME_MS, isActive: isMoving});
  const progress = isMoving ? (time - leg.start) / duration : 1;
  const value = progress < 1 ? between(leg.from, leg.to, curve(progress)) : leg.to;

  if (!Object.is(target, leg.to))
    setLeg({from: value, to: target, start: isMoving ? time : 0, isMoving: true});
  else if (leg.isMoving && progress >= 1) setLeg({...leg, isMoving: false});
  return value;
}
