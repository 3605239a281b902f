import fc from 'fast-check';
import {Box, fitLines, renderToString, splitGraphemes, Text, textWidth} from 'platen';
import stringWidth from 'string-width';
import {describe, expect, test} from 'vitest';
import {PLAIN} from '../../layout/text/cell-style.js';
import {MAX_CLUSTER_LENGTH} from '../../layout/text/glyph-table.js';
import {EMPTY_TEXT, shapeSpans} from '../../layout/text/shape.js';
import {commonWidth} from '../../layout/text/width.js';

const segmenter = new Intl.Segmenter();
const segments = text => Array.from(segmenter.segment(text), ({segment}) => segment);
const styled = node => renderToString(node, {colorDepth: 24});

const clusters = [
  'มา',
  'นี่',
  'ทำ',
  'नमस्ते',
  '🇮🇹',
  '\u1112\u1161\u11ab',
  '👩‍💻',
  '❤️',
  'e\u0301',
  '日',
  'a',
];
const mixed = fc.array(fc.constantFrom(...clusters), {maxLength: 150}).map(parts => parts.join(''));
const seeded = {seed: 1, numRuns: 100};

describe('widths', () => {
  test('every character on the fast path has the width and the boundaries that the authorities give it', () => {
    const common = Array.from({length: 0x1_00_00}, (_, code) => code).filter(commonWidth);
    const wrong = common.filter(code => {
      const character = String.fromCharCode(code);
      return (
        stringWidth(character) !== commonWidth(code) ||
        segments(`a${character}${character}a`).length !== 4
      );
    });
    expect(common.length).toBeGreaterThan(30_000);
    expect(wrong).toEqual([]);
  });

  test.each([
    '日本語',
    '👩‍💻',
    '❤️',
    '🇮🇹',
    '1️⃣',
    '👍🏽',
    'e\u0301',
    '\u1112\u1161\u11ab',
    'ｱｲ',
    'a\u200bb',
    '\x1b[1mx\x1b[m',
  ])('%s is as wide as string-width says', text => expect(textWidth(text)).toBe(stringWidth(text)));

  test('a cluster has a cell for each letter that terminals draw apart', () => {
    expect(['ทำ', 'स्ते', 'นี่'].map(text => textWidth(text))).toEqual([2, 2, 1]);
  });

  test('ambiguous characters are wide only when asked', () => {
    expect([textWidth('○→…'), textWidth('○→…', {ambiguousWidth: 2})]).toEqual([3, 6]);
  });
});

describe('graphemes', () => {
  test('text is split as Intl.Segmenter splits it, across the pieces that it is cut into', () => {
    const flags = '🇮🇹🇯🇵'.repeat(200);
    expect(splitGraphemes(`x${flags}\r\n`)).toEqual(segments(`x${flags}\r\n`));
    fc.assert(
      fc.property(mixed, text => void expect(splitGraphemes(text)).toEqual(segments(text))),
      seeded,
    );
  });

  test.each(['wrap', 'wrap-trim', 'hard'])('%s loses no code point and splits no cluster', wrap => {
    const check = (text, width) => {
      const lines = fitLines(text, width, {wrap});
      expect(lines.flatMap(segments)).toEqual(segments(text));
      expect(Math.max(0, ...lines.map(line => textWidth(line)))).toBeLessThanOrEqual(width);
    };
    fc.assert(fc.property(mixed, fc.integer({min: 2, max: 30}), check), seeded);
  });

  test.each(['truncate', 'truncate-start', 'truncate-middle'])(
    '%s is never too wide and keeps clusters whole',
    wrap => {
      const check = (text, width, ambiguousWidth) => {
        const [line = ''] = fitLines(text, width, {wrap, ambiguousWidth});
        const whole = new Set(['…', ...segments(text)]);
        expect(textWidth(line, {ambiguousWidth})).toBeLessThanOrEqual(width);
        expect(segments(line).filter(cluster => !whole.has(cluster))).toEqual([]);
      };
      fc.assert(fc.property(mixed, fc.nat(30), fc.constantFrom(1, 2), check), seeded);
    },
  );

  test('CJK cut at any width leaves the border in place', () => {
    const cut = width =>
      renderToString(
        <Box borderStyle="single" width={width}>
          <Text wrap="truncate">日本語です</Text>
        </Box>,
      ).split('\n')[1];
    expect([cut(7), cut(8)]).toEqual(['│日本…│', '│日本… │']);
  });

  test('a cluster of 200 combining marks is capped, and what follows it is kept', () => {
    const [line] = fitLines(`e${'\u0301'.repeat(200)}x`, 80);
    expect(line).toBe(`e${'\u0301'.repeat(MAX_CLUSTER_LENGTH - 1)}x`);
    expect(textWidth(`e${'\u0301'.repeat(100_000)}x`)).toBe(2);
  });

  test('one line of a megabyte of mixed CJK wraps whole', () => {
    const text = '日本語 text 👩‍💻 한글e\u0301'.repeat(28_000);
    expect(Buffer.byteLength(text)).toBeGreaterThan(1_000_000);
    expect(fitLines(text, 80, {wrap: 'hard'}).join('')).toBe(text);
  });
});

