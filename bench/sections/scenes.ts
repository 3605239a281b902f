import {checkScreen} from '../harness/check-screen.js';
import {chooseRenderers} from '../harness/choose-renderers.js';
import {workerFor} from '../harness/compile.js';
import {byName, runInTurns, type Task} from '../harness/processes.js';
import type {Options} from '../options.js';
import {renderersOf, sectionRenderers} from '../plan.js';
import type {Sections} from '../results.js';
import {allScenes, fixedFormOf, largerTicks, scenes} from '../scenes/index.js';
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
  const chosen = options.scenes ?? Object.keys(scenes);
  const pairs = chosen.flatMap(scene =>
    chooseRenderers(options.renderers, renderersOf(scene)).map(renderer => ({scene, renderer})),
  );
  const results: Sections['scenes'] = Object.fromEntries(chosen.map(scene => [scene, {}]));
  // The forms of one table are compared with each other, so they take their turns together.
  for (const form of new Set(chosen.map(fixedFormOf))) {
    const together = pairs.filter(({scene}) => fixedFormOf(scene) === form);
    const tasks = together.map(({scene, renderer}) => framesTask(renderer, scene, options.pace));
    const answers = await runInTurns(tasks, options.profiles);
    for (const [index, {scene, renderer}] of together.entries()) {
      results[scene][renderer] = answers[index];
    }
  }
  return results;
}

export async function measureGrowth(options: Options): Promise<Sections['growth']> {
  // A peer's frame can take a third of a second here, so it gets fewer frames and fewer scales.
  const peerRun = {scales: ['tick', 'both'], pace: {...options.pace, warmUpSteps: 2, rounds: 3}};
  const ownRun = {scales: ['tick', ...Object.keys(largerTicks)], pace: options.pace};
  const results: Sections['growth'] = {};
  for (const renderer of chooseRenderers(options.renderers, sectionRenderers.growth)) {
    const {scales, pace} = renderer === 'platen' ? ownRun : peerRun;
    const tasks = scales.map(scene => framesTask(renderer, scene, pace));
    results[renderer] = byName(scales, await runInTurns(tasks, options.profiles));
  }
  return results;
}
