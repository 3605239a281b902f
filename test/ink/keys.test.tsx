import {describe, expect, test} from 'vitest';
import {ink, platen} from './support/engines.js';
import {mount} from './support/mount.js';

const words = text => text.trim().split(/\s+/);
const ascii = Array.from({length: 128}, (_, code) => String.fromCharCode(code));
const modifiers = [2, 3, 4, 5, 6, 7, 8, 9, 17, 33, 65, 129];
// Outside the kitty protocol 9 is Meta, which Ink takes for Super.
const legacyModifiers = modifiers.filter(modifier => modifier !== 9);
const withModifiers = (template, keys, held = legacyModifiers) =>
  keys.flatMap(key => held.map(modifier => template(key, modifier)));
const editingKeys = [2, 3, 5, 6, 7, 8, 11, 15, 24];

const groups = {
  'single bytes': ascii,
  text: ['é', 'É', 'я', '日', '😀', 'Hello, World', 'a\bâ', '\x7f\x7f', '\x1b[B\x1b[B\r'],
  Alt: [...ascii.filter(key => !'[]OP_'.includes(key)), 'é', 'É', '\x1b[A', '\x1b[3~'].map(
    key => `\x1b${key}`,
  ),
  xterm: [
    ...[...'ABCDEFHPQRSZ', '1~', '4~', ...editingKeys.map(key => `${key}~`)].map(
      body => `\x1b[${body}`,
    ),
    ...[...'ABCDFHMPQRS', '5A', '1;2P'].map(body => `\x1bO${body}`),
    ...withModifiers((key, modifier) => `\x1b[1;${modifier}${key}`, [...'ABCDFHPS']),
    ...withModifiers((key, modifier) => `\x1b[${key};${modifier}~`, editingKeys),
  ],
  'rxvt, Linux and PuTTY': words('[a [d Oa Od [3$ [3^ [7$ [8^ [[A [[E [[5~ [[6~').map(
    body => `\x1b${body}`,
  ),
  kitty: [
    ...withModifiers(
      (key, modifier) => `\x1b[${key};${modifier}u`,
      [9, 13, 27, 32, 49, 97, 127, 1089],
      modifiers,
    ),
    ...words(`97u 97;1:2u 97;5:3u 97:65;2u 97;2;65u 0;;229u 97;;97:98u 97;3;229u 128512u 1;1:3A 3;5:2~
      57414u 57417u 57426u 57441;2u 57376u 57428u 57399;129;48u`).map(body => `\x1b[${body}`),
  ],
  'pastes, with no usePaste': ['a\r\nb', 'A'].map(text => `\x1b[200~${text}\x1b[201~`),
  'reports and replies': words('I O <0;1;1M ?1u ?62c 5;5R').map(body => `\x1b[${body}`),
};

/** What `useInput` is called with, for each read. */
async function inputsOf(engine, reads) {
  const calls = [];
  function Listener() {
    engine.useInput((input, key) => calls.push([input, key]));
    return null;
  }
  const {type, unmount} = await mount(engine, <Listener />, {exitOnCtrlC: false});
  const results = {};
  for (const read of reads) {
    await type(read);
    if (read.endsWith('\x1b')) await expect.poll(() => calls).not.toEqual([]);
    results[JSON.stringify(read)] = calls.splice(0);
  }
  await unmount();
  return results;
}

test.each(Object.entries(groups))('useInput gets what it gets in Ink: %s', async (_, reads) => {
  expect(await inputsOf(platen, reads)).toEqual(await inputsOf(ink, reads));
});

describe('where Platen reads the bytes otherwise', () => {
  const summary = ([input, key]) =>
    [JSON.stringify(input), ...Object.keys(key).filter(name => key[name] === true)].join(' ');

  test.each([
    ['hi\r', ['"hi\\r"'], ['"hi"', '"\\r" return']],
    ['a\tb', ['"a\\tb"'], ['"a"', '"" tab', '"b"']],
    ['\x1b[27;2;13~', [], ['"\\r" return shift']],
    ['\x1b[1089::99;5u', ['"с" ctrl'], ['"c" ctrl']],
    ['\x1b[200~\r\x1b[201~', ['"\\r" return'], ['"\\r"']],
    ['\x1b[1;10D', ['"" leftArrow shift super'], ['"" leftArrow shift meta']],
    ['\x1b[3;9~', ['"" delete super'], ['"" delete meta']],
    ['\x1bOp', [], ['"0"']],
    ['\x1b[57399u', ['""'], ['"0"']],
  ])('%j is %j in Ink and %j in Platen', async (read, inInk, inPlaten) => {
    const seen = async engine => Object.values(await inputsOf(engine, [read]))[0].map(summary);
    expect(await seen(ink)).toEqual(inInk);
    expect(await seen(platen)).toEqual(inPlaten);
  });
});
