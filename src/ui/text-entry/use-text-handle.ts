import type {Ref, RefObject} from 'react';
import type {DOMElement} from '../../index.js';
import type {ControlHandle} from '../shared/props.js';
import {useHandle} from '../shared/use-handle.js';
import {type Editor, selectionOf} from './model/editor.js';

/** What the `ref` of a `TextInput` or a `TextArea` holds. Offsets are indexes into its value. */
export type TextFieldHandle = ControlHandle & {
  /** Where the caret is, which is one end of the selection. */
  readonly caret: number;
  /** Where the selection starts, or else the caret. */
  readonly selectionStart: number;
  /** Where the selection ends, or else the caret. */
  readonly selectionEnd: number;
  /**
   * Selects from one offset to another, where the caret goes. With one offset, it only moves the
   * caret. If the same event sets the value, the offsets are in the new value.
   */
  setSelectionRange(start: number, end?: number): void;
  /** Selects all of the text. */
  select(): void;
};

export function useTextHandle(
  ref: Ref<TextFieldHandle> | undefined,
  element: RefObject<DOMElement | null>,
  editor: Editor,
  ask: (anchor: number, caret: number) => void,
): void {
  const {from, to} = selectionOf(editor);
  useHandle<Omit<TextFieldHandle, keyof ControlHandle>>(ref, element, {
    caret: editor.caret,
    selectionStart: from,
    selectionEnd: to,
    setSelectionRange: (start: number, end = start) => ask(start, end),
    select: () => ask(0, Infinity),
  });
}
