import type {RenderMetrics} from '../root/options.js';
import {useListener} from './use-listener.js';
import {useRoot} from './use-root.js';

/** Hears what each frame cost. Setting state in the handler makes another frame, so keep it in a ref. */
export function useRenderMetrics(handler: (metrics: RenderMetrics) => void): void {
  useListener(useRoot().frames.drawn, handler);
}
