import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {cellsOf} from './support/cells.js';
import {differenceIn, explain} from './trees/compare.js';
import {randomTrees} from './trees/generate.js';

// `npm run test:ink-trees` sets the mode.
const isFull = import.meta.env.MODE === 'full';
const count = Number(process.env.TREES ?? (isFull ? 2000 : 100));
const seed = Number(process.env.SEED ?? 1);
const mostExplained = Number(process.env.EXPLAIN ?? 5);
const samples = randomTrees(count, seed);

const propsIn = (node, type) =>
  typeof node === 'string'
    ? []
    : [
        ...(node.type === type ? Object.keys(node.props) : []),
        ...node.children.flatMap(child => propsIn(child, type)),
      ];

test.each(['Box', 'Text'])('the trees use every prop that Ink declares for %s', type => {
  const file = new URL(`node_modules/ink/build/components/${type}.d.ts`, import.meta.url);
  const declared = [...readFileSync(file, 'utf8').matchAll(/^ {4}readonly '?([\w-]+)/gm)].map(
    ([, name]) => name,
  );
  const used = randomTrees(200, 1).flatMap(({tree}) => propsIn(tree, type));
  expect(new Set([...used, 'children'])).toEqual(new Set([...declared, 'children']));
});

test('the comparison sees characters, styles, links and coloured blanks', () => {
  expect(
    cellsOf('\x1b[1;31ma\x1b[0m \x1b]8;;x:y\x07b\x1b]8;;\x07\n👩‍💻\x1b[44m \x1b[0m  '),
  ).toEqual([
    ['a{fg=1 bold}', ' ', 'b{underline link=x:y}'],
    ['👩‍💻', '', ' {bg=4}'],
  ]);
});

// About one tree in 100 differs in cells, in the ways that docs/from-ink.md lists. A string differs a
// little more often, as Ink lays a tree with Static out twice for it.
test.for([
  ['cells of renderToString', 'string', 98],
  ['cells in a terminal', 'terminal', 99],
  ['words for a screen reader', 'screenReader', 99],
])(
  `the %s are Ink's (%s), in at least %i trees in 100`,
  {timeout: count * 2000},
  async ([what, view, percent]) => {
    const different = [];
    for (const sample of samples) if (await differenceIn(view, sample)) different.push(sample);
    const equal = count - different.length;
    if (isFull) {
      console.log(`${what}: ${equal} of ${count} equal, with seed ${seed}`);
      for (const sample of different.slice(0, mostExplained))
        console.log(await explain(view, sample));
    }
    expect(equal, 'npm run test:ink-trees shows the differences').toBeGreaterThanOrEqual(
      (count * percent) / 100,
    );
  },
);
