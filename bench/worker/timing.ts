import {median} from '../harness/statistics.js';
import {waitForTurn} from './serve-job.js';

/** Does one step of work. Steps are numbered from 1. */
export type Step = (step: number) => void | Promise<void>;

/** How long to measure for. Each stage lasts for its time and for its steps, whichever is longer. */
export type Pace = {warmUpMs: number; warmUpSteps: number; roundMs: number; rounds: number};

export type Timing = {
  /** The median round's CPU microseconds a step: user and system time, on every thread. */
  cpu: number;
  /** The median round's steps a second, by the clock. */
  rate: number;
  /** Each round's CPU microseconds a step, to judge the noise by. */
  rounds: number[];
  steps: number;
};

/**
 * Runs steps from `first` for as long as `goesOn` holds, and returns the last. Each has a turn of
 * the event loop, as it would in an app, so that work which a renderer defers is paid for too.
 */
export function runSteps(
  step: Step,
  first: number,
  goesOn: (last: number) => boolean,
): Promise<number> {
  return new Promise((resolve, reject) => {
    let current = first - 1;
    const schedule = (): void => void setImmediate(next);
    const next = (): void => {
      if (current >= first && !goesOn(current)) {
        resolve(current);
        return;
      }
      try {
        const pending = step(++current);
        if (pending) pending.then(schedule, reject);
        else schedule();
      } catch (error) {
        reject(error);
      }
    };
    schedule();
  });
}

export async function time(step: Step, pace: Pace): Promise<Timing> {
  const warmAt = performance.now() + pace.warmUpMs;
  let steps = await runSteps(step, 1, n => n < pace.warmUpSteps || performance.now() < warmAt);

  const rounds: number[] = [];
  const rates: number[] = [];
  for (let round = 0; round < pace.rounds; round++) {
    waitForTurn();
    const before = steps;
    const usage = process.cpuUsage();
    const start = performance.now();
    steps = await runSteps(step, before + 1, () => performance.now() - start < pace.roundMs);
    const seconds = (performance.now() - start) / 1000;
    const {user, system} = process.cpuUsage(usage);
    rounds.push((user + system) / (steps - before));
    rates.push((steps - before) / seconds);
  }
  return {cpu: median(rounds), rate: median(rates), rounds, steps};
}
