import type {MouseInput} from '../events.js';

const buttons = ['left', 'middle', 'right', 'none'] as const;
const bits = {button: 3, shift: 4, alt: 8, ctrl: 16, motion: 32, wheel: 64, extraButton: 128};
const wheelDeltaX = [0, 0, -1, 1];
const wheelDeltaY = [-1, 1, 0, 0];

/** A report's button code and its cell, counted from 1. Side buttons give no event. */
export function mouseEvent(
  code: number,
  column: number,
  row: number,
  isRelease: boolean,
): MouseInput | undefined {
  const isWheel = (code & bits.wheel) !== 0;
  if (code & bits.extraButton || (isWheel && isRelease)) return undefined;
  const button = code & bits.button;
  const press = isRelease || buttons[button] === 'none' ? 'up' : 'down';
  const action = code & bits.motion ? 'move' : press;
  return {
    type: 'mouse',
    action: isWheel ? 'wheel' : action,
    button: isWheel ? 'none' : buttons[button],
    x: Math.max(column - 1, 0),
    y: Math.max(row - 1, 0),
    deltaX: isWheel ? wheelDeltaX[button] : 0,
    deltaY: isWheel ? wheelDeltaY[button] : 0,
    ctrl: (code & bits.ctrl) !== 0,
    alt: (code & bits.alt) !== 0,
    shift: (code & bits.shift) !== 0,
  };
}

// X10 adds 32 to each value, and sends NUL for a cell too far out to fit in a byte.
const x10Value = (byte: number): number => (byte === 0 ? 256 : byte) - 32;

/** `CSI M` and three raw bytes. A release does not say which button came up. */
export function x10MouseEvent(code: number, column: number, row: number): MouseInput | undefined {
  return mouseEvent(x10Value(code), x10Value(column), x10Value(row), false);
}
