import type {ProcessReading, Reading} from './reading.js';

/** How many samples a chart holds. */
export const HISTORY = 60;

export type Process = ProcessReading & {
  /** A percentage of one core. */
  cpu: number;
  cpuHistory: number[];
};

/** What the screen shows. Loads are percentages, and histories end with the present. */
export type Snapshot = Pick<Reading, 'memory' | 'load' | 'uptimeSeconds' | 'problem'> & {
  cpu: number;
  cores: number[];
  cpuHistory: number[];
  memoryHistory: number[];
  processes: Process[];
};

const percent = (part: number, whole: number): number =>
  whole > 0 ? Math.max(0, (100 * part) / whole) : 0;

const extend = (history: number[] = [], value: number): number[] =>
  [...history, value].slice(-HISTORY);

const byPid = <Item extends {pid: number}>(items: Item[] = []): Map<number, Item> =>
  new Map(items.map(item => [item.pid, item]));

function processesBetween(before: Reading, now: Reading, last?: Snapshot): Process[] {
  const [earlier, shown] = [byPid(before.processes), byPid(last?.processes)];
  const seconds = (now.time - before.time) / 1000;
  return now.processes.map(process => {
    const old = earlier.get(process.pid);
    // A pid that has grown younger belongs to a new process.
    const isSame = old !== undefined && old.ageSeconds <= process.ageSeconds;
    const cpu = isSame
      ? percent(process.cpuSeconds - old.cpuSeconds, seconds)
      : percent(process.cpuSeconds, Math.max(seconds, process.ageSeconds));
    const history = isSame ? shown.get(process.pid)?.cpuHistory : [];
    return {...process, cpu, cpuHistory: extend(history, cpu)};
  });
}

/** The rates between two readings, added to the histories of the last snapshot. */
export function snapshotBetween(before: Reading, now: Reading, last?: Snapshot): Snapshot {
  const {memory, load, uptimeSeconds, problem} = now;
  const cores = now.cores.map((core, index) => {
    const old = before.cores[index] ?? core;
    return Math.min(100, percent(core.busy - old.busy, core.total - old.total));
  });
  const cpu = cores.reduce((sum, core) => sum + core / cores.length, 0);
  return {
    memory,
    load,
    uptimeSeconds,
    problem,
    cpu,
    cores,
    cpuHistory: extend(last?.cpuHistory, cpu),
    memoryHistory: extend(last?.memoryHistory, percent(memory.used, memory.total)),
    processes: processesBetween(before, now, last),
  };
}

/**
 * What a visitor may see. Command lines can hold passwords, and programs such as npm copy the start
 * of theirs into their name, so a name keeps only its first word.
 */
export function withoutCommands(snapshot: Snapshot): Snapshot {
  const processes = snapshot.processes.map(({command: _, name, ...rest}) => ({
    ...rest,
    name: name.trim().split(/\s/)[0],
  }));
  return {...snapshot, processes};
}
