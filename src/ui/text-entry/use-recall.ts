import {useRef} from 'react';
import type {KeyEvent} from '../../index.js';
import {locate} from '../shared/identity.js';
import {placeOf, type Trace, traceAt} from '../shared/trace.js';
import {cleanText} from './model/clean-text.js';
import {type Editor, replaceAll} from './model/editor.js';

type Walk = {
  /** The entry that shows. Undefined is the draft, after the newest entry. */
  place: Trace<string> | undefined;
  /** What the user left of each entry that they have been to, and of the draft. */
  readonly texts: Map<string | undefined, string>;
  readonly timesCleared: number;
};

type Recall = {
  onKey(event: KeyEvent): void;
  /** Forgets the edits, and starts from the newest entry next time. */
  end(): void;
};

/** A step from an entry that has gone leads to the neighbours that it had. */
function indexAfter(place: Walk['place'], step: number, items: readonly string[]): number {
  if (!place) return items.length + step;
  const found = locate(place, {items});
  return found === undefined
    ? Math.max(0, placeOf(place, {items})) + Math.min(step, 0)
    : found + step;
}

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
    const next = indexAfter(walk.place, step, history);
    if (next < 0) return;
    walk.texts.set(walk.place?.item, editor.buffer.text);
    walk.place = traceAt(next, {items: history});
    const entry = walk.place?.item;
    update(replaceAll(editor, walk.texts.get(entry) ?? cleanText(entry ?? '', isMultiline)));
  };
  const end = (): void => {
    current.current = undefined;
  };
  return {onKey, end};
}
