import {openSync} from 'node:fs';
import {userInfo} from 'node:os';
import {ReadStream, WriteStream} from 'node:tty';
import {onExit} from 'signal-exit';
import {inMicrotask} from '../../reconciler/host/microtask.js';
import {languageOf} from '../session/language.js';
import type {Session} from '../session/session.js';
import type {Host} from './host.js';
import {jobControl, lendSignals} from './job-control.js';
import {isInForeground, readAside, readBlocking} from './own-terminal.js';
import type {Environment, InputStream, OutputStream, WindowSize} from './streams.js';

export const localEnvironment = (): Environment => process.env;

export const localStreams = {
  stdin: (): InputStream => process.stdin,
  stdout: (): OutputStream => process.stdout,
  stderr: (): OutputStream => process.stderr,
};

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user who has no account.
    return process.env.USER ?? '';
  }
}

let sessionCount = 0;

export const localSession = (): Session => ({
  id: `local-${process.pid}-${++sessionCount}`,
  user: localUser(),
  terminal: process.env.TERM ?? '',
  language: languageOf(process.env),
  isRemote: false,
});

let controllingTerminal: ReadStream | null | undefined;

function openControllingTerminal(): ReadStream | undefined {
  if (controllingTerminal === undefined) {
    try {
      const path = process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty';
      const stream = new ReadStream(openSync(path, 'r+')).unref();
      // Unlike process.stdin, it would go on reading when paused.
      controllingTerminal = stream.once('pause', () => {
        controllingTerminal = undefined;
        stream.destroy();
      });
    } catch {
      controllingTerminal = null;
    }
  }
  return controllingTerminal ?? undefined;
}

const exitCallbacks = new Set<(signal?: string | null) => void>();
let stopWatchingExit: (() => void) | undefined;

function runExitCallbacks(_status: unknown, signal?: string | null): void {
  for (const callback of [...exitCallbacks].reverse()) callback(signal);
}

function watchExit(callback: (signal?: string | null) => void): () => void {
  if (exitCallbacks.size === 0) {
    stopWatchingExit = onExit(runExitCallbacks);
    // An app with nothing left to do ends here, while promises can still settle.
    process.on('beforeExit', runExitCallbacks);
  }
  exitCallbacks.add(callback);
  return () => {
    if (!exitCallbacks.delete(callback) || exitCallbacks.size > 0) return;
    process.off('beforeExit', runExitCallbacks);
    // signal-exit may be walking its list of handlers right now.
    inMicrotask(stopWatchingExit ?? (() => {}));
  };
}

let controllingSize: Partial<WindowSize> | undefined;

/** The size of the terminal that the process was started from, even if no stream leads to it. */
function terminalSize(): Partial<WindowSize> {
  const terminal = [process.stdout, process.stderr].find(stream => stream.isTTY);
  if (terminal) return terminal;
  if (controllingSize) return controllingSize;
  try {
    const path = process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty';
    const stream = new WriteStream(openSync(path, 'r+'));
    controllingSize = {columns: stream.columns, rows: stream.rows};
    stream.destroy();
  } catch {
    controllingSize = {};
  }
  return controllingSize;
}

function cellsIn(variable: string): number | undefined {
  const value = process.env[variable] ?? '';
  return /^0*[1-9]\d*$/.test(value) ? Number(value) : undefined;
}

const clipboard: Host['clipboard'] = {
  copy: async text => (await import('./system-clipboard.js')).copy(text),
  read: async () => (await import('./system-clipboard.js')).read(),
};

const ownTerminal: Host['ownTerminal'] = {
  isInForeground,
  readAside,
  readBlocking,
  signal: name => void process.kill(0, name),
};

type Streams = {stdin: InputStream; stdout: OutputStream; stderr: OutputStream};

export function localHost({stdin, stdout, stderr}: Streams, isInteractive: boolean): Host {
  // With other streams, someone else may be at the terminal: theirs is not this process to stop.
  const isOwnOutput = stdout === process.stdout || stdout === process.stderr;
  return {
    keyboard(): InputStream | undefined {
      if (stdin.isTTY || stdin !== process.stdin) return stdin;
      // Piped input is the app's data, not its keys.
      return isOwnOutput && isInteractive ? openControllingTerminal() : undefined;
    },
    isStderrOnTerminal: stderr !== process.stderr || (isOwnOutput && stderr.isTTY === true),
    onExit: watchExit,
    reportFailure(): void {
      if (isOwnOutput) process.exitCode ||= 1;
    },
    outputClosed(): void {
      if (isOwnOutput) process.exit();
    },
    jobControl: isOwnOutput && process.platform !== 'win32' ? jobControl : undefined,
    ownTerminal:
      isOwnOutput && stdin === process.stdin && process.platform !== 'win32'
        ? ownTerminal
        : undefined,
    lendSignals: isOwnOutput ? lendSignals : undefined,
    fallbackSize(): Partial<WindowSize> {
      const {columns, rows} = isOwnOutput ? terminalSize() : {};
      return {columns: cellsIn('COLUMNS') ?? columns, rows: cellsIn('LINES') ?? rows};
    },
    clipboard: isOwnOutput ? clipboard : undefined,
  };
}
