import {isLinuxConsole} from '../terminal/dialect.js';
import {useMode} from './use-mode.js';
import {useRoot} from './use-root.js';

export type CursorShape = 'block' | 'underline' | 'bar';

/** In the order of DECSCUSR, where each has a blinking form and then a steady one. */
export const cursorShapes: readonly CursorShape[] = ['block', 'underline', 'bar'];

type CursorShapeOptions = {
  /** Whether the cursor blinks. @default false */
  readonly blink?: boolean;
};

/** Gives the terminal's cursor a shape while the component is mounted. `undefined` leaves it alone. */
export function useCursorShape(
  shape: CursorShape | undefined,
  {blink = false}: CursorShapeOptions = {},
): void {
  if (shape !== undefined && !cursorShapes.includes(shape)) {
    throw new TypeError(
      `useCursorShape takes ${cursorShapes.join(', ')} or undefined, but got ${JSON.stringify(shape)}.`,
    );
  }
  const code = shape && cursorShapes.indexOf(shape) * 2 + (blink ? 1 : 2);
  // The console's sequence that ends in the same letter sets the keyboard's lights.
  useMode('cursorShape', isLinuxConsole(useRoot().options.env) ? undefined : code);
}
