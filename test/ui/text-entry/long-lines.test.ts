import {splitGraphemes, textWidth} from 'platen';
import {expect, test} from 'vitest';
import {adopt} from '../../../src/ui/text-entry/model/adopt.js';
import {graphemeAt} from '../../../src/ui/text-entry/model/boundaries.js';
import {commandFor} from '../../../src/ui/text-entry/model/commands.js';
import {createEditor, insert, undo} from '../../../src/ui/text-entry/model/editor.js';
import {graphemeEnds} from '../../../src/ui/text-entry/model/graphemes.js';
import {ropeOf, splice} from '../../../src/ui/text-entry/model/rope.js';
import {Rows} from '../../../src/ui/text-entry/model/rows.js';
import {TextBuffer} from '../../../src/ui/text-entry/model/text-buffer.js';
import {nextWord, previousWord} from '../../../src/ui/text-entry/model/words.js';
import {Wrapper} from '../../../src/ui/text-entry/model/wrapper.js';
import {randomFrom} from '../../support/random.js';

const look = {ambiguousWidth: 1};
const scotland = '🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}';
const pieces = [
  ...['a', 'word ', ' ', '.', '\t', '日', '한', 'ᄒ', 'ᅡ', 'นี่', 'स्ते', '\u0301', '\u200b', '\u0600'],
  ...['🇯', '🇯🇵', '👩‍💻', '👍🏽', '☝🏽', '❤️', '1️⃣', '\u200d', '-\u200d', scotland],
];

/** Runs of one piece, some of them longer than a leaf of the buffer. */
function randomLine(random, length) {
  let text = '';
  while (text.length < length) {
    const piece = random.pick(pieces);
    const isGrapheme = splitGraphemes(piece + piece).length > 1 || piece === '🇯';
    text += piece.repeat(isGrapheme && random.chance(0.03) ? random.int(100, 900) : 1);
  }
  return text;
}

function stopsOf(text) {
  let end = 0;
  return [0, ...splitGraphemes(text).map(({length}) => (end += length))];
}

const seeds = [1, 2, 3, 4, 5, 6];
const allRows = (buffer, width) => new Rows(buffer, new Wrapper(width, look)).window(0, 1e6);

test.each(seeds)('graphemes and words are found from anywhere in a long line (%i)', seed => {
  const random = randomFrom(seed);
  const text = randomLine(random, 20_000);
  const [buffer, stops] = [new TextBuffer(text), stopsOf(text)];
  expect(graphemeEnds(text)).toEqual(stops.slice(1));
  const isWord = splitGraphemes(text).map(grapheme =>
    /[\p{L}\p{N}\p{M}_\p{Emoji_Presentation}]/u.test(grapheme),
  );
  const isUnspaced = splitGraphemes(text).map(grapheme => /[日น]/.test(grapheme));
  for (let count = 0; count < 300; count++) {
    const index = random.int(0, stops.length - 2);
    const [from, to] = [stops[index], stops[index + 1]];
    expect(graphemeAt(buffer, random.int(from, to - 1))).toEqual({from, to});
    for (const [step, found] of [
      [-1, previousWord(buffer, from)],
      [1, nextWord(buffer, from)],
    ]) {
      const ahead = at => (step < 0 ? at - 1 : at);
      let start = index;
      while (isWord[ahead(start)] === false) start += step;
      const kind = isUnspaced[ahead(start)];
      let end = start;
      while (isWord[ahead(end)] && isUnspaced[ahead(end)] === kind) end += step;
      // Where there are no spaces, the dictionary picks among the stops of the run.
      const inRun = stops.slice(Math.min(start, end), Math.max(start, end) + 1);
      expect(kind ? inRun.filter(stop => stop !== stops[start]) : [stops[end]]).toContain(found);
    }
  }
});

