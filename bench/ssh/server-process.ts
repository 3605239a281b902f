import {fork} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {compile} from '../harness/compile.js';
import {environment} from '../harness/processes.js';
import type {Question, Reading} from './probe.js';

export type ServerProcess = {port: number; read(question?: Question): Promise<Reading>};

/** Serves one of the pages, or a bare `echo`, on loopback, for as long as `use` takes. */
export async function withServer<T>(
  page: string,
  use: (server: ServerProcess) => Promise<T>,
): Promise<T> {
  const module = page === 'echo' ? 'echo-server.ts' : 'platen-server.tsx';
  const folder = mkdtempSync(join(tmpdir(), 'platen-bench-'));
  const child = fork(compile(`ssh/${module}`).file, [join(folder, 'host_key'), page], {
    env: environment,
    execArgv: ['--expose-gc'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let lastOfLog = '';
  child.stderr?.on('data', text => {
    lastOfLog = (lastOfLog + text).slice(-2000);
  });
  const died = once(child, 'close').then((): never => {
    throw new Error(`${module} ended early:\n${lastOfLog}`);
  });
  const nextReading = async (): Promise<Reading> => (await once(child, 'message'))[0];
  const read: ServerProcess['read'] = (question = {}) => {
    child.send(question);
    return nextReading();
  };
  try {
    return await Promise.race([died, nextReading().then(({port}) => use({port, read}))]);
  } finally {
    child.kill('SIGKILL');
    rmSync(folder, {recursive: true, force: true});
  }
}
