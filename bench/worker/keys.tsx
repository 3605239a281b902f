import {appendFileSync} from 'node:fs';
import {keyPages, trip} from '../keys/pages.js';
import {usualSize} from '../scenes/scene.js';
import {createStage} from '../sizes/stage.js';
import {toAndFro} from '../sizes/trips.js';
import {serveJob} from './serve-job.js';
import {createTerminal} from './terminal.js';
import {type Pace, time} from './timing.js';

await serveJob<{widget: string; pace: Pace; recording: string}>(async job => {
  const terminal = createTerminal(usualSize, bytes => appendFileSync(job.recording, bytes));
  const stage = createStage(terminal);
  const Page = keyPages[job.widget];
  await stage.show(<Page />);
  const timing = await time(toAndFro(stage, trip), job.pace);
  terminal.stdout.save();
  return timing;
});
