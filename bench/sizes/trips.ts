import type {Step} from '../worker/timing.js';
import type {Stage} from './stage.js';

const [down, up] = ['\x1b[B', '\x1b[A'];

/** How far down a trip is after some steps. */
export const depthAfter = (steps: number, trip: number): number =>
  trip - Math.abs((steps % (2 * trip)) - trip);

/** Presses the down arrow `trip` times, then the up arrow as often, and so on. */
export const toAndFro =
  (stage: Stage, trip: number): Step =>
  step =>
    stage.press(depthAfter(step, trip) > depthAfter(step - 1, trip) ? down : up);
