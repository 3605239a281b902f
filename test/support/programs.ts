import {spawnSync} from 'node:child_process';

/** Whether tests that need these system programs must be skipped. In CI they fail instead. */
export function lacks(...programs: string[]) {
  const missing = programs.filter(name => spawnSync('sh', ['-c', `command -v ${name}`]).status);
  return missing.length > 0 && skipWithout(missing.join(' and '));
}

/** The same for a library or a version, which is there if `command` succeeds. */
export function lacksWorking(name: string, [program, ...args]: string[]) {
  return spawnSync(program, args).status !== 0 && skipWithout(name);
}

function skipWithout(name: string) {
  const message = `These tests need ${name}, which is not installed.`;
  if (process.env.CI) throw new Error(message);
  console.warn(`${message} Skipping them.`);
  return true;
}
