import {useCallback, useLayoutEffect, useMemo, useState} from 'react';
import {useRoot} from './use-root.js';

type AnimationOptions = {
  /** Milliseconds between ticks. @default 100 */
  readonly interval?: number;
  /** Whether it runs. It starts again from zero when this turns true. @default true */
  readonly isActive?: boolean;
};

export type AnimationResult = {
  /** How many intervals have passed. */
  readonly frame: number;
  /** Milliseconds since it started. */
  readonly time: number;
  /** Milliseconds since the tick before. */
  readonly delta: number;
  /** Starts again from zero. */
  readonly reset: () => void;
};

const DEFAULT_INTERVAL = 100;
const MAX_TIMER_DELAY = 2 ** 31 - 1;
const START = {frame: 0, time: 0, delta: 0};

/** Renders the component at an interval. All of a root's animations share one timer. */
export function useAnimation({
  interval: given = DEFAULT_INTERVAL,
  isActive = true,
}: AnimationOptions = {}): AnimationResult {
  const {clock} = useRoot();
  const interval = Number.isFinite(given)
    ? Math.min(MAX_TIMER_DELAY, Math.max(1, given))
    : DEFAULT_INTERVAL;
  const [resets, setResets] = useState(0);
  const run = useMemo(() => ({interval, isActive, resets}), [interval, isActive, resets]);
  const [last, setLast] = useState({...START, run});

  useLayoutEffect(() => {
    if (!run.isActive) return;
    let previous = 0;
    return clock.subscribe(run.interval, time => {
      setLast({frame: Math.floor(time / run.interval), time, delta: time - previous, run});
      previous = time;
    });
  }, [clock, run]);

  const reset = useCallback(() => setResets(count => count + 1), []);
  // A stopped animation keeps its last values, unless it is reset.
  const isCurrent = last.run === run || (!isActive && last.run.resets === resets);
  const {frame, time, delta} = isCurrent ? last : START;
  return {frame, time, delta, reset};
}
