import fc from 'fast-check';
import {boxProps, textProps} from './props.js';
import {transforms} from './tree.js';

const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({weight, arbitrary})));
const list = (item, minLength, maxLength) => fc.array(item, {minLength, maxLength, size: 'max'});

const plainWord = weighted(
  [
    12,
    fc.constantFrom(...'a I of the quick brown terminal, 42% src/index.ts well-known'.split(' ')),
  ],
  [1, fc.constant('incomprehensibilities')],
  [2, fc.constantFrom('日本語', 'テキスト', '한글', '中a文')],
  [1, fc.constantFrom('😀', '🎉ok', '❤️', '👩‍💻', '🇯🇵', '👍🏽')],
  [1, fc.constantFrom('café', 'cafe\u0301', 'привет', '✔', '→')],
);
const separator = weighted([24, fc.constant(' ')], [5, fc.constantFrom('', '', '  ', '\n', '\t')]);
const phrase = (word, maxWords) =>
  list(fc.tuple(word, separator), 1, maxWords).map(parts => parts.flat().slice(0, -1).join(''));

// What chalk and terminal-link put round a string.
const markup = fc.constantFrom(
  ...[
    [31, 39],
    [92, 39],
    [44, 49],
    [1, 22],
    [2, 22],
    [4, 24],
    [7, 27],
    ['38;5;99', 39],
    ['48;2;9;8;7', 49],
    ['1;35', 0],
  ].map(([open, close]) => [`\x1b[${open}m`, `\x1b[${close}m`]),
  ['\x1b]8;;https://example.com\x07', '\x1b]8;;\x07'],
);
const styled = fc
  .tuple(markup, phrase(plainWord, 3))
  .map(([[open, close], text]) => open + text + close);
const words = phrase(weighted([10, plainWord], [1, styled]), 7);
const string = weighted(
  [18, words],
  [1, words.map(text => ` ${text} `)],
  [1, fc.constantFrom('', ' ')],
);

const node = (type, props, children = fc.constant([])) =>
  fc.record({type: fc.constant(type), props, children}, {noNullPrototype: true});

const newline = node('Newline', fc.constantFrom({}, {}, {count: 2}));
const spacer = node('Spacer', fc.constant({}));
const transformProps = fc.record(
  {
    transform: fc.constantFrom(...Object.keys(transforms)),
    accessibilityLabel: fc.constant('spoken'),
  },
  {requiredKeys: ['transform']},
);

function inline(depth) {
  if (depth === 0) return string;
  return weighted([12, string], [4, text(depth - 1)], [1, transform(depth - 1)], [1, newline]);
}
const text = depth => node('Text', textProps, list(inline(depth), 1, depth + 1));
const transform = depth =>
  node('Transform', transformProps, list(weighted([1, string], [2, text(depth)]), 1, 1));

function block(depth) {
  const leaves = [
    [10, text(2)],
    [1, transform(1)],
    [1, spacer],
    [1, box(0)],
  ];
  return depth === 0 ? weighted(...leaves) : weighted(...leaves, [12, box(depth)]);
}
const box = depth =>
  depth === 0 ? node('Box', boxProps) : node('Box', boxProps, list(block(depth - 1), 1, 4));

const staticProps = weighted([2, fc.constant({})], [1, boxProps]);
const withStatic = fc
  .tuple(node('Static', staticProps, list(block(1), 1, 3)), box(2))
  .map(([items, parent]) => ({...parent, children: [items, ...parent.children]}));

const sample = fc.record({
  columns: fc.constantFrom(20, 33, 40, 60, 80, 100),
  tree: weighted([9, box(3)], [1, withStatic]),
});

/** The same seed gives the same trees, and a smaller count gives the first of them. */
export const randomTrees = (count: number, seed: number) =>
  fc.sample(sample, {numRuns: count, seed, unbiased: true});
