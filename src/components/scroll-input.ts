import type {Size} from '../../layout/rect.js';
import type {KeyEvent, MouseEvent} from '../input/handlers.js';

const WHEEL_ROWS = 3;
const WHEEL_COLUMNS = 6;
const FAR = 2 ** 30;

export type ScrollStep = readonly [x: number, y: number];

/**
 * How far a key scrolls a view. Arrows are not here: they move focus, and scroll when nothing is
 * near. Letters count only when the view itself has focus, since what is in it may want them.
 */
export function stepForKey(
  key: KeyEvent,
  {height}: Size,
  hasFocus: boolean,
): ScrollStep | undefined {
  const page = Math.max(1, height - 1);
  if (key.is('pagedown')) return [0, page];
  if (key.is('pageup')) return [0, -page];
  if (key.is('home')) return [-FAR, -FAR];
  if (key.is('end')) return [0, FAR];
  if (!hasFocus) return undefined;
  const vimSteps: Record<string, ScrollStep> = {
    j: [0, 1],
    k: [0, -1],
    h: [-1, 0],
    l: [1, 0],
    g: [0, -FAR],
    G: [0, FAR],
    'ctrl+d': [0, Math.ceil(height / 2)],
    'ctrl+u': [0, -Math.ceil(height / 2)],
    'ctrl+f': [0, page],
    'ctrl+b': [0, -page],
  };
  return Object.entries(vimSteps).find(([name]) => key.is(name))?.[1];
}

export const stepForWheel = ({deltaX, deltaY, shift}: MouseEvent): ScrollStep =>
  shift ? [(deltaX + deltaY) * WHEEL_COLUMNS, 0] : [deltaX * WHEEL_COLUMNS, deltaY * WHEEL_ROWS];
