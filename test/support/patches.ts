import {spawnSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {onTestFinished} from 'vitest';

/** A real repository in a folder of its own, which no setting of the machine reaches. */
export function repository() {
  const folder = mkdtempSync(join(tmpdir(), 'platen-patch-'));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const env = {PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', HOME: folder, LC_ALL: 'C'};
  const run = (program, ...args) =>
    spawnSync(program, args, {cwd: folder, env, encoding: 'utf8'}).stdout;
  const git = (...args) =>
    run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      mkdirSync(dirname(path), {recursive: true});
      if (content === null) rmSync(path);
      else writeFileSync(path, content);
    }
  }
  function commit(files, message = 'Change') {
    write(files);
    git('add', '-A');
    git('commit', '--allow-empty', '-m', message);
  }
  git('init', '-b', 'main');
  return {run, git, write, commit};
}
