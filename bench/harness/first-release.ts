import {execFileSync, spawnSync} from 'node:child_process';
import {cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {inRepository} from './paths.js';

const commit = 'dce10b4fb7c535a0b141ee19b8553e0b3a0a8b41';
const repository = inRepository('');
const folder = inRepository(`bench/.build/release-${commit.slice(0, 7)}`);
/** Written last, so that a build which was cut short is made again. */
const builtMark = join(folder, '.built');
const sources = ['layout', 'reconciler', 'src', 'ssh', 'scripts'];
const settings = ['package.json', 'tsconfig.json', 'tsconfig.build.json'];
/** The folders of bench/ that a worker imports from. */
const workerFolders = ['harness', 'keys', 'renderers', 'scenes', 'sizes', 'worker'];

/** False in a shallow clone or an unpacked archive. */
export const hasFirstRelease = (): boolean =>
  existsSync(builtMark) ||
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], {cwd: repository}).status === 0;

function build(): void {
  console.error("Building Platen's first release from git history, in bench/.build.");
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  const archive = execFileSync('git', ['archive', commit, ...sources, ...settings], {
    cwd: repository,
    maxBuffer: Infinity,
  });
  execFileSync('tar', ['-xf', '-'], {cwd: folder, input: archive});
  // Both trees get the same React and Yoga, so that only Platen differs.
  symlinkSync(inRepository('node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/build.mjs'], {cwd: folder, stdio: ['ignore', 2, 2]});
  writeFileSync(builtMark, '');
}

let isPrepared = false;

/** The folder of the first release: its own source and dist/, around the present benchmark. */
export function firstReleaseTree(): string {
  if (isPrepared) return folder;
  if (!existsSync(builtMark)) build();
  for (const name of workerFolders) {
    cpSync(inRepository(`bench/${name}`), join(folder, 'bench', name), {recursive: true});
  }
  isPrepared = true;
  return folder;
}
