import {availableParallelism} from 'node:os';
import {chooseRenderers} from '../harness/choose-renderers.js';
import {workerFor} from '../harness/compile.js';
import {byName, runInTurns, type Task} from '../harness/processes.js';
import type {Options} from '../options.js';
import {heapScenes, sectionRenderers} from '../plan.js';
import {heapFrames, type Sections} from '../results.js';
import {times} from '../scenes/scene.js';
import type {HeapSample, Memory} from '../worker/memory.js';

/** Nothing is timed in these sections, so their processes run side by side, one to a core. */
async function runForEach<Answer>(
  names: string[],
  taskFor: (name: string) => Task<Answer>,
): Promise<Record<string, Answer>> {
  const tasks = names.map(taskFor);
  const answers: Answer[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    for (let index = next++; index < tasks.length; index = next++) {
      [answers[index]] = await runInTurns([tasks[index]]);
    }
  };
  await Promise.all(times(availableParallelism(), work));
  return byName(names, answers);
}

export function measureMemory({renderers}: Options): Promise<Sections['memory']> {
  const job = {measure: 'roots', scene: 'tick', roots: 20};
  const names = chooseRenderers(renderers, sectionRenderers.memory);
  return runForEach<Memory>(names, name => ({name, program: workerFor(name), job}));
}

export function measureHeaps(options: Options): Promise<Sections['heap']> {
  const usual = options.heapLimitMs === undefined ? heapScenes.full : heapScenes.short;
  return runForEach<HeapSample[]>(options.scenes ?? usual, scene => ({
    name: `heap-${scene}`,
    program: workerFor('platen'),
    job: {measure: 'heap', scene, frames: heapFrames, limitMs: options.heapLimitMs},
  }));
}
