import {closeSync, constants, openSync, readFileSync, readSync} from 'node:fs';
import {ReadStream} from 'node:tty';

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

/**
 * Reads the controlling terminal past stdin, until the result is called, and keeps no process alive.
 * A child that inherits stdin makes it blocking, and a read that lost a key to the child would hang.
 */
export function readAside(receive: (bytes: Uint8Array) => void): (() => void) | undefined {
  try {
    const descriptor = openSync('/dev/tty', 'r');
    const stream: ReadStream & {_handle?: {fd: number}} = new ReadStream(descriptor);
    // Node opens a terminal again where it can, and then never closes the one it was given.
    if ((stream._handle?.fd ?? descriptor) !== descriptor) closeSync(descriptor);
    const close = (): void => void stream.destroy();
    stream.on('error', close).on('data', receive).unref();
    return close;
  } catch {
    return undefined;
  }
}

/**
 * A job in the background is stopped by the system as soon as it asks for raw mode. Undefined where
 * the system does not say.
 */
export function isInForeground(): boolean | undefined {
  try {
    if (process.platform !== 'linux') {
      const {execFileSync} = process.getBuiltinModule('node:child_process');
      const ids = execFileSync('ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', `${process.pid}`]);
      const [group, foreground] = `${ids}`.trim().split(/\s+/);
      return group === foreground || +foreground <= 0;
    }
    const stat = readFileSync('/proc/self/stat', 'latin1');
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return group === foreground || foreground === '-1';
  } catch {
    return undefined;
  }
}
