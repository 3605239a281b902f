import {requireText} from '../harness/check-screen.js';
import {choosePlatens} from '../harness/choose-renderers.js';
import {compile} from '../harness/compile.js';
import {byName, runInTurns, type Task} from '../harness/processes.js';
import {renderers} from '../harness/renderers.js';
import {keyPages, textsAfter} from '../keys/pages.js';
import type {Options} from '../options.js';
import {sectionRenderers} from '../plan.js';
import type {Sections} from '../results.js';
import {usualSize} from '../scenes/scene.js';
import type {Timing} from '../worker/timing.js';

export async function measureKeys(options: Options): Promise<Sections['keys']> {
  const names = choosePlatens(options.renderers, sectionRenderers.keys);
  const results: Sections['keys'] = {};
  for (const widget of Object.keys(keyPages)) {
    const tasks = names.map(
      (name): Task<Timing> => ({
        name: `key-${name}-${widget}`,
        program: compile('worker/keys.tsx', renderers[name]),
        job: {widget, pace: options.pace},
        check: (output, {steps}) => requireText(output, usualSize, textsAfter(steps)),
      }),
    );
    results[widget] = byName(names, await runInTurns(tasks, options.profiles));
  }
  return results;
}
