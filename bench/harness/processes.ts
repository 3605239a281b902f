import {spawn} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import type {Duplex} from 'node:stream';
import type {Program} from './compile.js';
import {inRepository} from './paths.js';

// Nothing else is inherited, so that CI, DEV, NO_COLOR or tmux cannot change what a renderer does.
export const environment = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  SystemRoot: process.env.SystemRoot,
  NODE_ENV: 'production',
  TERM: 'xterm-256color',
  COLORTERM: 'truecolor',
  FORCE_COLOR: '3',
  LANG: 'C.UTF-8',
};

export type Task<Answer> = {
  /** Names the task in errors and its profile on disk. */
  name: string;
  program: Program;
  job: object;
  /** Throws if what the worker wrote to its terminal is wrong. */
  check?(output: Buffer, answer: Answer): Promise<void>;
};

type Worker = {
  /** Settles with the worker's answer, or with nothing if it has stopped to wait for its turn. */
  pause(): Promise<string | undefined>;
  resume(): void;
  kill(): void;
};

function profileFlags(name: string): string[] {
  const folder = inRepository('bench/profiles');
  console.error(`Profiling into bench/profiles/${name}.cpuprofile`);
  return ['--cpu-prof', `--cpu-prof-dir=${folder}`, `--cpu-prof-name=${name}.cpuprofile`];
}

function startWorker({command, file, env}: Program, job: object, flags: string[]): Worker {
  const args = ['--expose-gc', ...flags, file, JSON.stringify(job)];
  const child = spawn(command, args, {
    env: {...environment, ...env},
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const channel = child.stdio[3] as Duplex;
  let answer = '';
  let errors = '';
  let onPause = (): void => {};
  channel.on('data', data => {
    answer += data;
    if (answer.endsWith('\n')) onPause();
  });
  child.stderr?.on('data', data => {
    errors += data;
  });
  // A worker that has died is reported by its exit, not by the write that finds it gone.
  channel.on('error', () => {});
  const ended = new Promise<number | string | null>(resolve => {
    child.on('error', error => resolve(error.message));
    child.on('close', (code, signal) => resolve(signal ?? code));
  });
  return {
    pause: () =>
      new Promise((resolve, reject) => {
        onPause = () => resolve(undefined);
        ended.then(status => {
          if (status === 0) resolve(answer);
          else reject(new Error(errors.trim() || `The process ended with ${status}.`));
        });
      }),
    resume: () => channel.write('.'),
    // Ink catches gentler signals, and a worker that waits for its turn could not handle one.
    kill: () => child.kill('SIGKILL'),
  };
}

const blame =
  (name: string) =>
  (error: Error): never => {
    throw new Error(`${name}: ${error.message}`);
  };

/**
 * Runs each task in a process of its own, one at a time, in turns of a round each. A slow spell of
 * the machine then falls on all of them alike, and their ratios hold.
 */
export async function runInTurns<Answer>(
  tasks: Task<Answer>[],
  profiles = false,
): Promise<Answer[]> {
  const folder = mkdtempSync(join(tmpdir(), 'platen-bench-'));
  const workers: Worker[] = [];
  const answers = new Map<number, Answer>();
  try {
    while (answers.size < tasks.length) {
      for (const [index, {name, program, job}] of tasks.entries()) {
        if (answers.has(index)) continue;
        if (workers[index]) {
          workers[index].resume();
        } else {
          const recording = join(folder, name);
          writeFileSync(recording, '');
          const flags = profiles ? profileFlags(name) : [];
          workers[index] = startWorker(program, {...job, recording}, flags);
        }
        const answer = await workers[index].pause().catch(blame(name));
        if (answer !== undefined) answers.set(index, JSON.parse(answer));
      }
    }
    const inOrder = tasks.map((_, index) => answers.get(index) as Answer);
    for (const [index, {name, check}] of tasks.entries()) {
      await check?.(readFileSync(join(folder, name)), inOrder[index]).catch(blame(name));
    }
    return inOrder;
  } finally {
    for (const worker of workers) worker.kill();
    rmSync(folder, {recursive: true, force: true});
  }
}

/** Pairs names with the answers that were found for them. */
export const byName = <T>(names: string[], values: T[]): Record<string, T> =>
  Object.fromEntries(names.map((name, index) => [name, values[index]]));
