import fc from 'fast-check';
import {LineBreaker} from 'linebreak';
import {Box, fitLines, renderToString, ScrollView, Text, textWidth} from 'platen';
import {Code} from 'platen/ui';
import {createRef} from 'react';
import {describe, expect, test} from 'vitest';
import {lastBreak} from '../../layout/text/break-places.js';
import {shapeString} from '../../layout/text/shape.js';
import {read} from '../support/reader.js';

const prose = (text, width, options) => fitLines(text, width, {wrap: 'wrap-trim', ...options});
const seeded = {seed: 14, numRuns: 300};

test.each([
  ['你好世界，再见', 8, ['你好世', '界，再见']],
  ['请运行（安装）', 8, ['请运行', '（安装）']],
  ['请先运行install命令', 10, ['请先运行', 'install命', '令']],
  ['他说“你好”然后走了', 6, ['他说', '“你好”', '然后走', '了']],
  ['他想了——然后', 7, ['他想了', '——然后']],
  ['これはサーバーです', 8, ['これは', 'サーバー', 'です']],
  ['价格是￥100元', 8, ['价格是', '￥100元']],
  ['abc defg ，h', 8, ['abc', 'defg ，h']],
  ['abcdefgh，i', 8, ['abcdefg', 'h，i']],
  ['서버에 연결되었습니다 React를', 16, ['서버에', '연결되었습니다', 'React를']],
  ['연결되었습니다.', 14, ['연결되었습니', '다.']],
  ['ภาษาไทยง่ายนิดเดียว', 8, ['ภาษาไทย', 'ง่ายนิด', 'เดียว']],
  ['done🎉🎉👩‍💻!', 10, ['done🎉🎉', '👩‍💻!']],
  ['go नमस्ते', 5, ['go', 'नमस्ते']],
  ['one\u200btwo\u200bthree', 8, ['onetwo', 'three']],
  ['it is 10\u00a0kB', 9, ['it is', '10\u00a0kB']],
  ['日本語\u2060版', 6, ['日本', '語版']],
  ['a non\u2011stop', 8, ['a', 'non\u2011stop']],
  ['Donau\u00addampf\u00adschiff', 11, ['Donaudampf-', 'schiff']],
  ['Donau\u00addampf\u00adschiff', 10, ['Donau-', 'dampf-', 'schiff']],
  ['Donau\u00addampf', 5, ['Donau', 'dampf']],
  ['a well-known fact', 9, ['a well-', 'known', 'fact']],
  ['wait—what', 7, ['wait—', 'what']],
  ['Il dit « oui » !', 10, ['Il dit', '« oui » !']],
  ['sagt „ja“ dazu', 10, ['sagt „ja“', 'dazu']],
  [
    'https://example.com/docs/getting-started',
    26,
    ['https://example.com/docs/', 'getting-started'],
  ],
  ['    indentedwordthatislong', 12, ['    indented', 'wordthatislo', 'ng']],
  [`a${'.'.repeat(20)}`, 12, [`a${'.'.repeat(11)}`, '.'.repeat(9)]],
])('%s in %i cells', (text, width, lines) => {
  expect(prose(text, width)).toEqual(lines);
});

test.each([
  '--dry-run',
  '(--dry-run)',
  '-5',
  '–5',
  '1/2',
  'and/or',
  'e-mail',
  '2024-01-15',
  'src/my-app/index.ts',
  'my-file.txt',
  'https://a.io/b-c?d=e',
  'first-last@a.io',
  '.env',
  '/usr/bin',
  '!=',
  'C++',
  '$5.00',
])('%s moves to the next line whole', word => {
  const width = textWidth(word);
  for (let length = 1; length <= width; length++) {
    const before = 'x'.repeat(length);
    expect(prose(`${before} ${word}`, width)).toEqual([before, word]);
  }
});

test('letters that are wide only by the option stay in their words', () => {
  expect(prose('да привет', 12, {ambiguousWidth: 2})).toEqual(['да', 'привет']);
});

test("Ink's wrap takes no notice of any of this", () => {
  expect(fitLines('你好世界，再见', 8)).toEqual(['你好世界', '，再见']);
  expect(fitLines('Donau\u00addampf\u200bschiff', 7)).toEqual(['Donauda', 'mpfschi', 'ff']);
});

