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
  /** By renderer, then by scale: `tick` and each of its larger forms. */
  growth: Record<string, Record<string, Frames>>;
  sizes: SizeResult[];
  diff: DiffResult[];
  /** Median milliseconds, by renderer. */
  startup: Record<string, number>;
  cli: CliResults;
  /** For one root, by renderer. */
  memory: Record<string, Memory>;
  /** Platen's, by scene. */
  heap: Record<string, HeapSample[]>;
};

export type SizeTiming = Timing & {peakResident: number};

export type SizeResult = {
  title: string;
  unit: string;
  limit?: number;
  small: SizeTiming & {size: number};
  large: SizeTiming & {size: number};
};

/** One diff of a whole screen, of which `percent` has changed. */
export type DiffResult = {percent: number; cpu: number; cellsPerSecond: number; bytes: number};

export const sectionNames: (keyof Sections)[] = [
  'scenes',
  'growth',
  'sizes',
  'diff',
  'startup',
  'cli',
  'memory',
  'heap',
];

export const heapFrames = 100_000;
