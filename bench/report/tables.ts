// The tables of every section but the scenes.
import {renderers, titleOf} from '../harness/renderers.js';
import type {Results, Sections} from '../results.js';
import {figure, optionalFigure, type Table} from './markdown.js';
import {renderersIn} from './runs.js';
import {heapGrowth, targetsOf} from './targets.js';

const kilobytes = (bytes: number): string => figure(Math.round(bytes / 1000));

export function keysTable(keys: Sections['keys']): Table {
  return {
    caption: 'CPU microseconds for one key, from its bytes to the bytes of its frame:',
    head: ['Renderer', ...Object.keys(keys).map(widget => `\`${widget}\``)],
    rows: renderersIn(keys).map(name => [
      titleOf(name),
      ...Object.values(keys).map(runs => figure(runs[name].cpu)),
    ]),
  };
}

export function growthTable(growth: Sections['growth']): Table {
  return {
    caption: 'CPU time of the tick scene at larger scales, as a multiple of its usual cost:',
    head: ['Renderer', '10 x the nodes', '10 x the cells', '10 x both'],
    rows: Object.entries(growth).map(([name, {tick, nodes, cells, both}]) => [
      titleOf(name),
      ...[nodes, cells, both].map(run => optionalFigure(run && run.cpu / tick.cpu)),
    ]),
  };
}

export function sizesTable(sizes: Sections['sizes']): Table {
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

export function diffTable(diff: Sections['diff']): Table {
  return {
    caption: 'Comparing and encoding every row of a full 160 x 48 screen:',
    head: ['Cells changed', 'Renderer', 'Million cells a second', 'CPU microseconds', 'Bytes'],
    rows: Object.entries(diff).flatMap(([share, runs]) =>
      Object.entries(runs).map(([name, {cellsPerSecond, cpu, bytes}]) => [
        share,
        titleOf(name),
        ...[cellsPerSecond / 1e6, cpu, bytes].map(figure),
      ]),
    ),
  };
}

export function startupTable(startup: Sections['startup']): Table {
  return {
    caption: 'Hello world, from the start of the process to its exit:',
    head: ['Renderer', 'Milliseconds'],
    rows: Object.entries(startup).map(([name, time]) => [titleOf(name), figure(time)]),
  };
}

export function cliTable({saveToScreen, scaffoldBytes, firstFrame}: Sections['cli']): Table {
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

export function memoryTable(memory: Sections['memory']): Table {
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

export function heapTable(heap: Sections['heap']): Table {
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

export function setupTable({setup: {date, machine, versions}}: Results): Table {
  const software = Object.entries(versions).map(entry => entry.join(' '));
  return {
    caption: `Measured on ${date}: ${machine}.\n${software.join(', ')}.`,
    head: ['Renderer', 'Runtime', 'Settings'],
    rows: Object.values(renderers).map(({title, runtime = 'Node', settings}) => [
      title,
      runtime,
      settings,
    ]),
  };
}

export function targetsTable(results: Results): Table {
  return {
    caption: 'Targets, each with the cases that miss it, or else the one that comes nearest:',
    head: ['What', 'Target', 'Measured', 'Verdict'],
    rows: targetsOf(results).map(row => [row.what, row.target, row.measured, row.verdict]),
  };
}
