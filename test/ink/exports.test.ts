import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {ink, platen} from './support/engines.js';
import {typeErrors} from './support/typescript.js';

test('every value that Ink exports is exported', () => {
  expect(Object.keys(platen)).toEqual(expect.arrayContaining(Object.keys(ink)));
  expect(platen.kittyFlags).toEqual(ink.kittyFlags);
  expect(platen.kittyModifiers).toEqual(ink.kittyModifiers);
});

test("Platen's types can stand in for Ink's", () => {
  expect(typeErrors(fileURLToPath(new URL('fixtures/types', import.meta.url)))).toBe('');
});
