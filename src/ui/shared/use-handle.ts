import {type Ref, type RefObject, useImperativeHandle, useInsertionEffect, useRef} from 'react';
import {type DOMElement, focusElement} from '../../index.js';
import type {ControlHandle} from './props.js';

/** An object whose members are always those of `latest`, and whose methods may be passed around. */
function viewOf<Members extends object>(latest: RefObject<Members>): Members {
  const view = {} as Members;
  for (const name of Object.keys(latest.current) as (keyof Members)[]) {
    const call = (...given: unknown[]): unknown =>
      (latest.current[name] as (...given: unknown[]) => unknown)(...given);
    const get =
      typeof latest.current[name] === 'function' ? () => call : () => latest.current[name];
    Object.defineProperty(view, name, {get, enumerable: true});
  }
  return view;
}

/**
 * Gives a control's `ref` its handle, with `members` added to what all controls have. It is one
 * object for as long as the control is mounted, so it may be kept in state or in a closure.
 */
export function useHandle<Members extends object>(
  ref: Ref<ControlHandle & Members> | undefined,
  element: RefObject<DOMElement | null>,
  members: Members,
): void {
  const latest = useRef(members);
  useInsertionEffect(() => {
    latest.current = members;
  });
  const handle = useRef<ControlHandle & Members>(undefined);
  useImperativeHandle(ref, () => {
    handle.current ??= Object.defineProperties(viewOf(latest), {
      element: {get: () => element.current, enumerable: true},
      focus: {value: () => focusElement(element.current), enumerable: true},
    }) as ControlHandle & Members;
    return handle.current;
  }, [element]);
}
