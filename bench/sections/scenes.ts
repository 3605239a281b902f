import {checkScreen} from '../harness/check-screen.js';
import {workerFor} from '../harness/compile.js';
import {byName, runInTurns, type Task} from '../harness/processes.js';
import type {Options} from '../options.js';
import type {Sections} from '../results.js';
import {allScenes, largerTicks} from '../scenes/index.js';
import type {Frames} from '../worker/frames.js';
import type {Pace} from '../worker/timing.js';

function framesTask(renderer: string, scene: string, pace: Pace): Task<Frames> {
  return {
    name: `${renderer}-${scene}`,
    program: workerFor(renderer),
    job: {measure: 'frames', scene, pace},
    check:
      renderer === 'floor'
        ? undefined
        : (output, {steps}) => checkScreen(output, allScenes[scene], steps),
  };
}

export async function measureScenes(options: Options): Promise<Sections['scenes']> {
  const {scenes, renderers, pace, profiles} = options;
  const results: Sections['scenes'] = {};
  for (const scene of scenes) {
    const tasks = renderers.map(renderer => framesTask(renderer, scene, pace));
    results[scene] = byName(renderers, await runInTurns(tasks, profiles));
  }
  return results;
}

export async function measureGrowth(options: Options): Promise<Sections['growth']> {
  const scales = ['tick', ...Object.keys(largerTicks)];
  // A peer's frame can take a third of a second here, so it is held to fewer of them.
  const peerPace = {...options.pace, warmUpSteps: 2, rounds: 3};
  const results: Sections['growth'] = {};
  // Ink's two modes lay out and paint alike, and the floor never looks at the unchanged nodes.
  for (const renderer of options.renderers.filter(name => name !== 'ink' && name !== 'floor')) {
    const pace = renderer === 'platen' ? options.pace : peerPace;
    const tasks = scales.map(scene => framesTask(renderer, scene, pace));
    results[renderer] = byName(scales, await runInTurns(tasks, options.profiles));
  }
  return results;
}
