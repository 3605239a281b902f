import type {CliResults} from './cli/measure.js';
import type {Frames} from './worker/frames.js';
import type {HeapSample, Memory} from './worker/memory.js';
import type {Timing} from './worker/timing.js';

/** What `--json` saves. Times are microseconds unless a name says otherwise, and sizes are bytes. */
export type Results = {setup: Setup} & Partial<Sections>;

export type Setup = {date: string; machine: string; versions: Record<string, string>};

export type Sections = {
  /** By scene, then by renderer. */
  scenes: Record<string, Record<string, Frames>>;
  /** By scene, then by renderer. */
  cold: Record<string, Record<string, ColdResult>>;
  /** By widget, then by renderer. */
  keys: Record<string, Record<string, Timing>>;
  /** By renderer, then by scale: `tick` and each of its larger forms. */
  growth: Record<string, Record<string, Frames>>;
  sizes: SizeResult[];
  /** By the share of cells that changed, such as `10%`, then by renderer. */
  diff: Record<string, Record<string, DiffResult>>;
  /** Median milliseconds, by renderer. */
  startup: Record<string, number>;
  cli: CliResults;
  /** For one root, by renderer. */
  memory: Record<string, Memory>;
  /** Platen's, by scene. */
  heap: Record<string, HeapSample[]>;
};

/** With the most bytes that were resident by the end of the first action, and of the last. */
export type SizeTiming = Timing & {firstResident: number; peakResident: number};

export type SizeResult = {
  title: string;
  unit: string;
  limit?: number;
  memoryLimit?: number;
  small: SizeTiming & {size: number};
  large: SizeTiming & {size: number};
};

/** The cost of a frame in each new process, and their median. */
export type ColdResult = {cpu: number; processes: number[]};

/** One diff of a whole screen. */
export type DiffResult = {cpu: number; cellsPerSecond: number; bytes: number};

export const sectionNames: (keyof Sections)[] = [
  'scenes',
  'cold',
  'keys',
  'growth',
  'sizes',
  'diff',
  'startup',
  'cli',
  'memory',
  'heap',
];

export const coldFrames = 50;
export const heapFrames = 100_000;
