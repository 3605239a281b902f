import type {KeyInput} from '../events.js';
import {kittyModifiers} from '../kitty.js';

const {shift, alt, ctrl, hyper, meta, capsLock, numLock} = kittyModifiers;

/** With any of these held, a key is a command and types nothing. */
export const shortcutModifiers = alt | ctrl | kittyModifiers.super | hyper | meta;

/** A key that types nothing. `modifiers` is a sum of `kittyModifiers`. */
export function namedKey(name: string, modifiers: number, sequence: string): KeyInput {
  return {
    type: 'key',
    name,
    text: '',
    ctrl: (modifiers & ctrl) !== 0,
    alt: (modifiers & (alt | meta)) !== 0,
    shift: (modifiers & shift) !== 0,
    super: (modifiers & kittyModifiers.super) !== 0,
    hyper: (modifiers & hyper) !== 0,
    capsLock: (modifiers & capsLock) !== 0,
    numLock: (modifiers & numLock) !== 0,
    sequence,
  };
}

/** The key of one printable character. */
export function characterKey(character: string, modifiers: number, sequence: string): KeyInput {
  const lower = character.toLowerCase();
  const name = character === ' ' ? 'space' : lower;
  const key = namedKey(name, lower === character ? modifiers : modifiers | shift, sequence);
  return modifiers & shortcutModifiers ? {...key, character} : {...key, text: character};
}

/** Text that arrived together: one character's key, or a run with no name. */
export function textKey(text: string): KeyInput {
  const isOneCharacter = text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
  return isOneCharacter ? characterKey(text, 0, text) : {...namedKey('', 0, text), text};
}

const controlNames: Record<number, string> = {
  8: 'backspace',
  9: 'tab',
  13: 'enter',
  27: 'escape',
  127: 'backspace',
};

/** The key of a C0 control or DEL. */
export function controlKey(code: number, modifiers: number, sequence: string): KeyInput {
  const name = controlNames[code];
  if (name) return namedKey(name, modifiers, sequence);
  const character = code === 0 ? ' ' : String.fromCharCode(code + 0x40).toLowerCase();
  return characterKey(character, modifiers | ctrl, sequence);
}

export const isControl = (code: number): boolean => code < 0x20 || code === 0x7f;

export const escapeKey = namedKey('escape', 0, '\x1b');
