import {readdir, readFile} from 'node:fs/promises';
import type {ProcessReading, ReadOptions} from './reading.js';

/** The unit of times in /proc, whatever the kernel's own tick is. */
const TICKS_PER_SECOND = 100;
/** Keeps a machine with thousands of processes under the limit on open files. */
const BATCH = 32;

type Host = ReadOptions & {root: string; users: Map<string, string>; uptime: number};

const read = (path: string): Promise<string> => readFile(path, 'utf8');

async function readUsers(root: string): Promise<Map<string, string>> {
  const lines = (await read(`${root}/etc/passwd`).catch(() => '')).split('\n');
  return new Map(lines.map(line => line.split(':')).map(([name, , id]) => [id, name]));
}

async function readProcess(pid: string, host: Host): Promise<ProcessReading> {
  const folder = `${host.root}/proc/${pid}`;
  const [stat, status, command] = await Promise.all([
    read(`${folder}/stat`),
    read(`${folder}/status`),
    host.withCommands ? read(`${folder}/cmdline`) : undefined,
  ]);
  // The name is in brackets, and may itself hold spaces and brackets.
  const nameEnd = stat.lastIndexOf(')');
  const fields = stat.slice(nameEnd + 2).split(' ');
  const [userTime, systemTime, start] = [11, 12, 19].map(
    at => Number(fields[at]) / TICKS_PER_SECOND,
  );
  const userId = /^Uid:\s+(\d+)/m.exec(status)?.[1] ?? '';
  return {
    pid: Number(pid),
    parent: Number(fields[1]),
    name: stat.slice(stat.indexOf('(') + 1, nameEnd),
    user: host.users.get(userId) ?? userId,
    state: fields[0],
    memory: Number(/^VmRSS:\s+(\d+)/m.exec(status)?.[1] ?? 0) * 1024,
    cpuSeconds: userTime + systemTime,
    ageSeconds: Math.max(0, host.uptime - start),
    command: command?.replace(/[\0\s]+/g, ' ').trim(),
  };
}

/** Lists the processes in /proc, beneath `root`. One that ends meanwhile is left out. */
export async function readProc(options: ReadOptions, root = ''): Promise<ProcessReading[]> {
  const pids = (await readdir(`${root}/proc`)).filter(name => /^\d+$/.test(name));
  const uptime = Number.parseFloat(await read(`${root}/proc/uptime`));
  const host = {...options, root, uptime, users: await readUsers(root)};
  const processes: ProcessReading[] = [];
  for (let first = 0; first < pids.length; first += BATCH) {
    const batch = pids.slice(first, first + BATCH).map(pid => readProcess(pid, host));
    for (const result of await Promise.allSettled(batch)) {
      if (result.status === 'fulfilled') processes.push(result.value);
    }
  }
  return processes;
}
