import {cpSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect} from 'vitest';
import {run} from './command.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));

export function copyFromCheckout(names, to) {
  for (const name of names) cpSync(join(checkout, name), join(to, name), {recursive: true});
}

/**
 * Packs Platen in a new folder, and gives the tarball's path. It packs a copy with no scripts: some
 * versions of npm build even when told not to, which would take dist/ from under other tests.
 */
export async function packPlaten(folder) {
  const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const shipped = manifest.files.filter(name => !name.startsWith('!'));
  copyFromCheckout(shipped, folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({...manifest, scripts: undefined}));
  const {status, stdout, stderr} = await run(folder, ['npm', 'pack', '--silent']);
  expect(status, stderr).toBe(0);
  return join(folder, stdout.trim());
}

/** For an install that needs no native code. */
export const quickNpm = {
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
