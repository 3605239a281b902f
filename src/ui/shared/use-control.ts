import {type RefObject, useRef} from 'react';
import {type BoxProps, type DOMElement, useFocusState} from '../../index.js';
import type {ControlProps} from './props.js';

export type Control = {
  readonly ref: RefObject<DOMElement | null>;
  readonly isFocused: boolean;
  /** For the widget's outer box: the ref, the focus props, and the layout and `aria-*` props. */
  readonly boxProps: BoxProps & {readonly ref: RefObject<DOMElement | null>};
};

/** Makes a widget's outer box a tab stop. Give it the props that the widget has no use for itself. */
export function useControl({disabled = false, autoFocus, ...rest}: ControlProps): Control {
  const ref = useRef<DOMElement>(null);
  const {isFocused} = useFocusState(ref);
  return {
    ref,
    isFocused: isFocused && !disabled,
    boxProps: {...rest, ref, focusable: !disabled, autoFocus},
  };
}
