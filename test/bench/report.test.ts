import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {renderersOf} from '../../bench/plan.js';
import {drawChart} from '../../bench/report/chart.js';
import {gapsIn} from '../../bench/report/gaps.js';
import {markdownOf, partNames} from '../../bench/report/parts.js';
import {targetsOf} from '../../bench/report/targets.js';
import {describeWins} from '../../bench/report/wins.js';
import {sectionNames} from '../../bench/results.js';
import {appScenes, scenes} from '../../bench/scenes/index.js';

const usualCpu = {platen: 100, floor: 50, opentui: 400, ink: 9000, 'ink-incremental': 8000};

/** Made-up results in which Platen meets every target on the scenes. */
function winningRun() {
  const runsOf = scene =>
    Object.fromEntries(
      renderersOf(scene).map(name => [
        name,
        {cpu: usualCpu[name] ?? 200, rate: 1, bytes: name === 'platen' ? 10 : 1000},
      ]),
    );
  const byScene = group => Object.fromEntries(Object.keys(group).map(name => [name, runsOf(name)]));
  return {scenes: byScene(scenes), cold: byScene(appScenes)};
}

const target = (results, what) => targetsOf(results).find(row => row.what === what);
const misses = results =>
  targetsOf(results)
    .filter(({verdict}) => verdict !== 'met')
    .map(({what, measured}) => `${what}: ${measured}`);

describe('targets', () => {
  test('a run that wins everywhere meets them all', () => {
    expect(misses(winningRun())).toEqual([]);
  });

  test.each([
    ['scenes', 'panes', 'opentui', {cpu: 105}, 'CPU, OpenTUI / Platen, every scene: 1.05 (panes)'],
    [
      'scenes',
      'tick',
      'first-release',
      {cpu: 80},
      'CPU, Platen / first release, every basic scene: 1.25 (tick)',
    ],
    [
      'scenes',
      'code',
      'first-release',
      {bytes: 5},
      'Bytes, Platen / first release, every app and basic scene: 2 (code)',
    ],
    [
      'scenes',
      'churn-grow',
      'platen',
      {cpu: 160},
      'CPU, `flexGrow` or percentage cells / fixed ones: 1.6 (churn-grow)',
    ],
    [
      'cold',
      'grid',
      'platen',
      {cpu: 100 * 8 ** 6},
      'First 50 frames, OpenTUI / Platen, geometric mean of the app scenes: 0.5',
    ],
  ])('%s: a loss in %s misses its own target alone', (section, scene, renderer, change, miss) => {
    const results = winningRun();
    Object.assign(results[section][scene][renderer], change);
    expect(misses(results)).toEqual([miss]);
  });

  test('the diff is held to the first release', () => {
    const runs = {platen: {cpu: 20}, 'first-release': {cpu: 100}};
    expect(misses({diff: {'0%': runs, '1%': runs, '10%': runs, '100%': runs}})).toEqual([
      'The diff, cells a second, Platen / first release, nothing changed: 5 (0%)',
    ]);
  });

  test('a run without one of the app scenes has no mean of them', () => {
    const results = winningRun();
    const mean = 'CPU, OpenTUI / Platen, geometric mean of the app scenes';
    expect(target(results, mean).measured).toBe('4');
    expect(markdownOf('app', results)[0]).toContain('Mean');
    delete results.scenes.stream;
    expect(target(results, mean)).toBeUndefined();
    expect(markdownOf('app', results)[0]).not.toContain('Mean');
    expect(target(results, 'CPU, OpenTUI / Platen, every scene').verdict).toBe('partial');
  });
});

describe('the page', () => {
  test('names every scene that a peer wins', () => {
    const results = {...winningRun(), startup: {platen: 300, opentui: 200, ink: 900}};
    results.scenes.panes.opentui.cpu = 90;
    results.scenes.tick.opentui.cpu = 90;
    results.scenes.shimmer.ink.bytes = 9;
    expect(describeWins(results).split('\n')).toEqual([
      'OpenTUI on Bun takes less CPU than Platen for a warm frame in panes and tick.',
      'No peer takes less CPU for the first 50 frames in any scene.',
      'Ink writes fewer bytes in shimmer.',
      'OpenTUI on Bun starts sooner.',
    ]);
  });

  test('claims nothing of peers that were not run', () => {
    expect(describeWins({scenes: {tick: {platen: {cpu: 1, bytes: 1}}}})).toBe('');
  });

  test('is made only from a whole run', () => {
    const results = {...Object.fromEntries(sectionNames.map(name => [name, {}])), ...winningRun()};
    expect(gapsIn(results)).toEqual([]);
    delete results.scenes.grid.opentui;
    expect(gapsIn(results)).toEqual(['opentui in grid']);
  });

  test('has a place for every part of the report', () => {
    const page = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
    const places = [...page.matchAll(/<!-- bench:(\w+) -->/g)].map(([, name]) => name);
    expect(places.toSorted()).toEqual(partNames.toSorted());
  });

  test('has a chart that opens with the app scenes', () => {
    const chart = drawChart(winningRun().scenes);
    const labels = [...chart.matchAll(/text-anchor="end"[^>]*>([^<]+)/g)].map(([, text]) => text);
    expect(labels.slice(0, 7)).toEqual(['App scenes', ...Object.keys(appScenes)]);
  });
});
