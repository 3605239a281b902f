import {FLAGS, ITALIC} from '../../layout/text/cell-style.js';
import type {ColorDepth} from '../../layout/text/color.js';
import type {Palette} from '../../layout/text/palette.js';
import type {InlineTraits} from '../../reconciler/screen/inline-screen.js';
import {guessDialect, mayBeGnuScreen} from './dialect.js';
import type {Environment} from './streams.js';

const UNSTYLED: Palette = {colorDepth: 1, hasStyles: false};

const forcedDepths: Record<string, ColorDepth> = {1: 4, 2: 8, 3: 24};
const truecolorNames = /kitty|ghostty|wezterm|alacritty|foot|contour|iterm|direct|truecolor|24bit/;
const truecolorPrograms = /^(iTerm\.app|WezTerm|vscode|ghostty|Hyper)$/;

function depthOf({TERM = '', TERM_PROGRAM = '', COLORTERM = '', ...env}: Environment): ColorDepth {
  // It garbles 24-bit colour, even when a shell profile has claimed that it does not.
  if (TERM_PROGRAM === 'Apple_Terminal') return 8;
  if (/^(truecolor|24bit)$/.test(COLORTERM) || env.WT_SESSION) return 24;
  if (truecolorNames.test(TERM) || truecolorPrograms.test(TERM_PROGRAM)) return 24;
  if (TERM.includes('256')) return 8;
  if (TERM === '' && env.OS === 'Windows_NT') return 24;
  return /^vt\d|-(m|mono)$/.test(TERM) ? 1 : 4;
}

/** What a terminal can show, by the conventions of `FORCE_COLOR`, `NO_COLOR` and `TERM`. */
export function detectPalette(env: Environment, isTerminal: boolean): Palette {
  const {FORCE_COLOR: forced, NO_COLOR, TERM, TERM_PROGRAM, COLORTERM, WT_SESSION, OS} = env;
  const claimed = depthOf({TERM, TERM_PROGRAM, COLORTERM, WT_SESSION, OS});
  // GNU screen passes on the variables of the terminal outside it, but not 24-bit colour.
  const detected = claimed === 24 && mayBeGnuScreen(env) ? 8 : claimed;
  if (forced === '0' || forced === 'false') return UNSTYLED;
  if (forced !== undefined) {
    return {colorDepth: forcedDepths[forced] ?? (detected === 1 ? 4 : detected), hasStyles: true};
  }
  if (!isTerminal || TERM === 'dumb') return UNSTYLED;
  return {colorDepth: NO_COLOR ? 1 : detected, hasStyles: true};
}

/** GNU screen shows italic as inverse. It has no links, and prints the end of a long address. */
export const garbledAttrsOf = (env: Environment): number =>
  mayBeGnuScreen(env) ? ITALIC | ~FLAGS : 0;

/**
 * Whether the environment vouches for curly and coloured underlines. The terminals that announce 24-bit
 * colour have them, and tmux knows what its own terminal has. xterm would show no line at all.
 */
export function claimsStyledUnderlines(env: Environment): boolean {
  const dialect = guessDialect(env);
  if (dialect !== 'xterm') return dialect === 'tmux';
  return depthOf(env) === 24 && env.XTERM_VERSION === undefined;
}

/** Whether more colours than were detected are worth asking about: SSH drops `COLORTERM`. */
export function mayHaveTruecolor(env: Environment, isRemote: boolean): boolean {
  const {colorDepth} = detectPalette(env, true);
  const isGuess = env.FORCE_COLOR === undefined && (colorDepth === 4 || colorDepth === 8);
  return isGuess && (isRemote || Boolean(env.SSH_CONNECTION || env.SSH_TTY || env.SSH_CLIENT));
}

const isSet = (value: string | undefined): boolean =>
  value !== undefined && !['', '0', 'false'].includes(value);

/** Whether frames can replace each other on this output. */
export const detectInteractive = (env: Environment, isTerminal: boolean): boolean =>
  isTerminal && env.TERM !== 'dumb' && !isSet(env.CI) && !isSet(env.CONTINUOUS_INTEGRATION);

export function inlineTraits(env: Environment, isAlternateScreen: boolean): InlineTraits {
  const isTmux = /^(tmux|screen)/.test(env.TERM ?? '');
  const cutsRows = env.TERM === 'linux' || (env.XTERM_VERSION !== undefined && !isTmux);
  return {
    hasScrollback: !isAlternateScreen,
    reflows: !isAlternateScreen && !cutsRows,
    keepsErasedCells: isTmux && !isAlternateScreen,
  };
}
