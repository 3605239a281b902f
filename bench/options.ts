import {parseArgs} from 'node:util';
import {renderers} from './harness/renderers.js';
import {sectionNames} from './results.js';
import {scenes} from './scenes/index.js';
import {sizeCases} from './sizes/index.js';
import type {Pace} from './worker/timing.js';

export type Options = {
  sections: string[];
  /** These two are left out unless asked for, and each section then follows bench/plan.ts. */
  scenes?: string[];
  renderers?: string[];
  cases: string[];
  pace: Pace;
  /** How many new processes a cold figure is the median of. */
  coldProcesses: number;
  /** How long a scene may take over its heap run. */
  heapLimitMs?: number;
  profiles: boolean;
  json?: string;
};

const choices = {
  section: sectionNames,
  scene: Object.keys(scenes),
  renderer: Object.keys(renderers),
  case: Object.keys(sizeCases),
};

export const usage = `Usage: npm run bench -- [options]

  --section <names>   ${choices.section.join(', ')}
  --scene <names>     ${choices.scene.join(', ')}
  --renderer <names>  ${choices.renderer.join(', ')}
  --case <names>      ${choices.case.join(', ')}
  --quick             time for less long, with code that may not be warm yet
  --full              measure the heap in more scenes, each to its last frame
  --cpu-prof          save a CPU profile of each timed process in bench/profiles
  --json <file>       save the results

Separate names with commas. Without --section, --scene and --renderer run only the scenes
section, and --case only the sizes section. For the first frames of new processes alone:

  npm run bench -- --section cold --scene panes --renderer platen`;

// After one second, V8 is still compiling the slowest scenes, and its threads' time would be counted.
const usualPace: Pace = {warmUpMs: 3000, warmUpSteps: 20, roundMs: 70, rounds: 9};
const quickPace: Pace = {warmUpMs: 400, warmUpSteps: 5, roundMs: 60, rounds: 5};
/** Long enough that loading modules is a small part of a profile. */
const profiledRoundMs = 500;
const heapLimitMs = 4000;

function choose(flag: keyof typeof choices, given: string[] | undefined): string[] {
  const known: readonly string[] = choices[flag];
  const names = given?.flatMap(list => list.split(',')) ?? known;
  const unknown = names.find(name => !known.includes(name));
  if (unknown === undefined) return known.filter(name => names.includes(name));
  throw new Error(`--${flag} has no "${unknown}". Choose from ${known.join(', ')}.`);
}

/** Returns nothing when the arguments ask for help. */
export function parseOptions(args: string[]): Options | undefined {
  const list = {type: 'string', multiple: true} as const;
  const flag = {type: 'boolean'} as const;
  const {values} = parseArgs({
    args,
    options: {
      section: list,
      scene: list,
      renderer: list,
      case: list,
      quick: flag,
      full: flag,
      'cpu-prof': flag,
      json: {type: 'string'},
      help: flag,
    },
  });
  if (values.help) return undefined;

  const pace = values.quick ? quickPace : usualPace;
  const implied = [
    ...(values.scene || values.renderer ? ['scenes'] : []),
    ...(values.case ? ['sizes'] : []),
  ];
  return {
    sections: choose('section', values.section ?? (implied.length > 0 ? implied : undefined)),
    scenes: values.scene && choose('scene', values.scene),
    renderers: values.renderer && choose('renderer', values.renderer),
    cases: choose('case', values.case),
    pace: values['cpu-prof'] ? {...pace, roundMs: profiledRoundMs} : pace,
    coldProcesses: values.quick ? 3 : 5,
    heapLimitMs: values.full ? undefined : heapLimitMs,
    profiles: values['cpu-prof'] ?? false,
    json: values.json,
  };
}
