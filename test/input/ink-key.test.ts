import {expect, test} from 'vitest';
import {toInkInput} from '../../src/input/ink-key.js';
import {resolveKittyFlags} from '../../src/input/kitty.js';
import {recordInput} from '../support/parse-input.js';

test.each([
  ['a', 'a', {}],
  ['A', 'A', {shift: true}],
  ['É', 'É', {}],
  ['Hello', 'Hello', {}],
  ['\r', '\r', {return: true}],
  ['\n', '\n', {}],
  ['\t', '', {tab: true}],
  ['\0', ' ', {ctrl: true}],
  ['\x7f', '', {backspace: true}],
  ['\x1bB', 'B', {meta: true, shift: true}],
  ['\x1b[A', '', {upArrow: true}],
  ['\x1b[3~', '', {delete: true, eventType: 'press'}],
  ['\x1b[97;2u', 'a', {shift: true, eventType: 'press'}],
  ['\x1b[97;1:3u', 'a', {eventType: 'release'}],
  ['\x1b[27;2;13~', '\r', {return: true, shift: true}],
  ['\x1b[1089::99;5u', 'c', {ctrl: true, eventType: 'press'}],
])('useInput gets %j as %j with %j', (bytes, expectedInput, flags) => {
  const {parser, events} = recordInput();
  parser.feed(bytes);
  const [input, key] = toInkInput(events[0]);
  expect(input).toBe(expectedInput);
  expect(Object.fromEntries(Object.entries(key).filter(([, value]) => value))).toEqual(flags);
});

test('kitty flags add up, and associated text brings all keys as escape codes', () => {
  expect(resolveKittyFlags(['disambiguateEscapeCodes', 'reportEventTypes'])).toBe(3);
  expect(resolveKittyFlags(['reportAssociatedText'])).toBe(24);
  expect(() => resolveKittyFlags(['all'])).toThrow(/unknown flag "all"/);
});
