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
 * Gives a `ref` one object for as long as the widget is mounted, so that it may be kept in state or in a
 * closure. It has the latest `members`, and the first render's `fixed` ones.
 */
export function useMembers<Handle>(
  ref: Ref<Handle> | undefined,
  members: object,
  fixed: PropertyDescriptorMap,
): void {
  const latest = useRef(members);
  useInsertionEffect(() => {
    latest.current = members;
  });
  const first = useRef(fixed);
  const handle = useRef<object>(undefined);
  useImperativeHandle(ref, () => {
    if (handle.current) return handle.current as Handle;
    handle.current = viewOf(latest);
    for (const [name, member] of Object.entries(first.current))
      Object.defineProperty(handle.current, name, {...member, enumerable: true});
    return handle.current as Handle;
  }, []);
}

/** Gives a control's `ref` its handle, with `members` added to what all controls have. */
export function useHandle<Members extends object>(
  ref: Ref<ControlHandle & Members> | undefined,
  element: RefObject<DOMElement | null>,
  members: Members,
): void {
  useMembers(ref, members, {
    element: {get: () => element.current},
    focus: {value: () => focusElement(element.current)},
  });
}
