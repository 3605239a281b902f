import {closeSync, constants, openSync, readFileSync, readSync} from 'node:fs';

const POLL_MS = 2;

/**
 * Reads the controlling terminal without the event loop, for as long as `isDue` holds and at most
 * `timeout` milliseconds. Returns false if there is no such terminal.
 */
export function readBlocking(
  receive: (byte: Uint8Array) => void,
  isDue: () => boolean,
  timeout: () => number,
): boolean {
  let descriptor: number;
  try {
    descriptor = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return false;
  }
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  // A byte at a time, so that what is typed after the last answer is left for the next program.
  const byte = Buffer.alloc(1);
  while (isDue()) {
    try {
      if (readSync(descriptor, byte) === 0) break;
      receive(byte);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN' || timeout() <= 0) break;
      Atomics.wait(sleeper, 0, 0, POLL_MS);
    }
  }
  closeSync(descriptor);
  return true;
}

/** A job in the background is stopped by the system as soon as it asks for raw mode. */
export function isInForeground(): boolean {
  try {
    if (process.platform !== 'linux') {
      const {execFileSync} = process.getBuiltinModule('node:child_process');
      return execFileSync('ps', ['-o', 'stat=', '-p', `${process.pid}`]).includes('+');
    }
    const stat = readFileSync('/proc/self/stat', 'latin1');
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return group === foreground || foreground === '-1';
  } catch {
    return false;
  }
}
