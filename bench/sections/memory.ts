import {availableParallelism} from 'node:os';
import {workerFor} from '../harness/compile.js';
import {byName, runInTurns} from '../harness/processes.js';
import type {Options} from '../options.js';
import {heapFrames, type Sections} from '../results.js';
import {times} from '../scenes/scene.js';
import type {HeapSample, Memory} from '../worker/memory.js';

export async function measureMemory(options: Options): Promise<Sections['memory']> {
  const renderers = options.renderers.filter(name => name !== 'ink');
  const tasks = renderers.map(name => ({
    name,
    program: workerFor(name),
    job: {measure: 'roots', scene: 'tick', roots: 30},
  }));
  return byName(renderers, await runInTurns<Memory>(tasks));
}

/** Nothing is timed here, so scenes run side by side. */
export async function measureHeaps({scenes, heapLimitMs}: Options): Promise<Sections['heap']> {
  const program = workerFor('platen');
  const samples: HeapSample[][] = [];
  // The last scenes are the slowest, and start first.
  const waiting = [...scenes];
  const work = async (): Promise<void> => {
    for (let scene = waiting.pop(); scene; scene = waiting.pop()) {
      const job = {measure: 'heap', scene, frames: heapFrames, limitMs: heapLimitMs};
      const [answer] = await runInTurns<HeapSample[]>([{name: `heap-${scene}`, program, job}]);
      samples[scenes.indexOf(scene)] = answer;
    }
  };
  await Promise.all(times(Math.min(availableParallelism(), scenes.length), work));
  return byName(scenes, samples);
}
