import {heapScenes} from '../plan.js';
import {heapFrames, type Results} from '../results.js';
import type {HeapSample} from '../worker/memory.js';
import {atLeast, atMost, judge, type Target} from './judge.js';
import {figure} from './markdown.js';
import {cpuRatios, type Values} from './runs.js';
import {sceneTargets} from './scene-targets.js';

function diffTargets({diff = {}}: Results): Target[] {
  // Both diff the same cells, so the ratio of their rates is the inverse of that of their times.
  const gains = (...shares: string[]): Values => cpuRatios(diff, shares, 'first-release', 'platen');
  const what = 'The diff, cells a second, Platen / first release';
  return [
    ...judge(`${what}, nothing changed`, atLeast(8), gains('0%')),
    ...judge(`${what}, 1, 10 and 100% changed`, atLeast(2), gains('1%', '10%', '100%')),
  ];
}

function scaleTargets({startup, growth, sizes = []}: Results): Target[] {
  const hello: Values = startup?.platen && startup.ink ? [['', startup.platen / startup.ink]] : [];
  const ticks = growth?.platen;
  const trees: Values = ticks
    ? [
        ['clipped', ticks.nodes.cpu / ticks.tick.cpu],
        ['all shown', ticks.both.cpu / ticks.tick.cpu],
      ]
    : [];
  return [
    ...judge('Hello world, Platen / Ink', atMost(0.45), hello),
    ...judge('One text changing, ten times the tree / usual', atMost(2), trees),
    ...sizes.flatMap(({title, unit, limit, memoryLimit, small, large}) => {
      const what = `${title}, ${figure(large.size)} / ${figure(small.size)} ${unit}`;
      const more = (large.firstResident - small.firstResident) / 1e6;
      return [
        ...(limit ? judge(what, atMost(limit), [['', large.cpu / small.cpu]]) : []),
        ...(memoryLimit ? judge(`${what}, MB more`, atMost(memoryLimit), [['', more]]) : []),
      ];
    }),
  ];
}

function cliTargets({cli}: Results): Target[] {
  if (!cli) return [];
  const routes: Values = Object.entries(cli.firstFrame).map(([how, {ten, thousand}]) => [
    how,
    thousand / ten,
  ]);
  return [
    ...judge('Save to screen, ms', atMost(150), [['', cli.saveToScreen]]),
    ...judge('The scaffold, built, kB', atMost(400), [['', cli.scaffoldBytes / 1000]]),
    ...judge('First frame, 1,000 / 10 routes', atMost(1.5), routes),
  ];
}

/** The peak of a run's second half less that of its first, which a cache's sawtooth leaves at 0. */
export function heapGrowth(samples: HeapSample[]): number {
  const half = Math.ceil(samples.length / 2);
  const peak = (some: HeapSample[]): number => Math.max(...some.map(sample => sample.live));
  return peak(samples.slice(-half)) - peak(samples.slice(0, half));
}

function heapTargets({heap = {}}: Results): Target[] {
  const runs = Object.entries(heap);
  const whole = runs.filter(([, samples]) => samples.at(-1)?.frame === heapFrames);
  const what = `Heap growth over ${figure(heapFrames)} frames, kB, every scene`;
  // Ten bytes a frame over half of the run: less than the smallest object that could leak.
  const bound = atMost(500);
  // A short run is still compiling code and filling caches, so only whole ones are judged.
  if (runs.length > 0 && whole.length === 0) {
    return [{what, target: bound.text, measured: 'cut short: use --full', verdict: 'partial'}];
  }
  const growths: Values = whole.map(([scene, samples]) => [scene, heapGrowth(samples) / 1000]);
  const isWhole = heapScenes.full.every(scene => growths.some(([name]) => name === scene));
  return judge(what, bound, growths, isWhole);
}

/** Every target that these results have something to say about. */
export const targetsOf = (results: Results): Target[] =>
  [sceneTargets, diffTargets, scaleTargets, cliTargets, heapTargets].flatMap(targets =>
    targets(results),
  );
