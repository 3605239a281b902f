import type {KeyInput} from './events.js';

const CARET_KEYS = new Set(['left', 'right', 'home', 'end', 'backspace', 'delete']);
/** Readline's letters, and those for undo. */
const WITH_CTRL = new Set('abdefhjktuwyz_/');
const WITH_ALT = new Set('abdfwz');

export const isEnter = (key: KeyInput): boolean =>
  key.name === 'enter' && !key.ctrl && !key.alt && !key.shift;

/** Whether a key may submit a field. Ctrl+J and Shift+Enter begin a line where there can be one. */
export function maySubmit(key: KeyInput, isMultiline: boolean): boolean {
  const isNewLine = (key.ctrl && key.name === 'j') || (key.shift && key.name === 'enter');
  return isNewLine ? !isMultiline : key.name === 'enter';
}

/** Whether a key adds a character or takes one away. */
export const isEdit = (key: KeyInput): boolean => key.text !== '' || key.name === 'backspace';

/** Whether a key is one that people press in the course of writing. */
export function isWriting(key: KeyInput, isMultiline: boolean): boolean {
  const {name} = key;
  if (key.text !== '' || name === 'enter' || CARET_KEYS.has(name)) return true;
  if (name === 'up' || name === 'down') return isMultiline;
  return (key.ctrl && WITH_CTRL.has(name)) || (key.alt && WITH_ALT.has(name));
}
