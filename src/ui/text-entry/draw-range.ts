import type {Surface, TextStyle} from '../../index.js';
import type {Range} from './model/boundaries.js';
import {type Look, shownText, widthOf} from './model/cells.js';
import {type Editor, selectionOf} from './model/editor.js';

/** The width that a field asks for where nothing stretches it. */
export const PREFERRED_WIDTH = 24;

export type Pen = {readonly look: Look; readonly style: TextStyle; readonly isFocused: boolean};

/** Draws a stretch of the text on one row, with what is selected of it in reverse. */
export function drawRange(
  surface: Surface,
  y: number,
  editor: Editor,
  {from, to}: Range,
  {look, style, isFocused}: Pen,
): void {
  const {buffer} = editor;
  surface.write(0, y, shownText(buffer.slice(from, to), look), style);
  const selection = selectionOf(editor);
  if (!isFocused || selection.from === selection.to) return;
  if (selection.from > to || selection.to <= from) return;
  const [start, end] = [Math.max(from, selection.from), Math.min(to, selection.to)];
  const hasLineFeed = selection.to > to && buffer.slice(to, to + 1) === '\n';
  const text = shownText(buffer.slice(start, end), look) + (hasLineFeed ? ' ' : '');
  surface.write(widthOf(buffer.slice(from, start), look), y, text, {...style, inverse: true});
}
