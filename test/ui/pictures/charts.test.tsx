import fc from 'fast-check';
import {Box, ScrollView} from 'platen';
import {render} from 'platen/testing';
import {BarChart, LineChart, Sparkline} from 'platen/ui';
import {describe, expect, test} from 'vitest';
import {range, show, spoken} from '../../support/widgets.js';

const bars = values => Object.entries(values).map(([label, value]) => ({label, value}));

describe('Sparkline', () => {
  test.each([
    ['rising', range(8), '▁▂▃▄▅▆▇█'],
    ['negative and missing', [-7, null, 0, Number.NaN, -4], '▁ █ ▄'],
    ['constant', [3, 3], '▅▅'],
    ['all zero', [0, 0], '▁▁'],
    ['empty', [], ''],
  ])('%s data', (_, data, expected) => {
    expect(show(<Sparkline data={data} />).text()).toBe(expected);
  });

  test('the last values show, on the scale that is given', () => {
    const line = <Sparkline data={[0, 0, 15, 7, 99]} min={0} max={15} width={3} height={2} />;
    expect(show(line).lines()).toEqual(['█ █', '███']);
  });
});

describe('BarChart', () => {
  test('bars stand on zero or hang from it', () => {
    const data = bars({上: 35, b: -15, c: null});
    expect(show(<BarChart data={data} height={9} />).lines()).toMatchInlineSnapshot(`
      [
        "   │ 35",
        "   │ ▆▆▆",
        "25 ┤ ███",
        "   │ ███",
        "   │ ███        -",
        " 0 ┼─▀▀▀──▄▄▄───────",
        "   │      -15",
        "   │      ▆▆▆",
        "     上    b    c",
      ]
    `);
  });

  test('horizontal bars lie between their labels and their values', () => {
    const data = bars({a: 8, '🍎': -2, 'a long label': 1.5});
    const chart = <BarChart data={data} orientation="horizontal" height={3} />;
    expect(show(chart, {columns: 24}).lines()).toMatchInlineSnapshot(`
      [
        "        a   │███████ 8",
        "       🍎 ▎█│ -2",
        "a long l…   │█▍ 1.5",
      ]
    `);
  });

  test.each(['vertical', 'horizontal'])('%s bars that do not fit are counted', orientation => {
    const data = range(100).map(value => ({label: 'x', value}));
    expect(show(<BarChart {...{data, orientation}} />).text()).toMatch(/\+\d+ more/);
  });
});

describe('LineChart', () => {
  test('it labels both axes and the series, and breaks where a value is missing', () => {
    const series = [{name: '温度', data: [-10, 0, null, 10, 10]}];
    expect(show(<LineChart series={series} height={8} />).lines()).toMatchInlineSnapshot(`
      [
        "              ▪ 温度",
        " 10 ┤           ⠤⠤⠤⠤",
        "    │",
        "  0 ┤   ⡠",
        "    │ ⢀⠎",
        "-10 ┤⠔⠁",
        "    └┬──────┬──────┬",
        "     0      2      4",
      ]
    `);
  });

  test('constant data lies at its label, and pairs set the x axis', () => {
    const data = [
      [1000, 4],
      [3000, 4],
    ];
    expect(show(<LineChart data={data} height={7} />).lines()).toMatchInlineSnapshot(`
      [
        "6 ┤",
        "  │",
        "4 ┤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤⠤",
        "  │",
        "2 ┤",
        "  └┬───────┬───────┬",
        "  1k      2k      3k",
      ]
    `);
  });

  test('labels that differ only far down keep their digits', () => {
    expect(show(<LineChart data={[1_000_001, 1_000_005]} />).text()).toContain('1000005');
  });

  test('it takes half a million points', () => {
    expect(show(<LineChart data={range(500_000)} />).text()).toContain('500k');
  });
});

test('a chart with nothing to show says so', () => {
  expect(show(<BarChart data={[]} />).text()).toContain('No data');
  expect(show(<LineChart data={[null]} />).text()).toContain('No data');
});

test('a screen reader hears the data', () => {
  expect(spoken(<BarChart data={bars({a: 1500, b: 2})} />)).toEqual(['a: 1.5k', 'b: 2']);
  expect(spoken(<Sparkline data={[3, 9, 4]} />)).toEqual(['3 values from 3 to 9, last 4']);
});

test('any data at any size is drawn, with no label that is not a number', () => {
  const value = fc.oneof(fc.integer({min: -50, max: 50}), fc.double(), fc.constant(null));
  const size = fc.integer({min: 1, max: 14});
  const drawn = fc.property(fc.array(value), size, size, (values, third, rows) => {
    const data = bars({...values});
    const charts = [
      <Sparkline key="s" data={values} height={rows} />,
      <LineChart key="l" data={values} />,
      <BarChart key="v" data={data} />,
      <BarChart key="h" data={data} orientation="horizontal" />,
    ];
    for (const chart of charts) {
      using app = render(<Box height={rows}>{chart}</Box>, {columns: third * 3, rows: 15});
      expect(app.text()).not.toMatch(/NaN|Infinity|undefined/);
      expect(app.lines().length).toBeLessThanOrEqual(rows);
      if (Number.isInteger(values.at(-1)) && Math.abs(values.at(-1)) < 1e300 && third > 3)
        expect(app.text()).toMatch(/\S/);
    }
  });
  fc.assert(drawn, {seed: 8, numRuns: 150});
});

test.each([8, 12, 22])(
  'a BarChart of counts, %i rows high, has no fractions on its axis',
  height => {
    const app = show(<BarChart data={bars({tea: 1, coffee: 2})} height={height} />, {rows: 24});
    expect(app.text().match(/[\d.]+(?= [┤└])/g)).toEqual(['2', '1', '0']);
  },
);

test('a chart that is shorter than it would choose takes no more room in a scroll view', async () => {
  let contentHeight;
  const app = show(
    <ScrollView height={3} onScroll={metrics => ({contentHeight} = metrics)}>
      <LineChart data={[1, 2]} height={5} />
    </ScrollView>,
  );
  await app.waitFor(() => contentHeight);
  expect(contentHeight).toBe(5);
});
