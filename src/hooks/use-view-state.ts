import {useMemo} from 'react';
import {captureView, restoreView, type ViewState} from '../input/focus/view-state.js';
import {useRoot} from './use-root.js';

type ViewMemory = {
  capture(): ViewState;
  /** Call it in a layout effect, once the same elements are mounted again. */
  restore(state: ViewState): void;
  /** Call it before a page goes. If focus goes with it, the result puts focus in the next one. */
  expectPage(): () => void;
};

/** Saves and restores focus and scroll positions, for the router's history. */
export function useViewState(): ViewMemory {
  const {tree, interaction} = useRoot();
  return useMemo(
    () => ({
      capture: () => captureView(tree, interaction.focus, interaction.keepers),
      expectPage(): () => void {
        const welcome = interaction.focus.expectNewcomers();
        return () => {
          interaction.settle();
          welcome();
        };
      },
      restore(state): void {
        interaction.settle();
        restoreView(tree, interaction.focus, interaction.keepers, state);
      },
    }),
    [tree, interaction],
  );
}
