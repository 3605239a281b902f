import {type Range, snapForward} from './boundaries.js';
import {TextBuffer} from './text-buffer.js';

const MAX_UNDO_STEPS = 200;

/** Edits of one kind that follow each other are undone together, except for `other`. */
export type EditKind = 'type' | 'erase' | 'kill' | 'other';

type Selection = {
  /** An offset in UTF-16 code units, never inside a grapheme. */
  readonly caret: number;
  /** The selection's other end, which is the caret while nothing is selected. */
  readonly anchor: number;
};

/** The way to another state: put `text` in place of a range, and then select. */
type Step = Range & Selection & {readonly text: string | TextBuffer};

/** A step back. It shares what was removed with the old buffer, so a long text is never copied. */
type StepBack = Range & Selection & {readonly text: TextBuffer};

/** Everything about a text being edited. The functions here return a new one. */
export type Editor = Selection & {
  readonly buffer: TextBuffer;
  readonly undoSteps: readonly StepBack[];
  readonly redoSteps: readonly StepBack[];
  /** The kind of the last action, if it was an edit. */
  readonly lastEdit?: EditKind;
  /** What Ctrl+Y puts back. */
  readonly killed: TextBuffer;
  /** How often the owner of the text has emptied it. */
  readonly timesCleared: number;
  /** The column that a run of moves up and down aims for. */
  readonly goalColumn?: number;
};

export const createEditor = (text: string): Editor => ({
  buffer: new TextBuffer(text),
  caret: text.length,
  anchor: text.length,
  undoSteps: [],
  redoSteps: [],
  timesCleared: 0,
  killed: new TextBuffer(''),
});

export const withoutPast = ({buffer, caret, anchor, timesCleared}: Editor): Editor => ({
  ...createEditor(''),
  buffer,
  caret,
  anchor,
  timesCleared,
});

export const between = (a: number, b: number): Range => ({
  from: Math.min(a, b),
  to: Math.max(a, b),
});

export const selectionOf = ({caret, anchor}: Selection): Range => between(caret, anchor);

export const selectedText = (editor: Editor): string => {
  const {from, to} = selectionOf(editor);
  return editor.buffer.slice(from, to);
};

export function select(editor: Editor, caret: number, anchor = caret): Editor {
  if (caret === editor.caret && anchor === editor.anchor) return editor;
  return {...editor, caret, anchor, lastEdit: undefined, goalColumn: undefined};
}

/** Takes a step, and returns the one that leads back. */
function take(editor: Editor, {from, to, text, caret, anchor}: Step): [Editor, StepBack] {
  const buffer = editor.buffer.replace(from, to, text);
  const back = {
    from,
    to: from + text.length,
    text: editor.buffer.part(from, to),
    caret: editor.caret,
    anchor: editor.anchor,
  };
  // An edit can join its neighbours into one grapheme, as an accent or the half of a flag does.
  const selection = {caret: snapForward(buffer, caret), anchor: snapForward(buffer, anchor)};
  return [{...editor, ...selection, buffer, lastEdit: undefined, goalColumn: undefined}, back];
}

/** One step that undoes two edits, if the second carried on where the first stopped. */
function merge(first: StepBack, second: StepBack): StepBack | undefined {
  if (second.from === first.to)
    return {...first, to: second.to, text: first.text.concat(second.text)};
  const isErasingBack = first.from === first.to && second.from + second.text.length === first.from;
  if (!isErasingBack) return undefined;
  return {...first, from: second.from, to: second.to, text: second.text.concat(first.text)};
}

export function replace(
  editor: Editor,
  {from, to}: Range,
  text: string | TextBuffer,
  kind: EditKind,
): Editor {
  if (from === to && text.length === 0) return editor;
  const end = from + text.length;
  const [next, back] = take(editor, {from, to, text, caret: end, anchor: end});
  const last = editor.undoSteps.at(-1);
  const beginsWord = kind === 'type' && /^\s\S/.test(next.buffer.slice(from - 1, from + 1));
  const continues = kind === editor.lastEdit && (kind === 'type' || kind === 'erase');
  const merged = last && continues && !beginsWord ? merge(last, back) : undefined;
  const earlier = editor.undoSteps.slice(-MAX_UNDO_STEPS, merged ? -1 : undefined);
  return {...next, undoSteps: [...earlier, merged ?? back], redoSteps: [], lastEdit: kind};
}

export const insert = (editor: Editor, text: string | TextBuffer, kind: EditKind): Editor =>
  text.length === 0 ? editor : replace(editor, selectionOf(editor), text, kind);

export const replaceAll = (editor: Editor, text: string): Editor =>
  replace(editor, {from: 0, to: editor.buffer.length}, text, 'other');

export function undo(editor: Editor): Editor {
  const step = editor.undoSteps.at(-1);
  if (!step) return editor;
  const [next, back] = take(editor, step);
  return {...next, undoSteps: next.undoSteps.slice(0, -1), redoSteps: [...next.redoSteps, back]};
}

export function redo(editor: Editor): Editor {
  const step = editor.redoSteps.at(-1);
  if (!step) return editor;
  const [next, back] = take(editor, step);
  return {...next, redoSteps: next.redoSteps.slice(0, -1), undoSteps: [...next.undoSteps, back]};
}
