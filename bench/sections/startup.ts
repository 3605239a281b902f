import {spawnSync} from 'node:child_process';
import {chooseRenderers} from '../harness/choose-renderers.js';
import {compile, type Program} from '../harness/compile.js';
import {environment} from '../harness/processes.js';
import {renderers} from '../harness/renderers.js';
import {median} from '../harness/statistics.js';
import type {Options} from '../options.js';
import {sectionRenderers} from '../plan.js';
import type {Sections} from '../results.js';

function timeHello({command, file, env}: Program): number {
  const start = performance.now();
  const {stdout, stderr, status} = spawnSync(command, [file], {
    env: {...environment, ...env},
    encoding: 'utf8',
  });
  const elapsed = performance.now() - start;
  if (status === 0 && stdout.includes('Hello, world')) return elapsed;
  throw new Error(`${file} did not print "Hello, world" and exit with 0.\n${stderr}`);
}

export async function measureStartup(options: Options): Promise<Sections['startup']> {
  const runs = chooseRenderers(options.renderers, sectionRenderers.startup).flatMap(name => {
    const {hello} = renderers[name];
    return hello ? [{name, program: compile(hello, renderers[name]), times: [] as number[]}] : [];
  });
  for (let round = 0; round <= options.pace.rounds; round++) {
    for (const {program, times} of runs) times.push(timeHello(program));
  }
  // The first round only brings the files into the disk cache.
  return Object.fromEntries(runs.map(({name, times}) => [name, median(times.slice(1))]));
}
