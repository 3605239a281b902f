import type {KeyInput} from './events.js';

/** Which special key was pressed, and which modifiers were held. */
export type Key = {
  /** The Up arrow. */
  upArrow: boolean;
  /** The Down arrow. */
  downArrow: boolean;
  /** The Left arrow. */
  leftArrow: boolean;
  /** The Right arrow. */
  rightArrow: boolean;
  /** Page Down. */
  pageDown: boolean;
  /** Page Up. */
  pageUp: boolean;
  /** Home. */
  home: boolean;
  /** End. */
  end: boolean;
  /** Enter, on the main block or the keypad. `input` is then `\r`. */
  return: boolean;
  /** Escape. */
  escape: boolean;
  /** Ctrl was held. `input` is then the other key: `c` for Ctrl+C. */
  ctrl: boolean;
  /** Shift was held, or the key is a capital from A to Z. */
  shift: boolean;
  /** Tab. With `shift`, it is Shift+Tab. */
  tab: boolean;
  /** The key that erases to the left. */
  backspace: boolean;
  /** The key that erases to the right. */
  delete: boolean;
  /** Alt was held, or Option on a Mac. */
  meta: boolean;
  /** The Command or Windows key was held. Needs the kitty keyboard protocol. */
  super: boolean;
  /** Hyper was held. Needs the kitty keyboard protocol. */
  hyper: boolean;
  /** Caps Lock is on. Needs the kitty keyboard protocol. */
  capsLock: boolean;
  /** Num Lock is on. Needs the kitty keyboard protocol. */
  numLock: boolean;
  /** Whether the key went down, repeated or came up. Needs the kitty keyboard protocol. */
  eventType?: 'press' | 'repeat' | 'release';
};

// Older terminals share these forms with the kitty protocol, so Ink calls them a `press`.
const sharedWithKitty = /^\x1b\[(?:1;\d+[A-FHPQS]|(?![14][;~])\d+(?:;\d+)?~)$/;
const beyondAscii = /[^\0-\x7f]/;

function inputOf({name, text, character, sequence}: KeyInput): string {
  if (name === 'enter') return '\r';
  if (sequence === '\n') return '\n';
  if (sequence === '\x1b\x1b') return '\x1b';
  return character ?? text;
}

/** The arguments that a `useInput` handler gets for a key. */
export function toInkInput(event: KeyInput): [input: string, key: Key] {
  const {name, sequence} = event;
  const key: Key = {
    upArrow: name === 'up',
    downArrow: name === 'down',
    leftArrow: name === 'left',
    rightArrow: name === 'right',
    pageDown: name === 'pagedown',
    pageUp: name === 'pageup',
    home: name === 'home',
    end: name === 'end',
    return: name === 'enter',
    escape: name === 'escape',
    // Ink passes a line feed on as text, not as Ctrl+J, and infers Shift for A to Z only.
    ctrl: event.ctrl && sequence !== '\n',
    shift: event.shift && !beyondAscii.test(sequence),
    tab: name === 'tab',
    backspace: name === 'backspace',
    delete: name === 'delete',
    meta: event.alt,
    super: event.super,
    hyper: event.hyper,
    capsLock: event.capsLock,
    numLock: event.numLock,
    eventType: event.eventType ?? (sharedWithKitty.test(sequence) ? 'press' : undefined),
  };
  return [inputOf(event), key];
}
