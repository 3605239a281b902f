import type {KeyInput} from '../events.js';
import {kittyModifiers} from '../kitty.js';
import {isKittyFunctional, kittyFunctionalKey} from './key-names.js';
import {characterKey, controlKey, isControl, namedKey, shortcutModifiers} from './keys.js';

const eventTypes = ['press', 'repeat', 'release'] as const;

/** The `5:3` of `CSI 97;5:3u`: the modifiers plus one, then the kind of event. */
export function readModifiers(field = ''): [modifiers: number, eventType: KeyInput['eventType']] {
  const [modifiers, eventType] = field.split(':').map(Number);
  return [Math.max(modifiers - 1, 0), eventTypes[eventType - 1]];
}

function printable(code: number): string {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  const isText = (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code <= 0x10ffff);
  return isText && !isSurrogate ? String.fromCodePoint(code) : '';
}

/** A key reported by its code point, as modifyOtherKeys and the kitty protocol do. */
export function codePointKey(code: number, modifiers: number, sequence: string): KeyInput {
  if (code !== 0 && isControl(code)) return controlKey(code, modifiers, sequence);
  const name = isKittyFunctional(code) ? kittyFunctionalKey(code) : printable(code);
  const isCharacter = [...name].length === 1;
  return (isCharacter ? characterKey : namedKey)(name, modifiers, sequence);
}

/** `CSI key:shifted:base ; modifiers:event ; text u` */
export function kittyKey(fields: string[], sequence: string): KeyInput {
  const [code, shifted, base] = fields[0].split(':').map(Number);
  const [modifiers, eventType = 'press'] = readModifiers(fields[1]);
  const associated = (fields[2] ?? '').split(':').map(Number).map(printable).join('');

  if (modifiers & shortcutModifiers) {
    // Ctrl+С on a Cyrillic layout is Ctrl+C. Latin layouts such as Dvorak keep their own letters.
    const shortcut = code > 0x7f && printable(base) && !isKittyFunctional(code) ? base : code;
    const key = codePointKey(shortcut, modifiers, sequence);
    return {...key, character: associated || key.character, eventType};
  }

  const key = codePointKey(code, modifiers, sequence);
  const isCapital = key.shift !== ((modifiers & kittyModifiers.capsLock) !== 0);
  const inferred = isCapital ? key.text.toUpperCase() : key.text;
  const text = associated || (key.shift && printable(shifted)) || inferred;
  const character = associated || key.text;
  return {...key, text: eventType === 'release' ? '' : text, character, eventType};
}
