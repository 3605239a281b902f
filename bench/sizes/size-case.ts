import type {Step} from '../worker/timing.js';
import type {Stage} from './stage.js';

/** One action in Platen, timed at a small and at a large size, each in a process of its own. */
export type SizeCase = {
  /** The action, as the report words it: "A key in a List". */
  title: string;
  /** What the sizes count: "rows". */
  unit: string;
  sizes: [small: number, large: number];
  /** The target: the most that the large size may cost, as a multiple of the small one. */
  limit?: number;
  /** The most megabytes more that the process may have had resident after one action at the large size. */
  memoryLimit?: number;
  /** Sets up, untimed, and returns the action. That is called many thousands of times. */
  prepare(size: number, stage: Stage): Promise<Step>;
  /** Text that the screen must hold after a step. Give it whenever the case uses the stage. */
  shows?(step: number, size: number): string;
};
