import {Children, type ReactNode, useState} from 'react';
import {useAnimation} from '../../index.js';
import {useIsAnimated} from './use-is-animated.js';

export type TrailProps = {
  /** The milliseconds from one child to the next. @default 80 */
  readonly interval?: number;
  /** What appears. Children that are added later take their turn too. */
  readonly children?: ReactNode;
};

/** Shows its children one by one. It adds no box, so they lie as its parent has them lie. */
export function Trail({interval = 80, children}: TrailProps): ReactNode {
  const all = Children.toArray(children);
  const [settled, setSettled] = useState(0);
  const isActive = useIsAnimated() && settled < all.length;
  const {frame} = useAnimation({interval, isActive});
  const count = isActive ? Math.min(all.length, settled + frame + 1) : all.length;
  if (count === all.length && settled !== count) setSettled(count);
  return all.slice(0, count);
}
