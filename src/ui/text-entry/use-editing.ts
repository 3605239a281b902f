import {type BoxProps, type KeyEvent, type MouseEvent, useClipboard} from '../../index.js';
import {cleanText} from './model/clean-text.js';
import {commandFor} from './model/commands.js';
import {type Editor, insert, select, selectedText} from './model/editor.js';
import {wordAround} from './model/words.js';

type EditingOptions = {
  readonly editor: Editor;
  readonly update: (next: Editor) => void;
  readonly isMultiline: boolean;
  readonly isSecret: boolean;
  /** The caret's place for a cell of the box that shows the text. */
  readonly offsetAt: (x: number, y: number) => number;
};

export type Editing = {
  /** For the box that has focus. */
  readonly keyProps: Required<Pick<BoxProps, 'onKey' | 'onPaste' | 'acceptsText'>>;
  /** For the box that shows the text. */
  readonly mouseProps: BoxProps;
};

/** The keys, pastes and clicks that all text fields share. */
export function useEditing({
  editor,
  update,
  isMultiline,
  isSecret,
  offsetAt,
}: EditingOptions): Editing {
  const clipboard = useClipboard();
  const copy = (from: Editor): void => {
    if (!isSecret && from.caret !== from.anchor) void clipboard.copy(selectedText(from));
  };

  const onKey = (event: KeyEvent): void => {
    if (event.is('alt+w')) {
      event.consume();
      copy(editor);
      return;
    }
    const next = event.text
      ? insert(editor, cleanText(event.text, isMultiline), 'type')
      : commandFor(event, isSecret)?.(editor);
    // An arrow at the edge moves focus instead, and Ctrl+D in an empty field is the app's.
    const isSpare = event.is('left', 'right') || (event.is('ctrl+d') && editor.buffer.length === 0);
    if (!next || (next === editor && isSpare)) return;
    event.consume();
    update(next);
  };

  const place = (event: MouseEvent, keepsAnchor: boolean): void => {
    const caret = offsetAt(event.localX, event.localY);
    update(select(editor, caret, keepsAnchor ? editor.anchor : caret));
  };

  return {
    keyProps: {
      acceptsText: true,
      onKey,
      onPaste(event): void {
        event.consume();
        update(insert(editor, cleanText(event.text, isMultiline), 'other'));
      },
    },
    mouseProps: {
      onMouseDown(event): void {
        if (event.button === 'left') place(event, event.shift);
      },
      onClick({clickCount}): void {
        const {buffer, caret} = editor;
        if (clickCount === 3)
          update(select(editor, buffer.lineEnd(caret), buffer.lineStart(caret)));
      },
      onDrag: event => place(event, true),
      onDragEnd: () => copy(editor),
      onDoubleClick(): void {
        const {buffer, caret} = editor;
        const {from, to} = isSecret ? {from: 0, to: buffer.length} : wordAround(buffer, caret);
        update(select(editor, to, from));
      },
    },
  };
}
