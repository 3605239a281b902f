import type {Report} from '../../../ssh/events.js';

/** Every loss of shared state is an `error` with a `key`. `loss` ends a sentence about that key. */
export function reportLoss(report: Report, key: string, loss: string): void {
  report('error', {key, message: `useShared('${key}') ${loss}`});
}
