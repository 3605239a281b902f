import {useRef} from 'react';
import type {KeyEvent} from '../../index.js';
import {cleanText} from './model/clean-text.js';
import {type Editor, replaceAll} from './model/editor.js';

/** A walk through the history. Places count from the oldest entry, so new entries move nothing. */
type Walk = {
  /** Undefined is the draft, after the newest entry. */
  place: number | undefined;
  /** What the user left at each place that they have been to. */
  readonly texts: Map<number | undefined, string>;
  readonly timesCleared: number;
};

type Recall = {
  onKey(event: KeyEvent): void;
  /** Forgets the edits, and starts from the newest entry next time. */
  end(): void;
};

/** Up and Down through earlier entries, which keep their edits until a submit, as in a shell. */
export function useRecall(
  history: readonly string[],
  editor: Editor,
  update: (next: Editor) => void,
  isMultiline: boolean,
): Recall {
  const current = useRef<Walk>(undefined);
  const onKey = (event: KeyEvent): void => {
    const step = Number(event.is('down', 'ctrl+n')) - Number(event.is('up', 'ctrl+p'));
    if (step === 0) return;
    const {timesCleared} = editor;
    if (current.current?.timesCleared !== timesCleared) {
      current.current = {place: undefined, texts: new Map(), timesCleared};
    }
    const walk = current.current;
    if (walk.place === undefined && (step > 0 || history.length === 0)) return;
    event.consume();
    const next = Math.min(walk.place ?? Infinity, history.length) + step;
    if (next < 0) return;
    walk.texts.set(walk.place, editor.buffer.text);
    walk.place = next < history.length ? next : undefined;
    update(replaceAll(editor, walk.texts.get(walk.place) ?? cleanText(history[next], isMultiline)));
  };
  const end = (): void => {
    current.current = undefined;
  };
  return {onKey, end};
}
