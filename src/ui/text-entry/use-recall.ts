import {useState} from 'react';
import type {KeyEvent} from '../../index.js';

type Place = {readonly back: number; readonly draft: string; readonly recalled: string};

/** Up and Down through earlier entries. What was being typed comes back after the newest. */
export function useRecall(
  history: readonly string[],
  text: string,
  show: (entry: string) => string,
): (event: KeyEvent) => void {
  const [last, setLast] = useState<Place & {readonly entries: number}>();
  // Editing an entry makes it the draft.
  const isCurrent = last?.recalled === text && last.entries === history.length;
  const {back, draft} = isCurrent ? last : {back: 0, draft: text};
  return event => {
    const step = Number(event.is('up', 'ctrl+p')) - Number(event.is('down', 'ctrl+n'));
    const next = back + step;
    if (step === 0 || next < 0 || history.length === 0) return;
    event.consume();
    if (next > history.length) return;
    const recalled = show(next === 0 ? draft : history[history.length - next]);
    setLast({back: next, draft, recalled, entries: history.length});
  };
}
