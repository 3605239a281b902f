import {snapForward} from './boundaries.js';
import {difference} from './difference.js';
import {createEditor, type Editor, replace, select} from './editor.js';

const beginsWord = (text: string): boolean => /^[\p{L}\p{N}]/u.test(text);

/**
 * Where a caret belongs once its text has become another. It goes after what was added at it.
 * Otherwise it keeps its place if the text before it is unchanged, or else its distance from the end.
 */
function caretIn(text: string, {buffer, caret}: Editor, isFormatted: boolean): number {
  const fromEnd = Math.max(0, text.length - (buffer.length - caret));
  if (caret === buffer.length) return fromEnd;
  if (text.length > buffer.length) {
    // A bracket or a separator that answers a key is not a completion.
    const mayComplete = !isFormatted || beginsWord(text.slice(caret, caret + 2));
    if (mayComplete && text.endsWith(buffer.slice(caret, buffer.length))) return fromEnd;
    const {range, inserted} = difference(buffer, text);
    const stretch = buffer.slice(Math.min(caret, range.from), Math.max(caret, range.to));
    const isInWord = !isFormatted && beginsWord(inserted) && !/\s/.test(stretch);
    if (isInWord) return range.from + inserted.length;
  }
  return text.startsWith(buffer.slice(0, caret)) ? caret : fromEnd;
}

/**
 * The editor for a text that the parent has set, by itself or in answer to a `proposed` edit. It
 * can be undone like any edit, unless the parent has replaced a secret.
 */
export function adopt(
  shown: Editor,
  text: string,
  proposed: Editor | undefined,
  isSecret = false,
): Editor {
  // An undo step holds what was replaced, which must not be all of a long text for every key.
  const {range, inserted} = difference(shown.buffer, text);
  const forgets = isSecret && (!proposed || text === '');
  const editor = forgets
    ? createEditor(text)
    : {...replace(shown, range, inserted, 'other'), killed: (proposed ?? shown).killed};
  const caret = snapForward(editor.buffer, caretIn(text, proposed ?? shown, Boolean(proposed)));
  return {...select(editor, caret), timesCleared: shown.timesCleared + Number(text === '')};
}
