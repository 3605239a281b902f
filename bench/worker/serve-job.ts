import {readSync, writeSync} from 'node:fs';

// A pipe of its own: a renderer that touches process.stdin makes that one non-blocking.
const parent = 3;

/** Stops this process, timers and all, until the parent has given the other workers a turn. */
export function waitForTurn(): void {
  writeSync(parent, '\n');
  if (readSync(parent, Buffer.alloc(1)) === 0) throw new Error('The benchmark has ended.');
}

/** Does the job that the parent process passed as JSON, and answers in JSON. */
export async function serveJob<Job>(work: (job: Job) => Promise<unknown>): Promise<never> {
  try {
    writeSync(parent, JSON.stringify(await work(JSON.parse(process.argv[2]))));
    process.exit(0);
  } catch (error) {
    // Not thrown, since a renderer may have taken over uncaught errors and the console.
    writeSync(2, `${error instanceof Error ? error.stack : error}\n`);
    process.exit(1);
  }
}
