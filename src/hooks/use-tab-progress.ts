import {useContext} from 'react';
import {FactsContext} from '../root/capabilities.js';
import {isProgressSafe, needsNameForProgress} from '../terminal/notifications.js';
import {useMode} from './use-mode.js';
import {useRoot} from './use-root.js';

/** The states of OSC 9;4. */
export const progressStates = {normal: 1, error: 2, indeterminate: 3, paused: 4};

type TabProgressOptions = {
  /** Terminals show `error` in red and `paused` in yellow. @default 'normal' */
  readonly state?: 'normal' | 'error' | 'paused';
};

function encode(value: number | 'indeterminate', state: keyof typeof progressStates): string {
  if (!Object.hasOwn(progressStates, state)) {
    throw new TypeError(
      `useTabProgress's state must be normal, error or paused, but it is ${JSON.stringify(state)}.`,
    );
  }
  if (value === 'indeterminate') return `${progressStates[state === 'normal' ? value : state]};0`;
  if (typeof value !== 'number') {
    throw new TypeError(
      `useTabProgress takes a number from 0 to 100, 'indeterminate' or undefined, but got ${JSON.stringify(value)}.`,
    );
  }
  // 0 of 0 is no progress yet.
  return `${progressStates[state]};${Math.round(Math.min(Math.max(value || 0, 0), 100))}`;
}

/**
 * Shows progress, from 0 to 100, in the terminal's tab or the task bar while the component is mounted.
 * `undefined` shows none.
 */
export function useTabProgress(
  value: number | 'indeterminate' | undefined,
  {state = 'normal'}: TabProgressOptions = {},
): void {
  const {options, capabilities} = useRoot();
  const {name} = useContext(FactsContext);
  const progress = value === undefined ? undefined : encode(value, state);
  if (progress && needsNameForProgress(options.env)) capabilities.queries.want('name');
  useMode('progress', isProgressSafe(options.env, name) ? progress : undefined);
}
