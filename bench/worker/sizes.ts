import {appendFileSync} from 'node:fs';
import {usualSize} from '../scenes/scene.js';
import {sizeCases} from '../sizes/index.js';
import {createStage} from '../sizes/stage.js';
import {serveJob} from './serve-job.js';
import {createTerminal} from './terminal.js';
import {type Pace, time} from './timing.js';

type SizeJob = {name: string; size: number; pace: Pace; recording: string};

await serveJob<SizeJob>(async ({name, size, pace, recording}) => {
  const terminal = createTerminal(usualSize, bytes => appendFileSync(recording, bytes));
  const peak = (): number => process.resourceUsage().maxRSS * 1024;
  const action = await sizeCases[name].prepare(size, createStage(terminal));
  let firstResident = 0;
  const timing = await time(step => {
    if (step === 2) firstResident = peak();
    return action(step);
  }, pace);
  terminal.stdout.save();
  return {...timing, firstResident, peakResident: peak()};
});
