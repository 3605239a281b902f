import {
  cursorHome,
  enterAlternateScreen,
  eraseFromRowDown,
  leaveAlternateScreen,
  setMode,
  wrapOff,
  wrapOn,
} from '../../reconciler/screen/sequences.js';

/** `buttons` reports presses, drags and the wheel; `motion` adds moves with no button held. */
export type MouseMode = 'off' | 'buttons' | 'motion';

/** Everything that Platen switches in a terminal, and so must switch back. */
export type Modes = {
  readonly isAlternateScreen: boolean;
  readonly isWrapOff: boolean;
  readonly isPasteBracketed: boolean;
  readonly mouse: MouseMode;
  readonly kittyFlags: number;
  readonly title: string | undefined;
  readonly isFocusReported: boolean;
  readonly isSchemeReported: boolean;
  readonly isSizeReported: boolean;
  /** Whether the terminal measures whole grapheme clusters, as Platen does. */
  readonly joinsGraphemes: boolean;
  /** The parameter of DECSCUSR. */
  readonly cursorShape: number;
  /** The `state;percent` of OSC 9;4. */
  readonly progress: string;
};

export const NO_REPORTS = {
  isFocusReported: false,
  isSchemeReported: false,
  isSizeReported: false,
};

export const RESTORED: Modes = {
  isAlternateScreen: false,
  isWrapOff: false,
  isPasteBracketed: false,
  mouse: 'off',
  kittyFlags: 0,
  title: undefined,
  ...NO_REPORTS,
  joinsGraphemes: false,
  cursorShape: 0,
  progress: '0;0',
};

export const GRAPHEME_CLUSTERS = 2027;
export const SCHEME_REPORTS = 2031;
export const SIZE_REPORTS = 2048;
const BRACKETED_PASTE = 2004;
const FOCUS_REPORTS = 1004;
const SGR_MOUSE = 1006;
const mouseModes = {buttons: 1002, motion: 1003};
const switches = [
  ['isPasteBracketed', BRACKETED_PASTE],
  ['isFocusReported', FOCUS_REPORTS],
  ['isSchemeReported', SCHEME_REPORTS],
  ['isSizeReported', SIZE_REPORTS],
  ['joinsGraphemes', GRAPHEME_CLUSTERS],
] as const;

export const popKittyFlags = '\x1b[<u';
export const pushKittyFlags = (flags: number): string => `\x1b[>${flags}u`;
export const bell = '\x07';
const saveTitle = '\x1b[22;0t';
const restoreTitle = '\x1b[23;0t';
const setTitle = (title: string): string => `\x1b]2;${title.replace(/\p{Cc}/gu, '')}\x07`;
const setCursorShape = (shape: number): string => `\x1b[${shape} q`;
const setProgress = (progress: string): string => `\x1b]9;4;${progress}\x07`;

export const copyToClipboard = (text: string): string =>
  `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`;

function changeMouse(from: MouseMode, to: MouseMode): string {
  if (from === to) return '';
  const stop = from === 'off' ? setMode(SGR_MOUSE, true) : setMode(mouseModes[from], false);
  const start = to === 'off' ? setMode(SGR_MOUSE, false) : setMode(mouseModes[to], true);
  return stop + start;
}

function changeTitle(from: string | undefined, to: string | undefined): string {
  if (from === to) return '';
  if (to === undefined) return restoreTitle;
  return (from === undefined ? saveTitle : '') + setTitle(to);
}

/** The sequences that take a terminal from one set of modes to another. */
export function changeModes(from: Modes, to: Modes): string {
  if (from === to) return '';
  const switchesScreen = from.isAlternateScreen !== to.isAlternateScreen;
  // Each screen has its own stack of kitty flags.
  const movesKittyFlags = switchesScreen || from.kittyFlags !== to.kittyFlags;
  let output = movesKittyFlags && from.kittyFlags ? popKittyFlags : '';
  if (switchesScreen && to.isAlternateScreen) output += enterAlternateScreen + cursorHome;
  if (from.isWrapOff !== to.isWrapOff) output += to.isWrapOff ? wrapOff : wrapOn;
  for (const [name, mode] of switches) {
    if (from[name] !== to[name]) output += setMode(mode, to[name]);
  }
  if (from.cursorShape !== to.cursorShape) output += setCursorShape(to.cursorShape);
  if (from.progress !== to.progress) output += setProgress(to.progress);
  output += changeMouse(from.mouse, to.mouse) + changeTitle(from.title, to.title);
  // Where there is only one screen, as in mosh and GNU screen, the frame would stay under the prompt.
  if (switchesScreen && !to.isAlternateScreen)
    output += cursorHome + eraseFromRowDown + leaveAlternateScreen;
  return movesKittyFlags && to.kittyFlags ? output + pushKittyFlags(to.kittyFlags) : output;
}
