import {useLayoutEffect, useRef, useState} from 'react';
import {clamp} from '../shared/clamp.js';
import {adopt} from './model/adopt.js';
import {snapForward} from './model/boundaries.js';
import {cleanText} from './model/clean-text.js';
import {createEditor, type Editor, select, withoutPast} from './model/editor.js';

/** The user's last action, which the owner of the value may accept, alter or ignore. */
type Proposal = {readonly before: Editor; readonly after: Editor};

/** The last value that was given, and the editor that was shown for it. */
type Shown = {
  readonly value: string;
  readonly editor: Editor;
  readonly isSecret: boolean;
  readonly asked: Asked | undefined;
};

/** A selection that the owner asked for, which waits for the value of the same render. */
type Asked = {readonly anchor: number; readonly caret: number};

function selectAsked(editor: Editor, {anchor, caret}: Asked): Editor {
  const {buffer} = editor;
  const within = (offset: number): number =>
    snapForward(buffer, clamp(Math.floor(offset) || 0, 0, buffer.length));
  return select(editor, within(caret), within(anchor));
}

function resolve(
  value: string,
  last: Shown | undefined,
  proposal: Proposal | undefined,
  isMultiline: boolean,
): Editor {
  const shown = last?.editor;
  const proposed = proposal?.before === shown ? proposal?.after : undefined;
  const holding = (text: string): Editor | undefined =>
    [proposed, shown].find(editor => editor?.buffer.text === text);
  // The usual values, the last one and the very string that `onChange` gave, are not read at all.
  const known = holding(last && last.value === value ? last.editor.buffer.text : value);
  if (known) return known;
  const text = cleanText(String(value), isMultiline);
  return (
    holding(text) ?? (shown ? adopt(shown, text, proposed, last.isSecret) : createEditor(text))
  );
}

/** The caret, selection and undo steps that go with a text that someone else keeps. */
export function useEditor(
  value: string,
  onChange: (value: string) => void,
  isMultiline: boolean,
  isSecret = false,
): [Editor, update: (next: Editor) => void, ask: (anchor: number, caret: number) => void] {
  const shown = useRef<Shown>(undefined);
  const [proposal, setProposal] = useState<Proposal>();
  const [asked, setAsked] = useState<Asked>();
  const found = resolve(value, shown.current, proposal, isMultiline);
  // What was cut or replaced in a secret must not come back in clear.
  const resolved = shown.current?.isSecret && !isSecret ? withoutPast(found) : found;
  const editor = asked && asked !== shown.current?.asked ? selectAsked(resolved, asked) : resolved;
  useLayoutEffect(() => {
    shown.current = {value, editor, isSecret, asked};
  });
  const update = (next: Editor): void => {
    if (next === editor) return;
    setProposal({before: editor, after: next});
    if (next.buffer !== editor.buffer) onChange(next.buffer.text);
  };
  return [editor, update, (anchor, caret) => setAsked({anchor, caret})];
}
