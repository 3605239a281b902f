import {renderers} from '../harness/renderers.js';
import type {Results, Sections} from '../results.js';
import type {Frames} from '../worker/frames.js';
import {figure, type Table} from './markdown.js';
import {heapGrowth, targetsOf} from './targets.js';

const titleOf = (renderer: string): string => renderers[renderer].title;
const kilobytes = (bytes: number): string => figure(Math.round(bytes / 1000));

function sceneTables(scenes: Sections['scenes']): Table[] {
  const all = Object.keys(Object.values(scenes)[0]);
  const table = (caption: string, names: string[], field: keyof Frames): Table => ({
    caption,
    head: ['Scene', ...names.map(titleOf)],
    rows: Object.entries(scenes).map(([scene, runs]) => [
      scene,
      ...names.map(name => figure(Number(runs[name][field]))),
    ]),
  });
  const drawing = all.filter(name => name !== 'floor');
  return [
    table('CPU microseconds per frame:', all, 'cpu'),
    table('Frames a second:', all, 'rate'),
    table('Bytes per frame:', drawing, 'bytes'),
  ];
}

function growthTable(growth: Sections['growth']): Table {
  return {
    caption: 'CPU time of the tick scene at larger scales, as a multiple of its usual cost:',
    head: ['Renderer', '10 x the nodes', '10 x the cells', '10 x both'],
    rows: Object.entries(growth).map(([name, {tick, nodes, cells, both}]) => [
      titleOf(name),
      ...[nodes, cells, both].map(({cpu}) => figure(cpu / tick.cpu)),
    ]),
  };
}

function sizesTable(sizes: Sections['sizes']): Table {
  return {
    caption: 'CPU microseconds for one action in Platen, at two sizes:',
    head: ['Action', 'Sizes', 'Small', 'Large', 'Ratio', 'Peak resident MB'],
    rows: sizes.map(({title, unit, small, large}) => [
      title,
      `${figure(small.size)} and ${figure(large.size)} ${unit}`,
      ...[small.cpu, large.cpu, large.cpu / small.cpu].map(figure),
      [small, large].map(({peakResident}) => figure(peakResident / 1e6)).join(' and '),
    ]),
  };
}

function diffTable(diff: Sections['diff']): Table {
  return {
    caption: 'Comparing and encoding every row of a full 160 x 48 screen:',
    head: ['Cells changed', 'Million cells a second', 'CPU microseconds', 'Bytes'],
    rows: diff.map(({percent, cellsPerSecond, cpu, bytes}) => [
      `${percent}%`,
      ...[cellsPerSecond / 1e6, cpu, bytes].map(figure),
    ]),
  };
}

function startupTable(startup: Sections['startup']): Table {
  return {
    caption: 'Hello world, from the start of the process to its exit:',
    head: ['Renderer', 'Milliseconds'],
    rows: Object.entries(startup).map(([name, time]) => [titleOf(name), figure(time)]),
  };
}

function cliTable({saveToScreen, scaffoldBytes, firstFrame}: Sections['cli']): Table {
  const milliseconds = (time: number): string => `${figure(time)} ms`;
  const routes = (app: string, {ten, thousand}: typeof firstFrame.start): string[][] => [
    [`First frame of ${app}, 10 routes`, milliseconds(ten)],
    [`First frame of ${app}, 1,000 routes`, milliseconds(thousand)],
  ];
  return {
    caption: 'The `platen` command, in a pseudo-terminal:',
    head: ['What', 'Measured'],
    rows: [
      ['Save to screen under `platen dev`', milliseconds(saveToScreen)],
      ['The scaffold, built', `${kilobytes(scaffoldBytes)} kB`],
      ...routes('`platen start`', firstFrame.start),
      ...routes('a built app', firstFrame.built),
    ],
  };
}

function memoryTable(memory: Sections['memory']): Table {
  return {
    caption: 'Kilobytes for one more root that shows the tick scene:',
    head: ['Renderer', 'Heap and buffers', 'Resident'],
    rows: Object.entries(memory).map(([name, {live, resident}]) => [
      titleOf(name),
      kilobytes(live),
      kilobytes(resident),
    ]),
  };
}

function heapTable(heap: Sections['heap']): Table {
  return {
    caption: "Platen's heap and buffers over a long run, in kilobytes:",
    head: ['Scene', 'Frames', 'First sample', 'Last sample', 'Growth'],
    rows: Object.entries(heap).map(([scene, samples]) => {
      const last = samples[samples.length - 1];
      const sizes = [samples[0].live, last.live, heapGrowth(samples)];
      return [scene, figure(last.frame), ...sizes.map(kilobytes)];
    }),
  };
}

function setupTable({setup: {date, machine, versions}}: Results): Table {
  const software = Object.entries(versions).map(entry => entry.join(' '));
  return {
    caption: `Measured on ${date}: ${machine}.\n${software.join(', ')}.`,
    head: ['Renderer', 'Settings'],
    rows: Object.values(renderers).map(({title, settings}) => [title, settings]),
  };
}

function targetsTable(results: Results): Table {
  return {
    caption: 'Targets, each with the cases that miss it, or else the one that comes nearest:',
    head: ['What', 'Target', 'Measured', 'Verdict'],
    rows: targetsOf(results).map(row => [row.what, row.target, row.measured, row.verdict]),
  };
}

export type Part = keyof Sections | 'setup' | 'targets';

const parts: Record<Part, (results: Results) => Table[] | undefined> = {
  setup: results => [setupTable(results)],
  scenes: ({scenes}) => scenes && sceneTables(scenes),
  growth: ({growth}) => growth && [growthTable(growth)],
  sizes: ({sizes}) => sizes && [sizesTable(sizes)],
  diff: ({diff}) => diff && [diffTable(diff)],
  startup: ({startup}) => startup && [startupTable(startup)],
  cli: ({cli}) => cli && [cliTable(cli)],
  memory: ({memory}) => memory && [memoryTable(memory)],
  heap: ({heap}) => heap && [heapTable(heap)],
  targets: results => [targetsTable(results)],
};

export const partNames = Object.keys(parts) as Part[];

/** The tables for one part of the report, less any that the results leave empty. */
export const tablesOf = (part: Part, results: Results): Table[] =>
  (parts[part](results) ?? []).filter(({head, rows}) => head.length > 1 && rows.length > 0);
