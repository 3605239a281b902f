import {execFile} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {spawn} from '@lydell/node-pty';
import {expect, onTestFinished} from 'vitest';
import {Emulator} from './emulator.js';

export const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** This process's environment, without what would tell a child that it runs under a test. */
export function userEnvironment(more = {}) {
  const ours =
    /^(CI|CONTINUOUS_INTEGRATION|NODE_ENV|(FORCE|NO)_COLOR|VITEST.*|LC_.*|COLUMNS|LINES|npm_(?!config_(registry|cache|userconfig)).*)$/;
  const kept = Object.entries(process.env).filter(([name]) => !ours.test(name));
  return {...Object.fromEntries(kept), TERM: 'xterm-256color', LANG: 'C.UTF-8', ...more};
}

/** Runs a program with no terminal, to its end. */
export function run(cwd, [program, ...args], env = {}) {
  return new Promise(resolve => {
    // Without a size, it would take that of the terminal that runs the tests.
    const sized = {COLUMNS: '80', LINES: '24', ...env};
    const options = {cwd, env: userEnvironment(sized), timeout: 280_000};
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({status: error ? (error.code ?? error.signal) : 0, stdout, stderr}),
    );
    child.stdin.end();
  });
}

export const platen = (cwd, ...args) => run(cwd, [process.execPath, cli, ...args]);

/** Runs a program in a real pty, with an emulator behind it, until the test ends. */
export function runInPty(cwd, [program, ...args], {columns = 80, rows = 24, env = {}} = {}) {
  const emulator = new Emulator(columns, rows);
  const pty = spawn(program, args, {cwd, cols: columns, rows, env: userEnvironment(env)});
  pty.onData(data => emulator.write(data));
  let isRunning = true;
  const exited = new Promise(resolve => {
    pty.onExit(({exitCode}) => {
      isRunning = false;
      resolve(exitCode);
    });
  });
  onTestFinished(() => {
    if (isRunning) pty.kill('SIGKILL');
  });
  const screen = () => expect.poll(() => emulator.text());
  return {
    emulator,
    exited,
    type: keys => pty.write(keys),
    resize(width, height) {
      emulator.resize(width, height);
      pty.resize(width, height);
    },
    shows: text => screen().toContain(text),
    hides: text => screen().not.toContain(text),
  };
}

export const platenInPty = (cwd, ...args) => runInPty(cwd, [process.execPath, cli, ...args]);
