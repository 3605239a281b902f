import type {ViewTransitionInstance} from 'react';

type Step = () => void;

const nothing = (): void => {};
const none = (): null => null;
const no = (): boolean => false;

/**
 * React hands over the steps of a commit, for a browser to spread round its snapshots. Here they
 * run at once, in the order of any other commit. React has already scheduled the passive effects.
 */
function startViewTransition(
  _suspendedState: unknown,
  _container: unknown,
  _types: unknown,
  mutate: Step,
  runLayoutEffects: Step,
  _measure: Step,
  finishCommit: Step,
  _runPassiveEffects: Step,
  _onError: unknown,
  _onBlocked: unknown,
  // Only the development build times the animation.
  endAnimation: Step | null,
): null {
  mutate();
  runLayoutEffects();
  endAnimation?.();
  finishCommit();
  // No animation is running, so React calls no `onEnter`, `onExit`, `onShare` or `onUpdate`.
  return null;
}

/** `<ViewTransition>` as in a browser that lacks the API: the update shows, with no animation. */
export const viewTransitionMethods = {
  startViewTransition,
  createViewTransitionInstance: (name: string): ViewTransitionInstance => ({name}),

  measureInstance: none,
  measureClonedInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,

  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  addViewTransitionFinishedListener: nothing,
  stopViewTransition: nothing,
  suspendOnActiveViewTransition: nothing,
};
