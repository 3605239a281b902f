/** A process as the system reports it. */
export type ProcessReading = {
  pid: number;
  parent: number;
  name: string;
  user: string;
  /** The system's letter for it, such as R for running. */
  state: string;
  /** Resident bytes. */
  memory: number;
  /** The CPU time that it has used since it began. */
  cpuSeconds: number;
  ageSeconds: number;
  command?: string;
};

/** The machine at one moment. CPU times are totals, so a rate takes two readings. */
export type Reading = {
  /** Milliseconds, on a clock that never goes back. */
  time: number;
  cores: {busy: number; total: number}[];
  memory: {used: number; total: number};
  load: number[];
  uptimeSeconds: number;
  processes: ProcessReading[];
  /** Why the processes could not be listed. */
  problem?: string;
};

export type ReadOptions = {withCommands: boolean};
