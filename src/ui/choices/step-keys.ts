import type {KeyEvent} from '../../index.js';
import {enabledFrom, type Option, type OptionValue} from './option.js';

/** The option that a key leads to, or -1 if there is none and the key should move focus instead. */
export function stepByKey(
  event: KeyEvent,
  options: readonly Option<OptionValue>[],
  index: number,
  isRow: boolean,
): number {
  if (event.is(...(isRow ? ['left', 'h'] : ['up', 'k'])))
    return enabledFrom(options, index - 1, -1);
  if (event.is(...(isRow ? ['right', 'l'] : ['down', 'j'])))
    return enabledFrom(options, index + 1, 1);
  if (event.is('home')) return enabledFrom(options, 0, 1);
  return event.is('end') ? enabledFrom(options, options.length - 1, -1) : -1;
}
