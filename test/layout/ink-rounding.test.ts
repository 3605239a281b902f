// The worked examples in layout/ink-rounding.
import {expect, test} from 'vitest';
import {cellsBetween, roundLength, snapToCell} from '../../layout/ink-rounding/cells.js';
import {Boxes, box} from '../support/random-boxes.js';

const layOut = (width, ...children) => new Boxes(children, {width, height: 10}).finish().slice(2);

test('a length that is meant to be whole is made so', () => {
  expect([48.000004, 47.9999, 47.9].map(snapToCell)).toEqual([48, 48, 47.9]);
});

test('centred with 3 cells to spare, a text starts at 1 and a box at 2', () => {
  const centred = child => layOut(4, box({justifyContent: 'center'}, child))[0];
  expect([centred('x'), centred(box({width: 1, height: 1}))]).toEqual(['1,0 1x1', '2,0 1x1']);
});

test('thirds of 10 are 3, 4 and 3 cells for boxes, and a text loses no part of a cell', () => {
  const edges = [0, 10 / 3, 20 / 3, 10];
  expect([0, 1, 2].map(at => cellsBetween(edges[at], edges[at + 1]))).toEqual([3, 4, 3]);
  expect([0, 1].map(at => roundLength(edges[at], 10 / 3, true))).toEqual([4, 4]);
});

test('a label that is given 3 cells and then 2.8 does not wrap, though at 2.8 alone it does', () => {
  const row = () =>
    box(
      {alignItems: 'flex-start'},
      box({width: 3, flexDirection: 'column'}, 'abc'),
      'x'.repeat(27),
    );
  expect(layOut(30, box({}, row(), box({width: 2, flexShrink: 0})))[1]).toBe('0,0 3x1');
  expect(layOut(28, row())[0]).toBe('0,0 3x2');
});

test('a percentage basis keeps the value of the first offer, after an update too', () => {
  const half = box({flexBasis: '50%', flexShrink: 0}, 'a');
  const side = box({width: 60}, 'side');
  const boxes = new Boxes([box({}, box({flexGrow: 1}, half), side)], {width: 160, height: 10});
  const fresh = boxes.layOut();
  expect(fresh[3]).toBe('0,0 80x1');
  boxes.setText(side.children[0], 'other');
  expect(boxes.finish()[3]).toBe('0,0 80x1');
});

test('a line of baselines keeps its height after an update', () => {
  const line = box({alignItems: 'baseline'}, box({paddingTop: 1}, 'a'), 'b');
  const boxes = new Boxes([line], {width: 20, height: 10});
  const [, height] = boxes.layOut()[1].split('x');
  boxes.setText(line.children[1], 'cc');
  expect(boxes.finish()[1]).toBe(`0,0 20x${height}`);
});
