import {choosePlatens} from '../harness/choose-renderers.js';
import {compileWithEngine} from '../harness/compile.js';
import {byName, runInTurns} from '../harness/processes.js';
import {renderers} from '../harness/renderers.js';
import type {Options} from '../options.js';
import {sectionRenderers} from '../plan.js';
import type {DiffResult, Sections} from '../results.js';

export async function measureDiff(options: Options): Promise<Sections['diff']> {
  const names = choosePlatens(options.renderers, sectionRenderers.diff);
  const programs = await Promise.all(
    names.map(name => compileWithEngine('worker/diff.ts', renderers[name])),
  );
  const results: Sections['diff'] = {};
  for (const percent of [0, 1, 10, 100]) {
    const tasks = names.map((name, index) => ({
      name: `diff-${name}-${percent}`,
      program: programs[index],
      job: {percent, pace: options.pace},
    }));
    results[`${percent}%`] = byName(names, await runInTurns<DiffResult>(tasks, options.profiles));
  }
  return results;
}
