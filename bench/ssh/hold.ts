import {once} from 'node:events';
import {setTimeout as sleep} from 'node:timers/promises';
import {emulate, textOf} from '../harness/check-screen.js';
import {disturb} from './nuisances.js';
import type {ServerProcess} from './server-process.js';
import {arrive, repeat, size, type Visitor} from './visitors.js';

export type HoldResult = {kilobytesEach: number; median: number; p99: number; cpuShare: number};

const warmUpSeconds = 3;
const letters = 'abcdefghijklmnopqrstuvwxyz';
const keyAt = (second: number): string => letters[second % letters.length];

/** Types a key each second from `start`, and gives the milliseconds from each to its frame. */
async function type({channel}: Visitor, start: number, seconds: number): Promise<number[]> {
  const delays: number[] = [];
  let wasLate = false;
  for (let second = 0; second < seconds; second++) {
    const due = start + second * 1000;
    await sleep(Math.max(0, due - performance.now()));
    // A key that a slow frame held back counts from when it was due, so that a stall is not hidden.
    const sent = wasLate ? due : performance.now();
    channel.write(keyAt(second));
    await once(channel, 'data');
    delays.push(performance.now() - sent);
    wasLate = performance.now() > due + 1000;
  }
  return delays;
}

async function checkScreen({output}: Visitor, seconds: number): Promise<void> {
  const typed = Array.from({length: seconds}, (_, second) => keyAt(second)).join('');
  const screen = (await emulate(Buffer.concat(output), size)).map(textOf).join('\n');
  if (screen.includes(typed.slice(-20))) return;
  throw new Error(`A visitor typed "${typed}", but their screen shows:\n${screen}`);
}

/** Memory is what the process has grown by, under load and with no forced collection. */
export async function hold(
  server: ServerProcess,
  sessions: number,
  seconds: number,
  isDisturbed: boolean,
): Promise<HoldResult> {
  (await arrive(server.port)).socket.destroy();
  const empty = await server.read({collect: true});
  const visitors = await repeat(sessions, () => arrive(server.port));

  const typeTogether = (duration: number): Promise<number[][]> => {
    const start = performance.now();
    return Promise.all(
      visitors.map((visitor, index) => type(visitor, start + (index * 1000) / sessions, duration)),
    );
  };
  // The first thousands of keys run code that is not optimised yet, which would hide the disturbance.
  if (isDisturbed) await typeTogether(warmUpSeconds);
  const calm = isDisturbed ? await disturb(server.port) : undefined;
  const before = await server.read();
  const start = performance.now();
  const delays = (await typeTogether(seconds)).flat().sort((a, b) => a - b);
  const elapsed = performance.now() - start;
  const after = await server.read();
  await calm?.();

  for (const [index, visitor] of visitors.entries()) {
    if (index % 50 === 0) await checkScreen(visitor, seconds);
    visitor.socket.destroy();
  }
  const percentile = (share: number): number => delays[Math.ceil(delays.length * share) - 1];
  return {
    kilobytesEach: (after.resident - empty.resident) / sessions / 1000,
    median: percentile(0.5),
    p99: percentile(0.99),
    cpuShare: (after.cpuMilliseconds - before.cpuMilliseconds) / elapsed,
  };
}
