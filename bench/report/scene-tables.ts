import {titleOf} from '../harness/renderers.js';
import type {Sections} from '../results.js';
import {scenes as allScenes} from '../scenes/index.js';
import {optionalFigure, type Table} from './markdown.js';
import {meanCpuRatio, type Runs, renderersIn} from './runs.js';

/** A row for each renderer, and a column for each scene of the group that was run. */
export function cpuTable(caption: string, runs: Runs, group: string[]): Table {
  const scenes = group.filter(scene => runs[scene]);
  return {
    caption,
    head: ['Renderer', ...scenes],
    rows: renderersIn(runs, scenes).map(name => [
      titleOf(name),
      ...scenes.map(scene => optionalFigure(runs[scene][name]?.cpu)),
    ]),
  };
}

/** The same, with a last column for each renderer's mean, if the whole group was run. */
export function cpuTableWithMeans(caption: string, runs: Runs, group: string[]): Table {
  const table = cpuTable(caption, runs, group);
  const means = renderersIn(runs, group).map(name => meanCpuRatio(runs, group, name, 'platen'));
  if (means.every(mean => mean === undefined)) return table;
  return {
    caption,
    head: [...table.head, 'Mean / Platen'],
    rows: table.rows.map((row, index) => [...row, optionalFigure(means[index])]),
  };
}

/** A row for each scene, and a column for each of these renderers that was run. */
export function fieldTable(
  caption: string,
  runs: Sections['scenes'],
  field: 'bytes' | 'rate',
  wanted: string[],
): Table {
  const names = renderersIn(runs).filter(name => wanted.includes(name));
  return {
    caption,
    head: ['Scene', ...names.map(titleOf)],
    rows: Object.entries(runs).map(([scene, byRenderer]) => [
      scene,
      ...names.map(name => optionalFigure(byRenderer[name]?.[field])),
    ]),
  };
}

export const summaryTable = (caption: string, group: string[]): Table => ({
  caption,
  head: ['Scene', 'Each frame'],
  rows: group.map(scene => [scene, allScenes[scene].summary]),
});
