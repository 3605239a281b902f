import type {Point} from '../../layout/rect.js';
import type {Modifiers} from '../input/events.js';
import {parseKeyPattern} from '../input/key-pattern.js';
import {kittyModifiers} from '../input/kitty.js';

const CSI = '\x1b[';
const finals: Record<string, string> = {
  up: 'A',
  down: 'B',
  right: 'C',
  left: 'D',
  home: 'H',
  end: 'F',
};
const functionKeys = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];
const numbers: Record<string, number> = {
  insert: 2,
  delete: 3,
  pageup: 5,
  pagedown: 6,
  ...Object.fromEntries(functionKeys.map((number, index) => [`f${index + 1}`, number])),
};
const characters: Record<string, string> = {
  enter: '\r',
  tab: '\t',
  backspace: '\x7f',
  escape: '\x1b',
  space: ' ',
};

/** What xterm sends for a key, using modifyOtherKeys where the plain bytes would be ambiguous. */
export function encodeKey(text: string): string {
  const key = parseKeyPattern(text);
  const {name} = key;
  const held = (['shift', 'alt', 'ctrl', 'super'] as const).filter(modifier => key[modifier]);
  const modifiers = 1 + held.reduce((sum, modifier) => sum + kittyModifiers[modifier], 0);
  if (name in finals) return `${CSI}1;${modifiers}${finals[name]}`;
  if (name in numbers) return `${CSI}${numbers[name]};${modifiers}~`;
  if (/^f\d/.test(name)) throw new RangeError(`press('${text}'): function keys go up to f12.`);

  const character = characters[name] ?? (key.shift ? name.toUpperCase() : name);
  const isTyped = held.length === 0 || (held.join() === 'shift' && !(name in characters));
  if (isTyped && name !== 'escape') return character;
  return `${CSI}27;${modifiers};${character.codePointAt(0)}~`;
}

export const encodePaste = (text: string): string => `${CSI}200~${text}${CSI}201~`;

export const buttons = {
  left: 0,
  middle: 1,
  right: 2,
  none: 3,
  wheelUp: 64,
  wheelDown: 65,
  wheelLeft: 66,
  wheelRight: 67,
};

const MOTION = 32;

/** An SGR mouse report. */
export function encodeMouse(
  action: 'down' | 'up' | 'move',
  button: keyof typeof buttons,
  {x, y}: Point,
  {shift, alt, ctrl}: Partial<Modifiers> = {},
): string {
  const held = (shift ? 4 : 0) + (alt ? 8 : 0) + (ctrl ? 16 : 0);
  const code = buttons[button] + held + (action === 'move' ? MOTION : 0);
  return `${CSI}<${code};${x + 1};${y + 1}${action === 'up' ? 'm' : 'M'}`;
}
