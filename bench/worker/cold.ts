import {appendFileSync} from 'node:fs';
import {allScenes} from '../scenes/index.js';
import {play} from './play.js';
import type {Renderer} from './renderer.js';
import {createTerminal} from './terminal.js';
import {runSteps} from './timing.js';

export type ColdJob = {measure: 'cold'; scene: string; frames: number; recording: string};

/**
 * CPU microseconds a frame, over the frames that follow a new process's first paint. That paint is
 * left out because renderers split their loading between it and their import in different ways.
 */
export async function measureColdFrames(renderer: Renderer, job: ColdJob): Promise<number> {
  const scene = allScenes[job.scene];
  const terminal = createTerminal(scene.size, bytes => appendFileSync(job.recording, bytes));
  const {draw} = await play(renderer, scene, terminal);
  const usage = process.cpuUsage();
  await runSteps(draw, 1, last => last < job.frames);
  const {user, system} = process.cpuUsage(usage);
  terminal.stdout.save();
  return (user + system) / job.frames;
}
