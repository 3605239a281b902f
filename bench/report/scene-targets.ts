import {peers} from '../harness/renderers.js';
import {renderersOf, scenesOf} from '../plan.js';
import {coldFrames, type Results, type Sections} from '../results.js';
import {appScenes, basicScenes, fixedFormOf, flexibleTables} from '../scenes/index.js';
import {atLeast, atMost, type Bound, judge, type Target} from './judge.js';
import {cpuRatios, meanCpuRatio, type Runs, type Values} from './runs.js';

const app = Object.keys(appScenes);
const basic = Object.keys(basicScenes);
const flexible = Object.keys(flexibleTables);

const names = {
  platen: 'Platen',
  'first-release': 'first release',
  opentui: 'OpenTUI',
  'ink-incremental': 'Ink incremental',
  floor: 'React alone',
};

type Ratio = [over: keyof typeof names, under: keyof typeof names];

const against = (peer: keyof typeof names): Ratio => [peer, 'platen'];
const ratioText = ([over, under]: Ratio): string => `${names[over]} / ${names[under]}`;

/** Makes the two kinds of target on CPU time: for the mean of some scenes, and for each of them. */
function cpuJudge(measure: string, runs: Runs) {
  return {
    mean(ratio: Ratio, group: string, scenes: string[], bound: Bound): Target[] {
      const mean = meanCpuRatio(runs, scenes, ...ratio);
      const what = `${measure}, ${ratioText(ratio)}, geometric mean of the ${group}`;
      return mean === undefined ? [] : judge(what, bound, [['', mean]]);
    },
    each(ratio: Ratio, group: string, scenes: string[], bound: Bound): Target[] {
      const values = cpuRatios(runs, scenes, ...ratio);
      const what = `${measure}, ${ratioText(ratio)}, ${group}`;
      return judge(what, bound, values, values.length === scenes.length);
    },
  };
}

function cpuTargets({scenes = {}, cold = {}}: Results): Target[] {
  const {mean, each} = cpuJudge('CPU', scenes);
  const first = cpuJudge(`First ${coldFrames} frames`, cold);
  const [opentui, ink] = [against('opentui'), against('ink-incremental')];
  return [
    ...each(opentui, 'every scene', scenesOf('opentui'), atLeast(1.1)),
    ...mean(opentui, 'app scenes', app, atLeast(2)),
    ...mean(ink, 'app scenes', app, atLeast(60)),
    ...mean(['platen', 'floor'], 'app scenes', app, atMost(2.5)),
    ...first.mean(opentui, 'app scenes', app, atLeast(1)),
    ...each(ink, 'every scene that Ink runs', scenesOf('ink-incremental'), atLeast(8)),
    ...mean(ink, 'basic scenes', basic, atLeast(50)),
    ...each(opentui, 'every basic scene', basic, atLeast(1.5)),
    ...each(['platen', 'first-release'], 'every basic scene', basic, atMost(1)),
  ];
}

function flexibleTargets({scenes = {}}: Results): Target[] {
  const values = flexible.flatMap((scene): Values => {
    const [run, fixed] = [scenes[scene]?.platen, scenes[fixedFormOf(scene)]?.platen];
    return run && fixed ? [[scene, run.cpu / fixed.cpu]] : [];
  });
  const what = 'CPU, `flexGrow` or percentage cells / fixed ones';
  return judge(what, atMost(1.5), values, values.length === flexible.length);
}

/** Platen's bytes over the fewest of these rivals', where all that the plan gives a scene ran. */
function byteRatios(runs: Sections['scenes'], scenes: string[], rivals: string[]): Values {
  return scenes.flatMap((scene): Values => {
    const planned = rivals.filter(name => renderersOf(scene).includes(name));
    if (!['platen', ...planned].every(name => runs[scene]?.[name])) return [];
    const fewest = Math.min(...rivals.map(name => runs[scene][name]?.bytes ?? Infinity));
    return [[scene, runs[scene].platen.bytes / fewest]];
  });
}

function byteTargets({scenes: runs = {}}: Results): Target[] {
  const each = (what: string, rivals: string[], scenes: string[], limit: number): Target[] => {
    const values = byteRatios(runs, scenes, rivals);
    return judge(`Bytes, Platen / ${what}`, atMost(limit), values, values.length === scenes.length);
  };
  const release = 'first-release';
  return [
    ...each('best peer, every scene', peers, scenesOf('platen'), 1),
    ...each('best peer, scroll and wide', peers, ['scroll', 'wide'], 0.1),
    ...each('first release, every app and basic scene', [release], scenesOf(release), 1),
  ];
}

export const sceneTargets = (results: Results): Target[] =>
  [cpuTargets, flexibleTargets, byteTargets].flatMap(targets => targets(results));
