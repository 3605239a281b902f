import {type RefObject, useRef} from 'react';
import {type BoxProps, type DOMElement, useFocusState} from '../../index.js';
import type {ControlProps} from './props.js';
import {useHandle} from './use-handle.js';

/** What `useControl` gives. */
export type Control = {
  /** The outer box, once it has `boxProps`. */
  readonly ref: RefObject<DOMElement | null>;
  readonly isFocused: boolean;
  /**
   * For the widget's outer box: the ref, the focus props, and the layout and `aria-*` props. To
   * handle keys, follow them with `onKey={chainHandlers(boxProps.onKey, yours)}`.
   */
  readonly boxProps: BoxProps & {readonly ref: RefObject<DOMElement | null>};
};

/** Makes a widget's outer box a tab stop. Give it the props that the widget has no use for itself. */
export function useControl(props: ControlProps): Control {
  const {disabled = false, autoFocus, onKey, ref: handle, ...rest} = props;
  const ref = useRef<DOMElement>(null);
  const isFocused = useFocusState(ref).isFocused && !disabled;
  useHandle(handle, ref, {});
  return {
    ref,
    isFocused,
    boxProps: {...rest, ref, focusable: !disabled, autoFocus, onKey: disabled ? undefined : onKey},
  };
}
