import {execFile} from 'node:child_process';
import {promisify} from 'node:util';
import type {ProcessReading, ReadOptions} from './reading.js';

// `ucomm` is the executable's name, where `comm` is whatever the process put in its arguments.
const FIELDS = ['pid', 'ppid', 'user', 'state', 'rss', 'time', 'etime', 'ucomm'];

async function run(program: string, ...args: string[]): Promise<string> {
  const options = {maxBuffer: 64 * 2 ** 20, timeout: 10_000};
  return (await promisify(execFile)(program, args, options)).stdout;
}

const ps = (fields: string[]): Promise<string> =>
  run('ps', '-A', '-ww', ...fields.flatMap(field => ['-o', `${field}=`]));

const rowsOf = (output: string): string[][] =>
  output
    .split('\n')
    .map(line => line.trim().split(/\s+/))
    .filter(([pid]) => /^\d+$/.test(pid));

/** Reads `[[days-]hours:]minutes:seconds`. */
function parseDuration(text: string): number {
  const [seconds = 0, minutes = 0, hours = 0, days = 0] = text
    .replace(',', '.')
    .split(/[-:]/)
    .map(Number)
    .reverse();
  return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
}

export function parsePs(table: string, commandLines = ''): ProcessReading[] {
  const commands = new Map(rowsOf(commandLines).map(([pid, ...words]) => [pid, words.join(' ')]));
  return rowsOf(table).map(([pid, parent, user, state, kilobytes, time, age, ...name]) => ({
    pid: Number(pid),
    parent: Number(parent),
    name: name.join(' '),
    user,
    state: state[0],
    memory: Number(kilobytes) * 1024,
    cpuSeconds: parseDuration(time),
    ageSeconds: parseDuration(age),
    command: commands.get(pid),
  }));
}

export async function readPs({withCommands}: ReadOptions): Promise<ProcessReading[]> {
  return parsePs(...(await Promise.all([ps(FIELDS), withCommands ? ps(['pid', 'args']) : ''])));
}

/** The bytes in use, from the output of `vm_stat`. */
export function parseVmStat(output: string): number {
  const numberAfter = (label: string): number =>
    Number(new RegExp(`${label}:?\\s+(\\d+)`).exec(output)?.[1] ?? 0);
  const kinds = ['Pages active', 'Pages wired down', 'Pages occupied by compressor'];
  return kinds.reduce((sum, kind) => sum + numberAfter(kind), 0) * numberAfter('page size of');
}

export const readUsedMemory = async (): Promise<number> => parseVmStat(await run('vm_stat'));
