import {snapForward} from './boundaries.js';
import {difference} from './difference.js';
import {createEditor, type Editor, replace, select} from './editor.js';

/** A caret keeps its place if the text before it is unchanged, and else its distance from the end. */
function placeCaret(editor: Editor, {buffer, caret}: Editor): Editor {
  const isUnmoved =
    caret < buffer.length && editor.buffer.slice(0, caret) === buffer.slice(0, caret);
  const offset = isUnmoved ? caret : Math.max(0, editor.buffer.length - (buffer.length - caret));
  return select(editor, snapForward(editor.buffer, offset));
}

/**
 * The editor for a text that the parent has set. If that is its answer to a `proposed` edit, as when
 * it formats what is typed, it can be undone like the edit. Any other text starts afresh.
 */
export function adopt(shown: Editor, text: string, proposed: Editor | undefined): Editor {
  if (!proposed) return placeCaret(createEditor(text), shown);
  // An undo step holds what was replaced, which must not be all of a long text for every key.
  const {range, inserted} = difference(shown.buffer, text);
  return placeCaret(
    {...replace(shown, range, inserted, 'other'), killed: proposed.killed},
    proposed,
  );
}
