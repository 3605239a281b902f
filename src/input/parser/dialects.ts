import {isLinuxConsole} from '../../terminal/dialect.js';
import type {Environment} from '../../terminal/streams.js';
import type {KeyInput} from '../events.js';

/** What a key means on one terminal, where terminals send the same bytes for different keys. */
export function inDialect(key: KeyInput, env: Environment, hasKittyKeys: boolean): KeyInput {
  // The console's Shift+Tab. Its Alt+Tab is the same bytes, and far the less useful.
  if (key.sequence === '\x1b\t' && isLinuxConsole(env)) return {...key, alt: false, shift: true};
  if (!key.super || key.eventType || hasKittyKeys || /kitty|ghostty/.test(env.TERM ?? '')) {
    return key;
  }
  // The bit that the kitty protocol has for Super is xterm's for Meta, which iTerm2 sends for Option.
  return {...key, super: false, alt: true};
}
