import type {KeyEvent} from '../input/handlers.js';

/** What a key asks of a view: how far to go, and which way, as -1, 0 or 1 on each axis. */
export type ScrollAction = {
  readonly by: 'line' | 'halfPage' | 'page' | 'all';
  readonly x: number;
  readonly y: number;
};

const keymap: readonly [ScrollAction['by'], x: number, y: number, ...keys: string[]][] = [
  ['line', 0, 1, 'down', 'j', 'ctrl+n'],
  ['line', 0, -1, 'up', 'k', 'ctrl+p'],
  ['line', -1, 0, 'left', 'h'],
  ['line', 1, 0, 'right', 'l'],
  ['halfPage', 0, 1, 'ctrl+d'],
  ['halfPage', 0, -1, 'ctrl+u'],
  ['page', 0, 1, 'pagedown', 'ctrl+f'],
  ['page', 0, -1, 'pageup', 'ctrl+b'],
  ['all', 0, 1, 'end', 'G'],
  ['all', 0, -1, 'g'],
  ['all', -1, -1, 'home'],
];

/** Looks a key up in the keymap that `ScrollView` and `List` share. */
export function scrollActionOf(key: KeyEvent): ScrollAction | undefined {
  for (const [by, x, y, ...keys] of keymap) if (key.is(...keys)) return {by, x, y};
  return undefined;
}
