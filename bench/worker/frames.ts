import {appendFileSync} from 'node:fs';
import {allScenes} from '../scenes/index.js';
import {play} from './play.js';
import type {Renderer} from './renderer.js';
import {createTerminal} from './terminal.js';
import {type Pace, type Timing, time} from './timing.js';

export type FramesJob = {measure: 'frames'; scene: string; pace: Pace; recording: string};

export type Frames = Timing & {
  /** The mean over the warm-up's fixed steps, so that every renderer is judged on the same frames. */
  bytes: number;
};

/** Times a scene, and records all of its output for the parent process to check. */
export async function measureFrames(renderer: Renderer, job: FramesJob): Promise<Frames> {
  const scene = allScenes[job.scene];
  const terminal = createTerminal(scene.size, bytes => appendFileSync(job.recording, bytes));
  const {draw} = await play(renderer, scene, terminal);

  const mountBytes = terminal.stdout.bytes;
  const counted = job.pace.warmUpSteps;
  let bytes = 0;
  const timing = await time(frame => {
    if (frame === counted + 1) bytes = (terminal.stdout.bytes - mountBytes) / counted;
    return draw(frame);
  }, job.pace);
  terminal.stdout.save();
  return {...timing, bytes};
}
