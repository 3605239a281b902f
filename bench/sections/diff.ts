import {compile} from '../harness/compile.js';
import {runInTurns} from '../harness/processes.js';
import type {Options} from '../options.js';
import type {DiffResult} from '../results.js';

export function measureDiff({pace, profiles}: Options): Promise<DiffResult[]> {
  const program = compile('worker/diff.ts');
  const tasks = [0, 1, 10, 100].map(percent => ({
    name: `diff-${percent}`,
    program,
    job: {percent, pace},
  }));
  return runInTurns(tasks, profiles);
}
