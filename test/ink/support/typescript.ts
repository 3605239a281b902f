import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';

const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url));

/** The compiler's complaints about the project in this folder; empty if it compiles. */
export function typeErrors(folder: string) {
  const {status, stdout, stderr} = spawnSync(process.execPath, [tsc, '-p', folder], {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `tsc failed:\n${stdout}${stderr}`;
}
