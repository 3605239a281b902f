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
};

export const RESTORED: Modes = {
  isAlternateScreen: false,
  isWrapOff: false,
  isPasteBracketed: false,
  mouse: 'off',
  kittyFlags: 0,
  title: undefined,
};

const BRACKETED_PASTE = 2004;
const SGR_MOUSE = 1006;
const mouseModes = {buttons: 1002, motion: 1003};

export const popKittyFlags = '\x1b[<u';
export const pushKittyFlags = (flags: number): string => `\x1b[>${flags}u`;
/** Followed by a query that every terminal answers, so that silence need not be waited for. */
export const queryKittyFlags = '\x1b[?u\x1b[c';
export const queryCursor = '\x1b[6n';
export const bell = '\x07';
const saveTitle = '\x1b[22;0t';
const restoreTitle = '\x1b[23;0t';
const setTitle = (title: string): string => `\x1b]2;${title.replace(/\p{Cc}/gu, '')}\x07`;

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
  if (from.isPasteBracketed !== to.isPasteBracketed) {
    output += setMode(BRACKETED_PASTE, to.isPasteBracketed);
  }
  output += changeMouse(from.mouse, to.mouse) + changeTitle(from.title, to.title);
  // Where there is only one screen, as in mosh and GNU screen, the frame would stay under the prompt.
  if (switchesScreen && !to.isAlternateScreen)
    output += cursorHome + eraseFromRowDown + leaveAlternateScreen;
  return movesKittyFlags && to.kittyFlags ? output + pushKittyFlags(to.kittyFlags) : output;
}
