import {stripVTControlCharacters} from 'node:util';
import {Box, renderToString, Text} from 'platen';
import {Bar, ProgressBar, Spinner} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {show, spoken} from '../../support/widgets.js';

describe('Bar', () => {
  test.each([
    [0, ''],
    [0.001, '▏'],
    [12, '█▌'],
    [31.9, '███▉'],
    [32, '████'],
    [99, '████'],
    [-5, ''],
    [Number.NaN, ''],
  ])('%d of 32 in four cells is "%s"', (value, expected) => {
    expect(show(<Bar value={value} max={32} width={4} />).text()).toBe(expected);
  });

  test('a vertical one grows upwards, and is as thick as it is told', () => {
    const bar = props => show(<Bar orientation="vertical" value={50} height={3} {...props} />);
    expect(bar().lines()).toEqual(['', '▄', '█']);
    expect(bar({width: 2}).lines()).toEqual(['', '▄▄', '██']);
  });

  test('it takes the room that a label leaves', () => {
    const row = (
      <Box>
        <Text>disk </Text>
        <Bar value={100} />
      </Box>
    );
    expect(show(row).lines()).toEqual([`disk ${'█'.repeat(15)}`]);
  });

  test('where blocks are two cells wide, it keeps its length', () => {
    const app = show(<Bar value={50} width={4} />, {ambiguousWidth: 2});
    expect(app.cells()[0].filter(cell => cell.inverse)).toHaveLength(2);
  });
});

describe('ProgressBar', () => {
  test('it shows a label and a percentage that reaches 100 only when all is done', async () => {
    const app = show(<ProgressBar label="複写" value={29} />);
    expect(app.lines()).toEqual(['複写 ██▉░░░░░░░  29%']);
    app.rerender(<ProgressBar label="複写" value={99.9} />);
    await app.waitFor('複写 █████████▉  99%');
  });

  test('nothing out of nothing is empty, and the text can be another', () => {
    const bar = <ProgressBar value={0} max={0} width={8} format={(at, all) => `${at}/${all}`} />;
    expect(show(bar).lines()).toEqual(['░░░░ 0/0']);
  });

  test('with no value it sweeps', async () => {
    const app = show(<ProgressBar />);
    expect(app.text()).toMatch(/^████░/);
    await app.waitFor(/^░.*█/);
  });

  test('a screen reader hears the label and the amount', () => {
    expect(spoken(<ProgressBar label="Copy" value={40} />)).toEqual(['progressbar: Copy 40%']);
  });
});

describe('Spinner', () => {
  test('it turns, and what follows it stays still', async () => {
    const type = {frames: ['.', '🌍.'], interval: 30};
    const app = show(
      <Text>
        <Spinner type={type} /> wait
      </Text>,
    );
    expect(app.lines()).toEqual(['.   wait']);
    await app.waitFor('🌍. wait');
  });

  test('a string gets one frame, and a screen reader a word', () => {
    expect(stripVTControlCharacters(renderToString(<Spinner label="Loading" />))).toBe('⠋ Loading');
    expect(spoken(<Spinner label="Loading" />)).toEqual(['(busy) Loading']);
  });

  test('an unknown name is refused', () => {
    expect(() => show(<Spinner type="dotz" />)).toThrow('no spinner named "dotz"');
  });
});
