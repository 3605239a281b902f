import {cpus, freemem, loadavg, totalmem, uptime} from 'node:os';
import {readProc} from './linux.js';
import {readPs, readUsedMemory} from './macos.js';
import type {Reading, ReadOptions} from './reading.js';

const listProcesses = process.platform === 'linux' ? readProc : readPs;

async function readMemory(): Promise<Reading['memory']> {
  const total = totalmem();
  const notFree = total - freemem();
  // macOS keeps almost nothing free: what is not in use holds cached files.
  const used =
    process.platform === 'darwin' ? await readUsedMemory().catch(() => notFree) : notFree;
  return {used, total};
}

export async function readMachine(options: ReadOptions): Promise<Reading> {
  const listing = await listProcesses(options).then(
    processes => ({processes}),
    // Only the code: a failed program's message holds its output.
    ({code}) => ({
      processes: [],
      problem: `Cannot list processes (${code}). That needs /proc or ps.`,
    }),
  );
  return {
    ...listing,
    time: performance.now(),
    cores: cpus().map(({times: {user, nice, sys, irq, idle}}) => {
      const busy = user + nice + sys + irq;
      return {busy, total: busy + idle};
    }),
    memory: await readMemory(),
    load: loadavg(),
    uptimeSeconds: uptime(),
  };
}
