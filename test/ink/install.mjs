// Installs this folder's packages, unless they are up to date.
import {execSync} from 'node:child_process';
import {statSync} from 'node:fs';

const modified = path =>
  statSync(new URL(path, import.meta.url), {throwIfNoEntry: false})?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  // Ink 8 asks for Node 22 but runs on 20, so its engine warnings are noise.
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: new URL('.', import.meta.url),
    stdio: ['ignore', 2, 2],
  });
}
