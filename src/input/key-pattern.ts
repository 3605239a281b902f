import type {KeyInput} from './events.js';
import type {KeyEvent} from './handlers.js';

export type KeyPattern = {
  readonly name: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly super: boolean;
};

const modifierNames: Record<string, 'ctrl' | 'alt' | 'shift' | 'super'> = {
  ctrl: 'ctrl',
  control: 'ctrl',
  alt: 'alt',
  meta: 'alt',
  option: 'alt',
  shift: 'shift',
  super: 'super',
  cmd: 'super',
};

const aliases: Record<string, string> = {
  esc: 'escape',
  return: 'enter',
  del: 'delete',
  ' ': 'space',
};

const namedKeys =
  /^(up|down|left|right|home|end|page(up|down)|insert|delete|backspace|enter|tab|escape|space|f\d\d?)$/;

/** Reads a key such as `ctrl+k`, `shift+tab`, `G`, `?` or `ctrl++`. */
export function parseKeyPattern(text: string): KeyPattern {
  const [, prefix, key] = /^((?:[^+]+\+)*)(.*)$/s.exec(text) ?? [];
  const lower = key.toLowerCase();
  const name = Object.hasOwn(aliases, lower) ? aliases[lower] : lower;
  if ([...name].length !== 1 && !namedKeys.test(name)) {
    throw new TypeError(
      `"${text}" is not a key. Write a character, or a name such as enter, escape, up or f1, after any of ctrl+, alt+ and shift+.`,
    );
  }
  // A capital on its own is a shifted letter, but Ctrl+K is commonly written for ctrl+k.
  const isCapital = prefix === '' && key.length === 1 && key !== lower;
  const pattern = {name, ctrl: false, alt: false, shift: isCapital, super: false};
  for (const word of prefix.toLowerCase().split('+').slice(0, -1)) {
    if (!Object.hasOwn(modifierNames, word)) {
      throw new TypeError(`"${word}" in "${text}" is not one of ctrl, alt, shift and super.`);
    }
    pattern[modifierNames[word]] = true;
  }
  return pattern;
}

function matchesPattern(key: KeyInput, pattern: KeyPattern): boolean {
  if (key.ctrl !== pattern.ctrl || key.alt !== pattern.alt || key.super !== pattern.super)
    return false;
  // Which keys make a symbol such as ? depends on the layout, so Shift does not count for one.
  const isSymbol = pattern.name.length === 1 && pattern.name === pattern.name.toUpperCase();
  if (isSymbol && !pattern.shift) return (key.text || key.name) === pattern.name;
  return key.name === pattern.name && key.shift === pattern.shift;
}

const MAX_REMEMBERED = 1000;
const patterns = new Map<string, KeyPattern>();

function patternOf(text: string): KeyPattern {
  let pattern = patterns.get(text);
  if (!pattern) {
    if (patterns.size >= MAX_REMEMBERED) patterns.clear();
    pattern = parseKeyPattern(text);
    patterns.set(text, pattern);
  }
  return pattern;
}

export const isKey = (key: KeyInput, text: string): boolean => matchesPattern(key, patternOf(text));

/** Whether two spellings, such as `Esc` and `escape`, name one key. */
export const isSameKey = (a: string, b: string): boolean =>
  JSON.stringify(patternOf(a)) === JSON.stringify(patternOf(b));

/** Whether a key has Ctrl, Alt or Super, and so cannot be typing. */
export function isChord(text: string): boolean {
  const key = patternOf(text);
  return key.ctrl || key.alt || key.super;
}

/** The keys of a sequence such as `g g`, each checked. A space at either end is the key of that name. */
export function parseSequence(text: string): string[] {
  const steps = text.split(/(?<=\S) +(?=\S)/);
  for (const step of steps) patternOf(step);
  return steps;
}

export const toKeyEvent = (key: KeyInput, consume: () => void): KeyEvent => ({
  ...key,
  consume,
  is: (...keys) => keys.some(text => isKey(key, text)),
});
