import {type ColdJob, measureColdFrames} from './cold.js';
import {type FramesJob, measureFrames} from './frames.js';
import {type HeapJob, measureHeap, measureRoots, type RootsJob} from './memory.js';
import type {Renderer} from './renderer.js';
import {serveJob} from './serve-job.js';

export type RendererJob = FramesJob | ColdJob | RootsJob | HeapJob;

/** The body of every renderer's process. */
export function serveRenderer(renderer: Renderer): Promise<never> {
  return serveJob<RendererJob>(job => {
    if (job.measure === 'frames') return measureFrames(renderer, job);
    if (job.measure === 'cold') return measureColdFrames(renderer, job);
    if (job.measure === 'roots') return measureRoots(renderer, job);
    return measureHeap(renderer, job);
  });
}
