/** By the last letter of `CSI A` or `SS3 A`. */
export const letterKeys: Record<string, string | undefined> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  E: 'clear',
  F: 'end',
  H: 'home',
  P: 'f1',
  Q: 'f2',
  R: 'f3',
  S: 'f4',
};

const functionKeyNumbers = [
  11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34,
];

/** By the number of `CSI 3 ~`. */
export const numberedKeys: Record<number, string | undefined> = {
  1: 'home',
  2: 'insert',
  3: 'delete',
  4: 'end',
  5: 'pageup',
  6: 'pagedown',
  7: 'home',
  8: 'end',
  57427: 'clear',
  ...Object.fromEntries(functionKeyNumbers.map((number, index) => [number, `f${index + 1}`])),
};

const kittyF13 = 57376;
const kittyKeypad0 = 57399;
const kittyKeypad = [
  ...'0123456789./*-+',
  'enter',
  '=',
  ',',
  ...'left right up down pageup pagedown home end insert delete clear'.split(' '),
];

/** Whether the kitty protocol uses this private-use code point for a key that has no character. */
export const isKittyFunctional = (code: number): boolean => code >= 57344 && code <= 63743;

/** The name or keypad character of such a key. Media, lock and modifier keys have none. */
export function kittyFunctionalKey(code: number): string {
  if (code >= kittyF13 && code < kittyKeypad0) return `f${code - kittyF13 + 13}`;
  return kittyKeypad[code - kittyKeypad0] ?? '';
}
