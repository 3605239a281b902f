import {useLayoutEffect, useRef, useState} from 'react';
import {adopt} from './model/adopt.js';
import {cleanText} from './model/clean-text.js';
import {createEditor, type Editor} from './model/editor.js';

/** The user's last action, which the owner of the value may accept, alter or ignore. */
type Proposal = {readonly before: Editor; readonly after: Editor};

function resolve(
  value: string,
  shown: Editor | undefined,
  proposal: Proposal | undefined,
  isMultiline: boolean,
): Editor {
  const proposed = proposal?.before === shown ? proposal?.after : undefined;
  const holding = (text: string): Editor | undefined =>
    [proposed, shown].find(editor => editor?.buffer.text === text);
  // The usual case, where the value is the very string that `onChange` gave, reads none of it.
  const known = holding(value);
  if (known) return known;
  const text = cleanText(String(value), isMultiline);
  return holding(text) ?? (shown ? adopt(shown, text, proposed) : createEditor(text));
}

/** The caret, selection and undo steps that go with a text that someone else keeps. */
export function useEditor(
  value: string,
  onChange: (value: string) => void,
  isMultiline: boolean,
): [Editor, (next: Editor) => void] {
  const shown = useRef<Editor>(undefined);
  const [proposal, setProposal] = useState<Proposal>();
  const editor = resolve(value, shown.current, proposal, isMultiline);
  useLayoutEffect(() => {
    shown.current = editor;
  });
  const update = (next: Editor): void => {
    if (next === editor) return;
    setProposal({before: editor, after: next});
    if (next.buffer !== editor.buffer) onChange(next.buffer.text);
  };
  return [editor, update];
}
