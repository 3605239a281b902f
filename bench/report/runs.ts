import {renderers} from '../harness/renderers.js';
import {geometricMean} from '../harness/statistics.js';

/** By scene or case, then by renderer. A run with filters has only some of each. */
export type Runs<Run = {cpu: number}> = Record<string, Record<string, Run>>;

/** Figures under the names of their cases. A lone figure has no name. */
export type Values = [name: string, value: number][];

/** The renderers that ran in any of these scenes, in the order of the report. */
export const renderersIn = (runs: Runs, scenes = Object.keys(runs)): string[] =>
  Object.keys(renderers).filter(name => scenes.some(scene => runs[scene]?.[name]));

/** One renderer's CPU time over another's, in each of these scenes that both ran. */
export const cpuRatios = (runs: Runs, scenes: string[], over: string, under: string): Values =>
  scenes.flatMap((scene): Values => {
    const [a, b] = [runs[scene]?.[over], runs[scene]?.[under]];
    return a && b ? [[scene, a.cpu / b.cpu]] : [];
  });

/** The geometric mean of those ratios. There is none if it would leave a scene out. */
export function meanCpuRatio(
  runs: Runs,
  scenes: string[],
  over: string,
  under: string,
): number | undefined {
  const ratios = cpuRatios(runs, scenes, over, under).map(([, ratio]) => ratio);
  return ratios.length > 0 && ratios.length === scenes.length ? geometricMean(ratios) : undefined;
}
