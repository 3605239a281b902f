import {requireText} from '../harness/check-screen.js';
import {compile} from '../harness/compile.js';
import {runInTurns, type Task} from '../harness/processes.js';
import type {Options} from '../options.js';
import type {SizeResult, SizeTiming} from '../results.js';
import {usualSize} from '../scenes/scene.js';
import {sizeCases} from '../sizes/index.js';

export async function measureSizes({cases, pace, profiles}: Options): Promise<SizeResult[]> {
  const program = compile('worker/sizes.ts');
  const results: SizeResult[] = [];
  for (const name of cases) {
    const {title, unit, sizes, limit, memoryLimit, shows} = sizeCases[name];
    const tasks = sizes.map(
      (size): Task<SizeTiming> => ({
        name: `${name}-${size}`,
        program,
        job: {name, size, pace},
        check: shows && ((output, {steps}) => requireText(output, usualSize, [shows(steps, size)])),
      }),
    );
    const timings = await runInTurns(tasks, profiles);
    const [small, large] = timings.map((timing, index) => ({...timing, size: sizes[index]}));
    results.push({title, unit, limit, memoryLimit, small, large});
  }
  return results;
}
