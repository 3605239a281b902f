import type {Environment} from './streams.js';

const programs = /^(vscode|Hyper|Tabby)$/;
/** Set by another terminal, or by a program that hides which terminal it is. */
const signsOfOthers =
  /^(LC_TERMINAL|(VTE|KONSOLE|XTERM)_VERSION|WT_SESSION|TERMINAL_EMULATOR|(ALACRITTY_)?WINDOW_?ID|TMUX|STY|SSH_TTY|SUDO_USER)$/;

/**
 * Whether this process's terminal is xterm.js. Few of the programs that embed it name themselves,
 * while other terminals do. In doubt it is not, since that mistake erases nothing.
 */
export function isXtermJs(env: Environment): boolean {
  if ((env.TERM ?? 'xterm-256color') !== 'xterm-256color') return false;
  if (env.TERM_PROGRAM) return programs.test(env.TERM_PROGRAM);
  return !Object.keys(env).some(name => signsOfOthers.test(name) && env[name]);
}
