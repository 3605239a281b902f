import {type RefObject, useSyncExternalStore} from 'react';
import {isWithin} from '../../reconciler/tree/ancestry.js';
import {type DOMElement, nodeOf} from '../components/element.js';
import {useRoot} from './use-root.js';

export type FocusState = {
  /** Whether the element itself has focus. */
  readonly isFocused: boolean;
  /** Whether it, or something inside it, has focus. */
  readonly hasFocusWithin: boolean;
};

const OUTSIDE: FocusState = {isFocused: false, hasFocusWithin: false};
const WITHIN: FocusState = {isFocused: false, hasFocusWithin: true};
const FOCUSED: FocusState = {isFocused: true, hasFocusWithin: true};

/** Where focus is, as seen from the element in a ref. */
export function useFocusState(ref: RefObject<DOMElement | null>): FocusState {
  const {focus} = useRoot().interaction;
  return useSyncExternalStore(focus.changed.subscribe, () => {
    if (!ref.current || !focus.active) return OUTSIDE;
    const node = nodeOf(ref.current);
    if (focus.active === node) return FOCUSED;
    return isWithin(focus.keyTarget, node) ? WITHIN : OUTSIDE;
  });
}
