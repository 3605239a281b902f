import {existsSync} from 'node:fs';
import {join} from 'node:path';
import type {ModuleRunner} from '../compile/module-runner.js';
import {AppError} from '../router/app-error.js';
import type {Config} from './config.js';

const names = ['ts', 'mts', 'js', 'mjs'].map(extension => `platen.config.${extension}`);

/** The name of the project's config file, if it has one. */
export function findConfig(root: string): string | undefined {
  const [first, second] = names.filter(name => existsSync(join(root, name)));
  if (second) throw new AppError(`There is both a ${first} and a ${second}. Remove one.`);
  return first;
}

export async function loadConfig(
  root: string,
  runner: ModuleRunner,
  file = findConfig(root) ?? '',
): Promise<Config> {
  if (!file) return {};
  const [module, {checkConfig}] = await Promise.all([
    runner.import(join(root, file)),
    import('./check-config.js'),
  ]);
  if (module.default !== undefined) return checkConfig(module.default, file);
  throw new AppError(`${file} has no default export. Write: export default defineConfig({…})`);
}
