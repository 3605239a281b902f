import {useCallback, useInsertionEffect, useLayoutEffect, useRef} from 'react';
import {useRoot} from './use-root.js';

/** A cell of the frame, counted from 0. */
export type CursorPosition = {x: number; y: number};

type CursorControls = {
  /** Shows the terminal's cursor at a cell of the frame, or with `undefined` hides it. */
  setCursorPosition: (position: CursorPosition | undefined) => void;
};

/** Places the terminal's cursor, for an IME. The `cursor` prop of a `Box` does so within that box. */
export function useCursor(): CursorControls {
  const root = useRoot();
  const state = useRef({
    position: undefined as CursorPosition | undefined,
    isRendering: true,
  }).current;
  // Ink apps set the position while they render, and a render may yet be abandoned.
  state.isRendering = true;

  const show = useCallback(() => {
    root.interaction.cursor = state.position;
    root.requestFrame();
  }, [root, state]);
  useInsertionEffect(() => {
    state.isRendering = false;
  });
  useLayoutEffect(() => {
    if (state.position) show();
    return () => {
      root.interaction.cursor = undefined;
    };
  });

  const setCursorPosition = useCallback(
    (position: CursorPosition | undefined) => {
      state.position = position && {x: Math.trunc(position.x), y: Math.trunc(position.y)};
      if (!state.isRendering) show();
    },
    [state, show],
  );
  return {setCursorPosition};
}
