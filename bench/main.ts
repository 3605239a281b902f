import {writeFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {measureCli} from './cli/measure.js';
import {describeSetup} from './harness/setup.js';
import {type Options, parseOptions, usage} from './options.js';
import {markdownOf, type Part, scenePartNames} from './report/parts.js';
import {type Results, type Sections, sectionNames} from './results.js';
import {measureCold} from './sections/cold.js';
import {measureDiff} from './sections/diff.js';
import {measureKeys} from './sections/keys.js';
import {measureHeaps, measureMemory} from './sections/memory.js';
import {measureGrowth, measureScenes} from './sections/scenes.js';
import {measureSizes} from './sections/sizes.js';
import {measureStartup} from './sections/startup.js';

const measures: {[Name in keyof Sections]: (options: Options) => Promise<Sections[Name]>} = {
  scenes: measureScenes,
  cold: measureCold,
  keys: measureKeys,
  growth: measureGrowth,
  sizes: measureSizes,
  diff: measureDiff,
  startup: measureStartup,
  cli: ({pace}) => measureCli(pace.rounds * 2),
  memory: measureMemory,
  heap: measureHeaps,
};

function print(part: Part, results: Results): void {
  for (const block of markdownOf(part, results)) console.log(`${block}\n`);
}

async function run(options: Options): Promise<void> {
  const results: Results = {setup: describeSetup()};
  // Saved at every step, so that a bad path fails at once and a late failure loses nothing.
  const save = (): void => {
    if (!options.json) return;
    const file = resolve(process.env.INIT_CWD ?? '.', options.json);
    writeFileSync(file, `${JSON.stringify(results, null, 2)}\n`);
  };
  save();
  if (options.sections.length > 1) print('setup', results);
  for (const name of sectionNames.filter(name => options.sections.includes(name))) {
    console.error(`Measuring ${name} (${Math.round(process.uptime())} s so far)\n`);
    Object.assign(results, {[name]: await measures[name](options)});
    save();
    for (const part of name === 'scenes' ? scenePartNames : [name]) print(part, results);
  }
  print('wins', results);
  print('targets', results);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options) await run(options);
  else console.log(usage);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
