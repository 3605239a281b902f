import type {RefObject} from 'react';
import {isDisplayed} from '../../reconciler/tree/ancestry.js';
import {type DOMElement, nodeOf} from '../components/element.js';
import {useListener, useNeed} from '../hooks/use-listener.js';
import {useRoot} from '../hooks/use-root.js';
import type {KeyInput} from '../input/events.js';
import {HookTarget} from '../input/focus/targets.js';
import type {KeyEvent} from '../input/handlers.js';

const taken = /* @__PURE__ */ new WeakSet<KeyInput>();

/**
 * Calls `open` for a slash. The view that holds focus gets it, through the `onKey` that this returns. Where
 * nothing else wanted the key, the first view that shows does: a page of prose may never have had focus.
 */
export function useFindKey(
  view: RefObject<DOMElement | null>,
  isActive: boolean,
  open: (text: string) => void,
): (key: KeyEvent) => void {
  const {focus, keyboard} = useRoot().interaction;
  useNeed('keys', isActive);
  useListener(
    keyboard.keys,
    key => {
      const node = view.current ? nodeOf(view.current) : undefined;
      const isForAnother = taken.has(key) || focus.isInField || focus.active instanceof HookTarget;
      if (key.text[0] !== '/' || key.eventType === 'release' || isForAnother) return;
      if (!node || !isDisplayed(node) || !focus.reaches(node)) return;
      taken.add(key);
      open(key.text.slice(1));
    },
    isActive,
  );
  return key => {
    if (!isActive || key.text !== '/' || focus.isInField) return;
    open('');
    key.consume();
  };
}
