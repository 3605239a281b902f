import {helpFlag} from './arguments.js';
import type {Command, Flags} from './command.js';

/** Rows of cells as indented lines, with the columns lined up. */
export function formatColumns(rows: ReadonlyArray<readonly string[]>): string {
  const widths = (rows[0] ?? []).map((_, x) => Math.max(...rows.map(row => row[x]?.length ?? 0)));
  const line = (row: readonly string[]): string =>
    `  ${row.map((cell, x) => cell.padEnd(widths[x] ?? 0)).join('  ')}`.trimEnd();
  return rows.map(line).join('\n');
}

export function synopsis(name: string, {argument}: Command): string {
  return argument ? `${name} [${argument}]` : name;
}

export function commandHelp(name: string, command: Command): string {
  const flags: Flags = {...command.flags, help: helpFlag};
  const rows = Object.entries(flags).map(([flag, {short, value, type, description}]) => [
    `${short ? `-${short}, ` : '    '}--${flag}${type === 'string' ? ` <${value ?? 'value'}>` : ''}`,
    description,
  ]);
  const tails = {rest: ' [-- app arguments]', unknown: ' [app arguments]'};
  const usage = `${synopsis(name, command)} [flags]${command.passes ? tails[command.passes] : ''}`;
  return `Usage: ${usage}\n\n${command.summary}\n\nFlags:\n${formatColumns(rows)}`;
}
