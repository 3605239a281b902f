import {Canvas, Line, Point} from 'platen/ui';
import {useState} from 'react';
import {expect, test} from 'vitest';
import {show} from '../../support/widgets.js';

test.each([
  ['1x1', ['█', ' █']],
  ['1x2', ['▀▄', '']],
  ['2x2', ['▚', ' ▚']],
  ['2x4', ['⠑⢄', '']],
])('a diagonal at %s', (resolution, lines) => {
  const app = show(
    <Canvas resolution={resolution} width={2} height={2}>
      <Line x1={0} y1={0} x2={9} y2={9} />
    </Canvas>,
  );
  expect(app.lines()).toEqual(lines.filter(Boolean));
});

test('ranges put y upwards, and follow the size of the box', async () => {
  const app = show(
    <Canvas resolution="1x1" xRange={[-1, 1]} yRange={[0, 10]}>
      <Point x={-1} y={0} />
      <Point x={1} y={10} />
    </Canvas>,
    {columns: 3, rows: 2},
  );
  expect(app.lines()).toEqual(['  █', '█']);
  await app.resize(5, 3);
  expect(app.lines()).toEqual(['    █', '', '█']);
});

test('a cell of blocks shows two colours', () => {
  const draw = ({point}) => {
    point(0, 0, 'red');
    point(0, 1, 'blue');
  };
  const app = show(<Canvas resolution="1x2" draw={draw} />);
  expect(app.cell({x: 0, y: 0})).toEqual({text: '▄', color: 'blue', backgroundColor: 'red'});
});

test('a shape in a component of its own moves and goes', async () => {
  let move;
  function Ball() {
    const [x, setX] = useState(0);
    move = setX;
    return x < 0 ? null : <Point x={x} y={0} />;
  }
  const app = show(
    <Canvas resolution="1x1">
      <Ball />
    </Canvas>,
  );
  move(2);
  await app.waitFor(/^ {2}█$/);
  move(-1);
  await app.waitFor(() => app.text() === '');
});

test('a line of any length is cut at the edges, and one that is not a number is dropped', () => {
  const app = show(
    <Canvas resolution="1x1" width={3} height={2}>
      <Line x1={-1e12} y1={1} x2={1e12} y2={1} />
      <Line x1={0} y1={0} x2={Number.NaN} y2={0} />
      <Point x={3} y={0} />
    </Canvas>,
  );
  expect(app.lines()).toEqual(['', '███']);
});

test('mistakes are named', () => {
  expect(() => show(<Point x={0} y={0} />)).toThrow('Put it in a <Canvas>');
  expect(() => show(<Canvas resolution="3x3" />)).toThrow('no resolution "3x3"');
});
