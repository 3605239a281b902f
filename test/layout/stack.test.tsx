import {Box, Text} from 'platen';
import {render} from 'platen/testing';
import {createRef} from 'react';
import {expect, test} from 'vitest';
import {liveYogaNodes} from '../../layout/yoga-box.js';
import {randomFrom} from '../support/random-app.js';

const seeds = Number(process.env.SEEDS ?? 600);
const alignments = ['flex-start', 'center', 'flex-end', 'stretch'];
const spacings = ['margin', 'padding'].flatMap(name =>
  ['', 'X', 'Y', 'Top', 'Bottom', 'Left', 'Right'].map(side => name + side),
);

const stackProps = {
  flexDirection: ['column', 'column', 'row'],
  alignItems: alignments,
  alignSelf: alignments,
  justifyContent: ['center', 'flex-end', 'space-between'],
  width: [0, 3, 9, 20, 31],
  height: [0, 1, 4, 9],
  flexShrink: [0, 2],
  borderStyle: ['single'],
  borderTop: [false],
  display: ['none', 'flex', 'flex'],
  ...Object.fromEntries([...spacings, 'gap', 'rowGap', 'columnGap'].map(name => [name, [0, 1, 2]])),
};
const otherProps = {
  flexGrow: [1, 2],
  flexBasis: [0, 5, '40%'],
  flexWrap: ['wrap'],
  width: ['33%', '50%', 7.5],
  height: ['50%'],
  minWidth: [12],
  maxHeight: [3],
  position: ['absolute'],
  left: [2],
  marginTop: [-1],
  alignItems: ['baseline'],
  alignSelf: ['baseline'],
  flexDirection: ['column-reverse'],
};

function randomTree(random, depth, key) {
  if (depth === 0 || random.chance(0.25))
    return <Text key={key}>{random.pick(['a', 'two words', 'x\ny', '日本', ''])}</Text>;
  const props = {};
  for (let count = random.int(0, 4); count > 0; count--) {
    const table = random.chance(0.1) ? otherProps : stackProps;
    const name = random.pick([...Object.keys(table), 'flexDirection', 'alignItems']);
    props[name] = random.pick(table[name]);
  }
  const children = Array.from({length: random.int(0, 3)}, (_, index) =>
    randomTree(random, depth - 1, index),
  );
  return (
    <Box key={key} {...props}>
      {children}
    </Box>
  );
}

const elementsIn = node =>
  node.isShown ? [node, ...(node.text ? [] : node.childNodes.flatMap(elementsIn))] : [];
const boxesOf = ref =>
  elementsIn(ref.current).map(({left, top, width, height}) => [left, top, width, height].join());

test('stacks are laid out as Yoga lays them out', {timeout: 3_600_000}, () => {
  const differing = [];
  let [stacked, total] = [0, 0];
  for (let seed = 1; seed <= seeds; seed++) {
    const random = randomFrom(seed);
    const options = {
      columns: random.pick([20, 45, 100]),
      rows: random.pick([6, 40]),
      fullscreen: random.chance(0.5),
    };
    const tree = randomTree(random, 4, 0);
    const [plain, whole] = [createRef(), createRef()];
    const apps = [
      render(
        <Box ref={plain} flexDirection="column">
          {tree}
        </Box>,
        options,
      ),
      // Baselines turn stacks off, and in a column they mean nothing else.
      render(
        <Box ref={whole} flexDirection="column" alignSelf="baseline" width="100%">
          {tree}
        </Box>,
        options,
      ),
    ];
    expect(elementsIn(whole.current).every(node => node.box)).toBe(true);
    if (boxesOf(plain).join(' ') !== boxesOf(whole).join(' ')) differing.push(seed);
    stacked += elementsIn(plain.current).filter(node => !node.box).length;
    total += elementsIn(plain.current).length;
    for (const app of apps) app.unmount();
  }
  expect(differing).toEqual([]);
  expect(stacked / total).toBeGreaterThan(0.2);
});

test('a table that fits is one Yoga node, and only the row that overflows gets more', () => {
  const table = text => (
    <Box flexDirection="column">
      {['one', text, 'three'].map((cell, index) => (
        <Box key={index} gap={1}>
          <Box width={5}>
            <Text>{cell}</Text>
          </Box>
          <Text>|</Text>
        </Box>
      ))}
    </Box>
  );
  const app = render(null);
  const baseline = liveYogaNodes();
  app.rerender(table('two'));
  expect(liveYogaNodes() - baseline).toBe(1);
  app.rerender(table('too long'));
  expect(app.lines()).toEqual(['one   |', 'too   |', 'long', 'three |']);
  expect(liveYogaNodes() - baseline).toBe(7);
});

test('an element inside a stack gets a Yoga node when its ref is asked for one', () => {
  const ref = createRef();
  render(
    <Box padding={2}>
      <Box>
        <Box ref={ref} marginLeft={1} width={7} height={2} />
        <Text>x</Text>
      </Box>
    </Box>,
  );
  expect(ref.current.yogaNode.getComputedLayout()).toMatchObject({left: 1, width: 7, height: 2});
});
