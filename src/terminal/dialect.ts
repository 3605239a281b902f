import type {Environment} from './streams.js';

/**
 * Which queries are safe. A terminal should skip one that it does not know, but some print it.
 *
 * - `xterm` skips them.
 * - `tmux` does too, but takes the query about kitty images for the title of its pane.
 * - `apple`, Apple's Terminal, gives its colours and prints most of the rest.
 * - `bare` is asked nothing. The Linux console prints queries. GNU screen prints some and passes
 *   others on, so that their answers come when nobody is waiting any more.
 */
export type Dialect = 'xterm' | 'tmux' | 'apple' | 'bare';

/** tmux calls itself `screen` too, and across SSH nothing else tells the two apart. */
export function mayBeGnuScreen({TERM = '', STY, TMUX}: Environment): boolean {
  return STY ? !TERM.startsWith('tmux') : TERM.startsWith('screen') && !TMUX;
}

export const isLinuxConsole = ({TERM = ''}: Environment): boolean => TERM.startsWith('linux');

/** The dialect by the environment, until the terminal has said what it is. */
export function guessDialect(env: Environment): Dialect {
  const {TERM = '', TERM_PROGRAM} = env;
  if (mayBeGnuScreen(env) || isLinuxConsole(env) || /^(vt\d|ansi|cons|eterm|dumb)/.test(TERM)) {
    return 'bare';
  }
  if (/^(tmux|screen)/.test(TERM)) return 'tmux';
  return TERM_PROGRAM === 'Apple_Terminal' ? 'apple' : 'xterm';
}

/** Whether the guess may be wrong, and it is safe to ask the terminal what it is. */
export function isDialectInDoubt(env: Environment): boolean {
  return mayBeGnuScreen(env) ? !env.STY : guessDialect(env) === 'xterm';
}

/** The dialect by the `type;version` of a terminal's secondary device attributes. */
export function dialectOfModel(type: number, version: number): Dialect {
  if (type === 'S'.charCodeAt(0)) return 'bare';
  if (type === 'T'.charCodeAt(0)) return 'tmux';
  return type === 1 && version === 95 ? 'apple' : 'xterm';
}
