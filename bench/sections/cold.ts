import {checkScreen} from '../harness/check-screen.js';
import {chooseRenderers} from '../harness/choose-renderers.js';
import {workerFor} from '../harness/compile.js';
import {byName, runInTurns, type Task} from '../harness/processes.js';
import {median} from '../harness/statistics.js';
import type {Options} from '../options.js';
import {sectionRenderers} from '../plan.js';
import {coldFrames, type Sections} from '../results.js';
import {allScenes, appScenes} from '../scenes/index.js';

const coldTask = (renderer: string, scene: string, round: number): Task<number> => ({
  name: `cold-${renderer}-${scene}-${round}`,
  program: workerFor(renderer),
  job: {measure: 'cold', scene, frames: coldFrames},
  check:
    renderer === 'floor' ? undefined : output => checkScreen(output, allScenes[scene], coldFrames),
});

export async function measureCold(options: Options): Promise<Sections['cold']> {
  const renderers = chooseRenderers(options.renderers, sectionRenderers.cold);
  const results: Sections['cold'] = {};
  for (const scene of options.scenes ?? Object.keys(appScenes)) {
    const rounds: number[][] = [];
    for (let round = 1; round <= options.coldProcesses; round++) {
      const tasks = renderers.map(renderer => coldTask(renderer, scene, round));
      rounds.push(await runInTurns(tasks, options.profiles));
    }
    const timings = renderers.map((_, index) => {
      const processes = rounds.map(round => round[index]);
      return {cpu: median(processes), processes};
    });
    results[scene] = byName(renderers, timings);
  }
  return results;
}
