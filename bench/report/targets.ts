import {geometricMean} from '../harness/statistics.js';
import {heapFrames, type Results} from '../results.js';
import {basicScenes} from '../scenes/index.js';
import type {Frames} from '../worker/frames.js';
import type {HeapSample} from '../worker/memory.js';
import {figure} from './markdown.js';

export type Target = {
  what: string;
  target: string;
  measured: string;
  /** `partial` means that nothing missed, but that not all of the target was run. */
  verdict: 'met' | 'missed' | 'partial';
};

type Bound = {text: string; holds(value: number): boolean; worstFirst: 1 | -1};

const atLeast = (limit: number): Bound => ({
  text: `at least ${limit}`,
  holds: value => value >= limit,
  worstFirst: 1,
});

const atMost = (limit: number): Bound => ({
  text: `at most ${limit}`,
  holds: value => value <= limit,
  worstFirst: -1,
});

/** Figures under the names of their cases. A lone figure has no name. */
type Values = [name: string, value: number][];

/** Reports every value that misses the bound, or else the one that comes nearest. */
function judge(what: string, bound: Bound, values: Values, isWhole = true): Target[] {
  if (values.length === 0) return [];
  const sorted = values.toSorted((a, b) => (a[1] - b[1]) * bound.worstFirst);
  const misses = sorted.filter(([, value]) => !bound.holds(value));
  const measured = (misses.length > 0 ? misses : [sorted[0]])
    .map(([name, value]) => (name ? `${figure(value)} (${name})` : figure(value)))
    .join(', ');
  const verdict = misses.length > 0 ? 'missed' : isWhole ? 'met' : 'partial';
  return [{what, target: bound.text, measured, verdict}];
}

const sceneCount = Object.keys(basicScenes).length;

/** For each scene that has them all, a ratio of Platen's figures and these peers'. */
function compare(
  results: Results,
  peers: string[],
  ratio: (platen: Frames, peers: Frames[]) => number,
): Values {
  return Object.entries(results.scenes ?? {}).flatMap(([scene, runs]): Values => {
    const theirs = peers.map(name => runs[name]);
    return scene in basicScenes && runs.platen && theirs.every(Boolean)
      ? [[scene, ratio(runs.platen, theirs)]]
      : [];
  });
}

function cpuTargets(results: Results): Target[] {
  const [ink, opentui] = ['ink-incremental', 'opentui'].map(peer =>
    compare(results, [peer], (platen, [theirs]) => theirs.cpu / platen.cpu),
  );
  const isWhole = Object.keys(results.scenes ?? {}).length === sceneCount;
  const mean: Values =
    ink.length === sceneCount ? [['', geometricMean(ink.map(([, ratio]) => ratio))]] : [];
  return [
    ...judge('CPU, Ink incremental / Platen, geometric mean', atLeast(50), mean),
    ...judge('CPU, Ink incremental / Platen, every scene', atLeast(8), ink, isWhole),
    ...judge('CPU, OpenTUI / Platen, every scene', atLeast(1.5), opentui, isWhole),
  ];
}

function byteTargets(results: Results): Target[] {
  const all = compare(
    results,
    ['ink', 'ink-incremental', 'opentui'],
    (platen, peers) => platen.bytes / Math.min(...peers.map(peer => peer.bytes)),
  );
  const logs = all.filter(([scene]) => scene === 'scroll' || scene === 'wide');
  return [
    ...judge('Bytes, Platen / best peer, every scene', atMost(1), all, all.length === sceneCount),
    ...judge('Bytes, Platen / best peer, scroll and wide', atMost(0.1), logs, logs.length === 2),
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
    ...sizes.flatMap(({title, unit, limit, small, large}) => {
      const what = `${title}, ${figure(large.size)} / ${figure(small.size)} ${unit}`;
      return limit === undefined ? [] : judge(what, atMost(limit), [['', large.cpu / small.cpu]]);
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
  return judge(what, bound, growths, whole.length === sceneCount);
}

/** Every target that these results have something to say about. */
export const targetsOf = (results: Results): Target[] =>
  [cpuTargets, byteTargets, scaleTargets, cliTargets, heapTargets].flatMap(targets =>
    targets(results),
  );
