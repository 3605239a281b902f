import {setTimeout as sleep} from 'node:timers/promises';
import {scenes} from '../scenes/index.js';
import {play} from './play.js';
import type {Renderer, Root} from './renderer.js';
import {createTerminal} from './terminal.js';
import {runSteps} from './timing.js';

/** Bytes. `live` is the heap, buffers and WebAssembly memory; `resident` takes in native memory too. */
export type Memory = {live: number; resident: number};

async function settledMemory(): Promise<Memory> {
  const {gc} = globalThis;
  if (!gc) throw new Error('Measuring memory needs the --expose-gc flag.');
  // Buffers and finalizers are dealt with after a collection, off the main thread.
  for (let pass = 0; pass < 2; pass++) {
    gc();
    await sleep(10);
  }
  const {heapUsed, external, rss} = process.memoryUsage();
  return {live: heapUsed + external, resident: rss};
}

export type RootsJob = {measure: 'roots'; scene: string; roots: number};

/** What one more root costs, once code, caches and the young heap have been paid for. */
export async function measureRoots(renderer: Renderer, job: RootsJob): Promise<Memory> {
  const scene = scenes[job.scene];
  const roots: Root[] = [];
  const mount = async (count: number): Promise<Memory> => {
    for (let index = 0; index < count; index++) {
      const terminal = createTerminal(scene.size);
      const {root, draw} = await play(renderer, scene, terminal);
      await draw(1);
      terminal.stdout.release();
      roots.push(root);
    }
    return settledMemory();
  };
  const before = await mount(job.roots / 2);
  const after = await mount(job.roots);
  for (const root of roots) root.unmount();
  return {
    live: (after.live - before.live) / job.roots,
    resident: (after.resident - before.resident) / job.roots,
  };
}

export type HeapJob = {measure: 'heap'; scene: string; frames: number; limitMs?: number};

export type HeapSample = Memory & {frame: number};

const sampleCount = 20;

/** Samples memory through a long run. Each stretch ends early if it uses its share of the time. */
export async function measureHeap(renderer: Renderer, job: HeapJob): Promise<HeapSample[]> {
  const scene = scenes[job.scene];
  const {draw} = await play(renderer, scene, createTerminal(scene.size));
  const samples: HeapSample[] = [];
  let frame = 0;
  for (let sample = 1; sample <= sampleCount; sample++) {
    const stop = (job.frames * sample) / sampleCount;
    const deadline = performance.now() + (job.limitMs ?? Infinity) / sampleCount;
    frame = await runSteps(draw, frame + 1, last => last < stop && performance.now() < deadline);
    samples.push({frame, ...(await settledMemory())});
  }
  return samples;
}
