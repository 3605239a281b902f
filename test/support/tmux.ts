import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {expect, onTestFinished} from 'vitest';
import {userEnvironment} from './command.js';

/** Runs a shell command in a tmux server of its own, until the test ends. */
export function runInTmux(cwd, command, {columns = 80, rows = 24} = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'platen-tmux-'));
  const server = ['-u', '-f', '/dev/null', '-S', join(folder, 'socket')];
  const tmux = (...args) =>
    execFileSync('tmux', [...server, ...args], {
      cwd,
      encoding: 'utf8',
      env: userEnvironment({TMUX: '', SHELL: '/bin/sh'}),
    });
  const size = (width, height) => ['-x', `${width}`, '-y', `${height}`];
  tmux('new-session', '-d', ...size(columns, rows), command);
  onTestFinished(() => {
    tmux('kill-server');
    rmSync(folder, {recursive: true, force: true});
  });
  const capture = (...flags) =>
    tmux('capture-pane', '-p', ...flags)
      .trimEnd()
      .split('\n');
  return {
    tmux,
    lines: () => capture(),
    /** The scrollback, then the window. */
    history: () => capture('-S', '-'),
    type: text => tmux('send-keys', '-l', text),
    resize: (width, height) => tmux('resize-window', ...size(width, height)),
    shows: text => expect.poll(() => capture().join('\n'), {interval: 50}).toContain(text),
  };
}
