import {useLayoutEffect, useMemo, useRef, useState} from 'react';
import {type KeyEvent, useTerminal} from '../../index.js';
import type {Look} from './model/cells.js';
import {type Editor, select} from './model/editor.js';
import {type Row, Rows} from './model/rows.js';
import {Wrapper} from './model/wrapper.js';

export type RowView = {
  readonly rows: Rows;
  readonly look: Look;
  /** The rows in view. */
  readonly shown: readonly Row[];
  /** How many rows the text would fill, up to `maxRows`. */
  readonly wanted: number;
  /** Scrolls the row that holds an offset to the top, until the next edit or move. */
  scrollTo(offset: number): void;
};

type Size = {readonly width: number; readonly height: number; readonly maxRows: number};

/** The rows of a wrapped text that are in view. They follow the caret. */
export function useRows(editor: Editor, {width, height, maxRows}: Size): RowView {
  const {ambiguousWidth} = useTerminal();
  // The last column is kept for the caret.
  const room = width > 0 ? Math.max(1, width - 1) : Number.POSITIVE_INFINITY;
  const wrapper = useMemo(() => new Wrapper(room, {ambiguousWidth}), [room, ambiguousWidth]);
  const rows = new Rows(editor.buffer, wrapper);

  const top = useRef(0);
  const [scrolled, setScrolled] = useState<{editor: Editor; top: number}>();
  const windowOf = (count: number): Row[] =>
    scrolled?.editor === editor
      ? rows.window(scrolled.top, count)
      : rows.window(top.current, count, editor.caret);
  const wanted = windowOf(maxRows);
  const shown = height === wanted.length ? wanted : windowOf(Math.max(1, height));
  useLayoutEffect(() => {
    if (height > 0) top.current = shown[0].from;
  });
  return {
    rows,
    look: wrapper.look,
    shown,
    wanted: wanted.length,
    scrollTo: offset => setScrolled({editor, top: offset}),
  };
}

function rowsMovedBy(event: KeyEvent, page: number): number {
  if (event.is('up', 'shift+up', 'ctrl+p')) return -1;
  if (event.is('down', 'shift+down', 'ctrl+n')) return 1;
  if (event.is('pageup', 'shift+pageup')) return -page;
  return event.is('pagedown', 'shift+pagedown') ? page : 0;
}

/** The editor after a key that moves up or down, unless the caret is on the last row that way. */
export function moveVertically(
  editor: Editor,
  event: KeyEvent,
  {rows, shown}: RowView,
): Editor | undefined {
  const count = rowsMovedBy(event, Math.max(1, shown.length - 1));
  if (count === 0) return undefined;
  const from = rows.at(editor.caret);
  const to = rows.step(from, count);
  if (to.from === from.from) {
    const end = count < 0 ? 0 : editor.buffer.length;
    return event.shift ? select(editor, end, editor.anchor) : undefined;
  }
  const goalColumn = editor.goalColumn ?? rows.columnOf(editor.caret);
  const caret = rows.offsetIn(to, goalColumn);
  return {...select(editor, caret, event.shift ? editor.anchor : caret), goalColumn};
}