test('a text that is added to piece by piece is shaped as it would be whole', () => {
  const piece = fc.constantFrom(
    'ab',
    ' ',
    '\r',
    '\n',
    '\t',
    '日本',
    '\u0301',
    '\u200d',
    '\u200b',
    '\xad',
    '👩',
    '🇮',
    '\ud83d',
    '\udcbb',
  );
  const check = steps => {
    let spans = [{text: 'long '.repeat(300), style: PLAIN}];
    let shaped = EMPTY_TEXT;
    for (const [text, action] of steps) {
      const before = action === 'add' ? spans : spans.slice(0, -1);
      const kept = {add: '', extend: spans.at(-1).text, cut: spans.at(-1).text.slice(0, -3)}[
        action
      ];
      spans = [...before, {text: kept + text, style: PLAIN}];
      shaped = shapeSpans(spans, 1, shaped);
      const {cells, runs, lines, hints} = shapeSpans(spans, 1);
      expect([...(shaped.hints ?? [])]).toEqual([...(hints ?? [])]);
      expect([shaped.cells.join(), shaped.runs, shaped.lines]).toEqual([cells.join(), runs, lines]);
    }
    expect(shaped.resume).toBeDefined();
  };
  const action = fc.constantFrom('add', 'extend', 'extend', 'extend', 'cut');
  fc.assert(
    fc.property(fc.array(fc.tuple(piece, action), {minLength: 20, maxLength: 40}), check),
    seeded,
  );
});

test('wrap-trim drops the spaces at a break, and wrap keeps them', () => {
  expect(fitLines('hello world foo', 5)).toEqual(['hello', ' ', 'world', ' foo']);
  expect(fitLines('  hello   world foo', 8, {wrap: 'wrap-trim'})).toEqual([
    '  hello',
    'world',
    'foo',
  ]);
  expect(fitLines('go 日本語です', 7, {wrap: 'wrap-trim'})).toEqual(['go 日本', '語です']);
});

describe('text stays text', () => {
  test.each([
    ['a\tb', 'a       b'],
    ['x\r\ny', 'x\ny'],
    ['x\ry', 'x\ny'],
    ['a\0b\x7f\x08c', 'abc'],
    ['a\ud800b', 'a\ufffdb'],
    ['a\u202eb', 'ab'],
    ['a\x1b]52;c;aGk=\x07b', 'ab'],
    ['a\x1b]0;title\x1b\\b', 'ab'],
    ['a\x1b[2J\x1b[5;5H\x1b[?1049h\x1b[>4;2m\x1bcb', 'ab'],
    ['a\x1bPq#0\x1b\\b', 'ab'],
    ['a\x1bPtmux;\x1b\x1b]52;c;aGk=\x07\x1b\\b', 'ab'],
    ['a\x9b2J\x9d0;title\x9c\x85b', 'ab'],
    ['a\x1b]8;;http://x\x9b2J\x07b', 'ab'],
    ['a\x1b', 'a'],
  ])('%j shows as %j', (text, shown) => expect(styled(<Text>{text}</Text>)).toBe(shown));

  test('whatever a string holds, only styles and links come out as sequences', () => {
    const unit = fc.constantFrom(
      '\x1b',
      '[',
      ']',
      'P',
      '\\',
      '\x07',
      '\x9b',
      '\x9d',
      '\x9c',
      '8;;',
      '31',
      'm',
      'J',
      '\r',
      '\0',
      '\u0600',
      '\u0301',
      'a',
    );
    const check = text => {
      const rest = styled(<Text>{text}</Text>).replace(
        /\x1b\[[\d;]*m|\x1b\]8;[^\p{Cc}]*\x07|\n/gu,
        '',
      );
      expect(rest).not.toMatch(/\p{Cc}/u);
    };
    fc.assert(fc.property(fc.string({unit, maxLength: 14}), check), {seed: 1, numRuns: 500});
  });

  test('styles and links that a string leaves open end with their Text', () => {
    const open = '\x1b[1;38:2::1:2:3m\x1b]8;;https://example.com\x07a';
    expect(
      styled(
        <Text>
          <Text>{open}</Text>b
        </Text>,
      ),
    ).toBe('\x1b]8;;https://example.com\x07\x1b[1m\x1b[38;2;1;2;3ma\x1b[39m\x1b[22m\x1b]8;;\x07b');
  });
});
