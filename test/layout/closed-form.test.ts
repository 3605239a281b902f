import {expect, test} from 'vitest';
import {liveYogaNodes} from '../../layout/yoga-box.js';
import {randomFrom} from '../support/random.js';
import {Boxes, box, randomModel} from '../support/random-boxes.js';

const seeds = Array.from({length: Number(process.env.SEEDS ?? 1000)}, (_, index) => index + 1);
const screen = {width: 40, height: 10};

const randomWindow = random => ({
  width: random.pick([20, 45, 100]),
  height: random.pick([6, 40]),
  isFullscreen: random.chance(0.5),
});

/** Where limits contradict each other, Yoga divides by its own rounding error, and gives millions. */
const hasRunAway = boxes => boxes.some(text => /\d{4}/.test(text));

test('every shortcut gives the boxes that Yoga gives', {timeout: 3_600_000}, () => {
  const differing = [];
  let [closed, mixed] = [0, 0];
  for (const seed of seeds) {
    const random = randomFrom(seed);
    const [window, model] = [randomWindow(random), randomModel(random, 4)];
    const whole = new Boxes([structuredClone(model)], window).withYogaThroughout();
    whole.layOut();
    const nodesInWhole = liveYogaNodes();
    expect(nodesInWhole).toBe(whole.boxes.size);
    const expected = whole.finish();

    const quick = new Boxes([model], window);
    quick.layOut();
    if (liveYogaNodes() === 0) closed++;
    else if (liveYogaNodes() < nodesInWhole) mixed++;
    if (`${quick.finish()}` !== `${expected}` && !hasRunAway(expected)) differing.push(seed);
  }
  expect(differing).toEqual([]);
  expect(closed / seeds.length).toBeGreaterThan(0.6);
  expect(mixed / seeds.length).toBeGreaterThan(0.1);
});

test('after any edits, the boxes are those of a fresh tree', {timeout: 3_600_000}, () => {
  const differing = [];
  for (const seed of seeds) {
    const random = randomFrom(seed);
    const [window, model] = [randomWindow(random), randomModel(random, 3)];
    const edited = new Boxes([model], window);
    edited.layOut();
    for (let step = 0; step < 12; step++) {
      for (let edits = random.int(1, 2); edits > 0; edits--) edited.edit(random);
      const fresh = new Boxes([structuredClone(model)], window).finish();
      if (`${edited.layOut()}` !== `${fresh}` && !hasRunAway(fresh)) differing.push(seed);
    }
    expect(edited.isUnsettled).toBe(false);
    edited.finish();
  }
  expect(differing).toEqual([]);
  expect(liveYogaNodes()).toBe(0);
});

test('growing, percentages, space-between and wrapped text need no Yoga node', () => {
  const list = box({width: '25%'}, box({flexGrow: 1, justifyContent: 'space-between'}, 'a', 'b'));
  const pane = box({flexGrow: 1, flexBasis: 0}, 'a longer line that has to wrap in most boxes');
  const boxes = new Boxes([box({}, list, pane)], screen);
  expect(boxes.layOut()).toEqual([
    '0,0 40x2',
    '0,0 40x2',
    ...['0,0 10x2', '0,0 10x2', '0,0 1x2', '9,0 1x2'],
    ...['10,0 30x2', '0,0 30x2'],
  ]);
  expect(liveYogaNodes()).toBe(0);
  boxes.finish();
});

test('Yoga gets a wrapping box and its ancestors, and sees their other children as leaves', () => {
  const card = () => box({width: 15, flexDirection: 'column'}, box({}, 'a', 'b'), 'c');
  const boxes = new Boxes([card(), box({flexWrap: 'wrap'}, card(), card(), card())], screen);
  boxes.layOut();
  expect(liveYogaNodes()).toBe(6);
  boxes.finish();
});

test('a change inside a box that keeps its size damages only its own rows', () => {
  const rows = ['one', 'two', 'three'].map(text => box({}, box({width: 10}, text), 'end'));
  const boxes = new Boxes(rows, screen);
  boxes.layOut();
  boxes.damaged = [];
  boxes.setText(rows[1].children[0].children[0], 'longer');
  boxes.layOut();
  expect(new Set(boxes.damaged.map(String))).toEqual(new Set(['1,2']));
  boxes.finish();
});

test('grid rows nested 40 deep come to rest, each filling its column', () => {
  const nest = depth =>
    depth === 0
      ? {text: 'x'}
      : {
          ...box({width: '100%'}, box({gridSpan: 12, paddingLeft: 1}, nest(depth - 1))),
          kind: 'row',
        };
  const boxes = new Boxes([nest(40)], {width: 100, height: 10});
  expect(boxes.finish().at(-2)).toBe('0,0 61x1');
  expect(boxes.isUnsettled).toBe(false);
});
