import {spawnSync} from 'node:child_process';

/** Whether tests that need these system programs must be skipped. In CI they fail instead. */
export function lacks(...programs: string[]) {
  const missing = programs.filter(name => spawnSync('sh', ['-c', `command -v ${name}`]).status);
  if (missing.length === 0) return false;
  const message = `These tests need ${missing.join(' and ')}, which is not installed.`;
  if (process.env.CI) throw new Error(message);
  console.warn(`${message} Skipping them.`);
  return true;
}
