import type {KeyEvent} from '../../../index.js';
import {nextBoundary, previousBoundary} from './boundaries.js';
import {between, type Editor, insert, redo, replace, select, selectionOf, undo} from './editor.js';
import {nextWord, previousSpace, previousWord} from './words.js';

/** Where a key would take the caret. */
type Motion = (editor: Editor) => number;
export type Command = (editor: Editor) => Editor;
type Bindings<Action> = readonly (readonly [keys: readonly string[], action: Action])[];

const left: Motion = ({buffer, caret}) => previousBoundary(buffer, caret);
const right: Motion = ({buffer, caret}) => nextBoundary(buffer, caret);
const wordLeft: Motion = ({buffer, caret}) => previousWord(buffer, caret);
const wordRight: Motion = ({buffer, caret}) => nextWord(buffer, caret);
const spaceLeft: Motion = ({buffer, caret}) => previousSpace(buffer, caret);
const lineStart: Motion = ({buffer, caret}) => buffer.lineStart(caret);
const lineEnd: Motion = ({buffer, caret}) => buffer.lineEnd(caret);

/** At the edge of a line, killing takes the line feed. */
const orElse =
  (motion: Motion, fallback: Motion): Motion =>
  editor =>
    motion(editor) === editor.caret ? fallback(editor) : motion(editor);

const hasSelection = ({caret, anchor}: Editor): boolean => caret !== anchor;

const erase =
  (motion: Motion): Command =>
  editor =>
    hasSelection(editor)
      ? replace(editor, selectionOf(editor), '', 'other')
      : replace(editor, between(editor.caret, motion(editor)), '', 'erase');

const kill =
  (motion: Motion): Command =>
  editor => {
    const range = between(editor.caret, hasSelection(editor) ? editor.anchor : motion(editor));
    if (range.from === range.to) return editor;
    let killed = editor.buffer.part(range.from, range.to);
    if (editor.lastEdit === 'kill') {
      killed =
        range.from < editor.caret ? killed.concat(editor.killed) : editor.killed.concat(killed);
    }
    return {...replace(editor, range, '', 'kill'), killed};
  };

/** Three keys double a text, so without a bound a hundred would take all of a server's memory. */
const LONGEST_YANKED_TEXT = 2 ** 24;

const yank: Command = editor =>
  editor.buffer.length + editor.killed.length > LONGEST_YANKED_TEXT
    ? editor
    : insert(editor, editor.killed, 'other');

const transpose: Command = editor => {
  const {buffer, caret} = editor;
  const middle = caret === lineEnd(editor) ? left(editor) : caret;
  if (middle <= lineStart(editor)) return editor;
  const [from, to] = [previousBoundary(buffer, middle), nextBoundary(buffer, middle)];
  const swapped = buffer.slice(middle, to) + buffer.slice(from, middle);
  return replace(editor, {from, to}, swapped, 'other');
};

function motionBindings(back: Motion, forward: Motion): Bindings<Command> {
  const motions: Bindings<Motion> = [
    [['left', 'ctrl+b'], left],
    [['right', 'ctrl+f'], right],
    [['ctrl+left', 'alt+left', 'alt+b'], back],
    [['ctrl+right', 'alt+right', 'alt+f'], forward],
    [['home', 'ctrl+a'], lineStart],
    [['end', 'ctrl+e'], lineEnd],
    [['ctrl+home'], () => 0],
    [['ctrl+end'], editor => editor.buffer.length],
  ];
  const move = (editor: Editor, motion: Motion): Editor => {
    const {from, to} = selectionOf(editor);
    if (from < to && motion === left) return select(editor, from);
    return select(editor, from < to && motion === right ? to : motion(editor));
  };
  return motions.flatMap(([keys, motion]): Bindings<Command> => {
    const shifted = keys.map(key => `shift+${key}`);
    return [
      [keys, editor => move(editor, motion)],
      [shifted, editor => select(editor, motion(editor), editor.anchor)],
    ];
  });
}

const bindings = (back: Motion, forward: Motion, backToSpace: Motion): Bindings<Command> => [
  ...motionBindings(back, forward),
  [['backspace', 'shift+backspace'], erase(left)],
  [['delete', 'ctrl+d'], erase(right)],
  [['ctrl+w'], kill(backToSpace)],
  [['alt+backspace', 'ctrl+backspace'], kill(back)],
  [['alt+d', 'alt+delete', 'ctrl+delete'], kill(forward)],
  [['ctrl+u'], kill(orElse(lineStart, left))],
  [['ctrl+k'], kill(orElse(lineEnd, right))],
  [['ctrl+y'], yank],
  [['ctrl+t'], transpose],
  [['alt+a'], editor => select(editor, editor.buffer.length, 0)],
  [['ctrl+z', 'ctrl+_', 'ctrl+/'], undo],
  [['alt+z', 'ctrl+shift+z'], redo],
];

const ordinary = /* @__PURE__ */ bindings(wordLeft, wordRight, spaceLeft);
/** A secret is one word, or the caret would show where its spaces are. */
const secret = /* @__PURE__ */ bindings(lineStart, lineEnd, lineStart);

/** The editing command that a key stands for, if any. */
export const commandFor = (key: Pick<KeyEvent, 'is'>, isSecret = false): Command | undefined =>
  (isSecret ? secret : ordinary).find(([keys]) => key.is(...keys))?.[1];
