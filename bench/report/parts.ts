// The parts of the report. Each has a marked place in docs/performance.md.
import {peers} from '../harness/renderers.js';
import {coldFrames, type Results} from '../results.js';
import {appScenes, basicScenes, flexibleTables, otherLayouts} from '../scenes/index.js';
import {type Table, toMarkdown} from './markdown.js';
import {cpuTable, cpuTableWithMeans, fieldTable, summaryTable} from './scene-tables.js';
import * as tables from './tables.js';
import {describeWins} from './wins.js';

const [app, other, basic, flexible] = [appScenes, otherLayouts, basicScenes, flexibleTables].map(
  group => Object.keys(group),
);

const parts = {
  app: ({scenes = {}}) => [
    cpuTableWithMeans('App scenes, in CPU microseconds per warm frame:', scenes, app),
  ],
  other: ({scenes = {}}) => [
    cpuTableWithMeans('Other layouts, in CPU microseconds per warm frame:', scenes, other),
  ],
  // These have no mean, since tick's ratios would carry it.
  basic: ({scenes = {}}) => [
    cpuTable('Basic scenes, in CPU microseconds per warm frame:', scenes, basic),
    cpuTable('Tables of flexible cells, in CPU microseconds per warm frame:', scenes, flexible),
  ],
  bytes: ({scenes = {}}) => [
    fieldTable('Bytes per frame:', scenes, 'bytes', ['platen', 'first-release', ...peers]),
  ],
  rate: ({scenes = {}}) => [
    fieldTable('Frames a second, by the clock:', scenes, 'rate', ['platen', ...peers]),
  ],
  cold({cold = {}}) {
    const caption = `The first ${coldFrames} frames of a new process, in CPU microseconds per frame:`;
    const rest = Object.keys(cold).filter(scene => !app.includes(scene));
    return [cpuTableWithMeans(caption, cold, app), cpuTable(caption, cold, rest)];
  },
  summaries: () => [
    summaryTable('The app scenes:', app),
    summaryTable('The other layouts:', other),
    summaryTable('The basic scenes, and the tables of flexible cells:', [...basic, ...flexible]),
  ],
  wins: results => [describeWins(results)],
  keys: ({keys}) => [keys && tables.keysTable(keys)],
  growth: ({growth}) => [growth && tables.growthTable(growth)],
  sizes: ({sizes}) => [sizes && tables.sizesTable(sizes)],
  diff: ({diff}) => [diff && tables.diffTable(diff)],
  startup: ({startup}) => [startup && tables.startupTable(startup)],
  cli: ({cli}) => [cli && tables.cliTable(cli)],
  memory: ({memory}) => [memory && tables.memoryTable(memory)],
  heap: ({heap}) => [heap && tables.heapTable(heap)],
  setup: results => [tables.setupTable(results)],
  targets: results => [tables.targetsTable(results)],
} satisfies Record<string, (results: Results) => (Table | string | undefined)[]>;

export type Part = keyof typeof parts;

export const partNames = Object.keys(parts) as Part[];

/** The parts that show the scenes section. Every other section has a part of its own name. */
export const scenePartNames: Part[] = ['app', 'other', 'basic', 'bytes', 'rate'];

/** The paragraphs and tables of one part, less any that the results leave empty. */
export const markdownOf = (part: Part, results: Results): string[] =>
  parts[part](results).flatMap(block => {
    if (!block) return [];
    if (typeof block === 'string') return [block];
    return block.head.length > 1 && block.rows.length > 0 ? [toMarkdown(block)] : [];
  });