describe('against an implementation of UAX 14', () => {
  /** The cells at which Unicode lets a line begin. */
  const allowed = text =>
    Array.from(new LineBreaker(text), ({position}) => textWidth(text.slice(0, position))).slice(
      0,
      -1,
    );

  function found(text) {
    const shaped = shapeString(text, 1);
    const places = [];
    for (let at = shaped.cells.length - 1; at > 0; at--) {
      if (shaped.cells[at] > 0 && lastBreak(shaped, 0, at, at) === at) places.unshift(at);
    }
    return places;
  }

  const charactersOf = (...ranges) =>
    ranges
      .flatMap(([first, last]) => Array.from({length: last - first + 1}, (_, at) => first + at))
      .map(code => String.fromCodePoint(code))
      .filter(character => !/[\p{C}\p{DI}\p{M}\p{Zl}\p{Zp}ﾞﾟ]/u.test(character));

  const differing = (characters, sample) =>
    characters.filter(one => found(sample(one)).join() !== allowed(sample(one)).join()).join('');

  test('each character of Latin, punctuation, Chinese and Japanese breaks alike among ideographs', () => {
    const characters = charactersOf(
      [0x21, 0x24f],
      [0x2000, 0x2037],
      [0x3000, 0x4e20],
      [0xfe10, 0xfe19],
      [0xfe30, 0xfe6f],
      [0xff01, 0xffe6],
      [0x1f600, 0x1f64f],
      [0x20000, 0x20010],
    );
    // Unicode ties a dictionary's mark of stress to what follows, and half a vertical mark to the other.
    expect(differing(characters, one => `中${one}文`)).toBe('´〵');
  });

  test('mixed prose breaks in the same places', () => {
    const piece = fc.constantFrom(
      ...'中 文 かな ちょっと データ 人々 install café 42 🎉 👩‍💻 🇮🇹 （注） 「引用」 (中)文 中， 文。 中！ 中、 中：'.split(
        ' ',
      ),
      ...['a, ', 'b. ', 'c ', 'd\u00a0e', 'f\u200bg', '中\u2060文', 'h—i', 'j… ', 'k ! ', '( l ) '],
    );
    const check = pieces => {
      const text = pieces.join('').trimEnd();
      expect(found(text)).toEqual(allowed(text));
    };
    fc.assert(fc.property(fc.array(piece, {minLength: 1, maxLength: 12}), check), seeded);
  });
});

describe('any text', () => {
  const piece = fc.constantFrom(
    ...'a word well-known --x a/b . , ( ) « » 中 ， （ 한글 ไทย ทำ 👩‍💻 — \u200b \u2060 \u00a0'.split(
      ' ',
    ),
    ' ',
    '   ',
    '\n',
  );
  const text = fc.array(piece, {maxLength: 40}).map(pieces => pieces.join(''));
  const width = fc.integer({min: 2, max: 24});
  const visible = string => string.replace(/[ \n\u200b\u2060]/g, '');

  test('loses only spaces, and fits', () => {
    const check = (source, cells) => {
      const lines = prose(source, cells);
      expect(visible(lines.join(''))).toBe(visible(source));
      expect(textWidth(lines.join('\n'))).toBeLessThanOrEqual(cells);
    };
    fc.assert(fc.property(text, width, check), seeded);
  });

  test('has the same rows in a box that shrinks to it', () => {
    const check = (source, cells) => {
      const lines = prose(source, cells);
      expect(prose(source, Math.max(1, textWidth(lines.join('\n'))))).toEqual(lines);
    };
    fc.assert(fc.property(text, width, check), seeded);
  });

  test.each(['a-', '，', '( ', ' .', 'ก', 'a\u00ad', '\u00a0', ' '])(
    'of %j alone wraps at length',
    unit => {
      expect(prose(`x${unit.repeat(100_000)}x`, 80).at(-1)).toMatch(/x$/);
    },
  );
});

test('a long line of code keeps its indent and every character', () => {
  const line = '    call(a-b, "https://example.com/x-y", [1, 2]); // 注释，很长';
  for (let columns = 8; columns < 64; columns++) {
    const shown = renderToString(<Code padding={0}>{line}</Code>, {columns, colorDepth: 1});
    expect(shown).toMatch(/^ {4}c/);
    expect(shown.replace(/\s/g, '')).toBe(line.replace(/\s/g, ''));
  }
});

test('a copy has neither the breaks nor the hyphen that wrapping made', async () => {
  const app = read(
    <Box width={11} onWheel={() => {}}>
      <Text wrap="wrap-trim">{'Donau\u00addampf\u00adschiff well-known 运行install，好'}</Text>
    </Box>,
  );
  await app.waitUntilRenderFlush();
  expect(app.rows().slice(0, 5)).toEqual([
    'Donaudampf-',
    'schiff',
    'well-known',
    '运行',
    'install，好',
  ]);
  await app.drag('Donau', {x: 29, y: 7});
  expect(app.copied()).toBe('Donaudampfschiff well-known 运行install，好');
});

test('the top line of prose without spaces stays through resizes', async () => {
  const ref = createRef();
  const clauses = Array.from({length: 200}, (_, at) => `第${at}（项），Ab\u00adsatz`);
  const app = read(
    <ScrollView ref={ref}>
      <Text wrap="wrap-trim">{clauses.join('')}</Text>
    </ScrollView>,
  );
  ref.current.scrollTo(31);
  await app.waitUntilRenderFlush();
  const before = app.rows();
  const [number] = /\d+/.exec(before[0]);
  for (const columns of [53, 22, 41, 30]) {
    await app.resize(columns, 8);
    expect(app.rows().slice(0, 2).join('')).toContain(number);
  }
  expect(app.rows()).toEqual(before);
});
