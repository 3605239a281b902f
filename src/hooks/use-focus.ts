import {useCallback, useEffect, useId, useMemo, useState, useSyncExternalStore} from 'react';
import {HookTarget} from '../input/focus/targets.js';
import {useNeed} from './use-listener.js';
import {useRoot} from './use-root.js';

type FocusOptions = {
  /** Whether the component can have focus. It keeps its place in the order either way. @default true */
  isActive?: boolean;
  /** Takes focus if nothing has it. @default false */
  autoFocus?: boolean;
  /** A name for `focus(id)`. */
  id?: string;
};

type FocusResult = {
  isFocused: boolean;
  /** Gives focus to the component with this `id`. */
  focus: (id: string) => void;
};

/** Ink's way to make a component a stop for Tab. Arrow keys stay the component's own. */
export function useFocus({isActive = true, autoFocus = false, id}: FocusOptions = {}): FocusResult {
  const manager = useRoot().interaction.focus;
  // It is state so that the focus manager can find it in React's tree.
  const [target] = useState(() => new HookTarget());
  const generatedId = useId();

  useEffect(() => {
    target.id = id ?? generatedId;
    return manager.addHook(target);
  }, [manager, target, id, generatedId]);
  useEffect(() => {
    target.isActive = isActive;
    if (!isActive) manager.release(target);
  }, [manager, target, isActive]);
  useEffect(() => {
    if (autoFocus && target.isActive && manager.isEnabled && !manager.active) manager.set(target);
  }, [manager, target, autoFocus]);
  useNeed('keys', isActive);

  const isFocused = useSyncExternalStore(
    manager.changed.subscribe,
    () => manager.active === target,
  );
  return {isFocused, focus: useCallback(other => manager.focusHook(other), [manager])};
}

type FocusControls = {
  /** Lets keys and the mouse move focus again. */
  enableFocus: () => void;
  /** Takes focus away, and stops keys and the mouse from moving it. */
  disableFocus: () => void;
  /** Does what Tab does. */
  focusNext: () => void;
  /** Does what Shift+Tab does. */
  focusPrevious: () => void;
  /** Gives focus to the component that called `useFocus` with this `id`. */
  focus: (id: string) => void;
  /** The `id` of the `useFocus` component that has focus. */
  activeId: string | undefined;
};

export function useFocusManager(): FocusControls {
  const manager = useRoot().interaction.focus;
  const activeId = useSyncExternalStore(manager.changed.subscribe, () =>
    manager.active instanceof HookTarget ? manager.active.id : undefined,
  );
  const actions = useMemo(
    () => ({
      enableFocus(): void {
        manager.isEnabled = true;
      },
      disableFocus(): void {
        manager.isEnabled = false;
        manager.set(undefined);
      },
      focusNext: () => manager.step(1),
      focusPrevious: () => manager.step(-1),
      focus: (id: string) => manager.focusHook(id),
    }),
    [manager],
  );
  return {...actions, activeId};
}