test.each(seeds)('after any edits, the row at any offset is that of a fresh wrap (%i)', seed => {
  const random = randomFrom(seed);
  const width = random.int(12, 90);
  const wrapper = new Wrapper(width, look);
  let buffer = new TextBuffer(randomLine(random, 20_000));
  for (let edit = 0; edit < 4; edit++) {
    const {from} = graphemeAt(buffer, random.int(0, buffer.length));
    const {to} = graphemeAt(buffer, Math.min(buffer.length, from + random.pick([0, 3000])));
    buffer = buffer.replace(from, to, random.pick(['', '\n', 'x', randomLine(random, 3000)]));
    const {text} = buffer;
    const fresh = allRows(new TextBuffer(text), width);
    const parts = fresh.map(row => text.slice(row.from, row.to));
    expect(parts.map((part, y) => part + (fresh[y].endsLine ? '\n' : '')).join('')).toBe(
      `${text}\n`,
    );
    const stops = new Set(stopsOf(text));
    expect(fresh.filter(row => !stops.has(row.from))).toEqual([]);
    expect(parts.filter(part => textWidth(part.replaceAll('\t', '    ')) > width + 1)).toEqual([]);
    for (let count = 0; count < 40; count++) {
      const offset = random.int(0, text.length);
      expect(new Rows(buffer, wrapper).at(offset)).toEqual(
        fresh.findLast(row => row.from <= offset),
      );
    }
  }
});

test('a very long line has a short row only where a section ends, between words', () => {
  const shortRows = text => {
    const rows = allRows(new TextBuffer(text), 70).map(({from, to}) => text.slice(from, to));
    expect(rows.filter(row => !/^(abcdef )+$/.test(row))).toEqual([]);
    return rows.slice(0, -1).filter(row => row.length < 70).length;
  };
  expect(shortRows('abcdef '.repeat(1142))).toBe(0);
  expect(shortRows('abcdef '.repeat(6000))).toBeLessThanOrEqual(10);
});

test.each([8001, 11_925, 11_926, 30_000])('%i letters with no space fill every row', length => {
  const rows = allRows(new TextBuffer('x'.repeat(length)), 75);
  expect(rows.map(row => row.from)).toEqual(
    Array.from({length: Math.ceil(length / 75)}, (_, y) => y * 75),
  );
});

test('the buffer stays shallow however it is edited', () => {
  let rope = ropeOf('');
  for (let count = 0; count < 3000; count++) {
    const at = [0, rope.text.length, rope.text.length >> 1][count % 3];
    rope = splice(rope, at, at, ropeOf('x'.repeat(700)));
  }
  expect(rope.text).toHaveLength(2_100_000);
  expect(rope.height).toBeLessThan(18);
});

test.each(seeds)('parts of a buffer go back in anywhere, as slices of a string do (%i)', seed => {
  const random = randomFrom(seed);
  let text = Array.from({length: 4000}, (_, index) => index).join(' ');
  let buffer = new TextBuffer(text);
  const stretch = () => {
    const from = random.int(0, text.length);
    return [from, Math.min(text.length, from + random.pick([0, 1, 700, 5000]))];
  };
  for (let edit = 0; edit < 200; edit++) {
    const [source, [from, to]] = [stretch(), stretch()];
    buffer = buffer.replace(from, to, buffer.part(...source));
    text = text.slice(0, from) + text.slice(...source) + text.slice(to);
    const probe = stretch();
    expect(buffer.slice(...probe)).toBe(text.slice(...probe));
  }
  expect(buffer.text).toBe(text);
});

test('killing and yanking cannot double a text without end', () => {
  let editor = createEditor('x');
  for (let round = 0; round < 40; round++) {
    for (const key of ['ctrl+u', 'ctrl+y', 'ctrl+y']) {
      editor = commandFor({is: (...keys) => keys.includes(key)})(editor);
    }
  }
  expect(editor.buffer.length).toBe(2 ** 24);
});

test('when a parent alters an edit, the undo step holds only what changed', () => {
  const shown = createEditor(`${'😀'.repeat(10_000)}`);
  const altered = `${'😀'.repeat(5000)}😁${'😀'.repeat(4999)}`;
  const editor = adopt(shown, altered, insert(shown, 'x', 'type'));
  expect(editor.buffer.text).toBe(altered);
  expect(editor.undoSteps.map(step => step.text.text)).toEqual(['😀']);
  expect(undo(editor).buffer.text).toBe(shown.buffer.text);
});
